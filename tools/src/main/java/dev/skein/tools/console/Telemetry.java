package dev.skein.tools.console;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.application.FlightProgram;
import dev.skein.fsw.handshake.Timeout;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.telemetry.CycleTiming;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.tools.page.Page;
import dev.skein.tools.page.ShownEvent;
import dev.skein.tools.results.JsonOutput;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * What the computers have said lately, in fixed memory. The broker's thread adds to it and the
 * server's threads copy from it; nobody touches a socket while holding its lock.
 */
final class Telemetry {
  private static final int MOST_EVENTS = 500;
  private static final double SECONDS_PER_NANO = 1e-9;

  private static final int STALE_PERIODS = 3;

  private final FlightProgram program;
  private final Channels channels;
  private final int cyclesPerSlot;
  private final ChannelHistory history;
  private final Deque<ShownEvent> events = new ArrayDeque<>();
  private final long[] lastCycle;
  private final long[] lastSampled;
  private final long[] missed;
  private final List<Alerts> alerts = new ArrayList<>();
  private final List<OnboardState> states = new ArrayList<>();
  private final List<Timeout> silences = new ArrayList<>();
  private final double staleSeconds;
  private final FrameReader reader = new FrameReader();
  private final EventPacket event = new EventPacket();
  private final CycleTiming timing = new CycleTiming();
  private long eventCount;

  Telemetry(FlightProgram program, Channels channels) {
    this.program = program;
    int size = program.nodes().size();
    this.channels = channels;
    cyclesPerSlot = program.rate().roughly(1);
    history = new ChannelHistory(size, channels.size());
    lastCycle = new long[size];
    Arrays.fill(lastCycle, -1);
    lastSampled = lastCycle.clone();
    missed = new long[size];
    staleSeconds = STALE_PERIODS * Math.max(1, program.rate().period());
    for (int craft = 0; craft < size; craft++) {
      alerts.add(new Alerts());
      states.add(new OnboardState(program.dictionary(craft)));
      silences.add(new Timeout(Duration.ofMillis(Math.round(1000 * staleSeconds))));
    }
  }

  /** Takes a craft's output frame. Lockstep may repeat one, and the repeat is ignored. */
  synchronized void take(int craft, Frame output) {
    long cycle = output.cycle();
    if (cycle <= lastCycle[craft]) {
      return;
    }
    lastCycle[craft] = cycle;
    silences.get(craft).renew();
    for (reader.start(output); reader.next(); ) {
      if (reader.apid() == EventPacket.KIND.apid() && reader.decodeAnyValues(event)) {
        ShownEvent shown = ShownEvent.of(time(cycle), program.nodes().get(craft), event);
        remember(shown);
        alerts.get(craft).see(shown, !event.subject.isEmpty());
      } else if (Apids.isState(reader.apid())) {
        states.get(craft).take(reader);
      } else if (reader.apid() == CycleTiming.KIND.apid() && reader.decode(timing)) {
        missed[craft] += timing.skipped + (timing.inputFresh ? 0 : 1);
        keepWorst(cycle, craft, Channels.LATENESS, timing.latenessNanos);
        keepWorst(cycle, craft, Channels.EXECUTION, timing.executionNanos);
      } else {
        channels.source(craft, reader.apid()).ifPresent(source -> sample(cycle, craft, source));
      }
    }
  }

  /**
   * Writes one craft's status into an open object, with the {@code shown} channels by their keys.
   */
  synchronized void writeStatus(JsonGenerator json, int craft, Map<String, String> shown)
      throws IOException {
    json.writeNumberField("missed", missed[craft]);
    if (lastSampled[craft] >= 0) {
      json.writeNumberField("sampledAt", time(lastSampled[craft]));
      long slot = lastSampled[craft] / cyclesPerSlot;
      for (Map.Entry<String, String> channel : shown.entrySet()) {
        writeValue(json, channel.getKey(), slot, craft, channels.find(channel.getValue()));
      }
    }
    if (lastCycle[craft] >= 0) {
      json.writeNumberField("heardAt", time(lastCycle[craft]));
      // The newest slot is still gathering its worst.
      long slot = lastCycle[craft] / cyclesPerSlot - 1;
      writeValue(json, "lateness", slot, craft, Channels.LATENESS);
      writeValue(json, "execution", slot, craft, Channels.EXECUTION);
    }
  }

  /** Whether a craft's values are too old to trust, in the run's time or in the console's. */
  synchronized boolean isStale(int craft, long cycleNow) {
    long last = lastSampled[craft] >= 0 ? lastSampled[craft] : lastCycle[craft];
    return last < 0 || time(cycleNow - last) >= staleSeconds || silences.get(craft).isSpent();
  }

  /**
   * Writes one craft's errors, failed units and parameters into an open object.
   *
   * @param failedUnits names them, given the craft's retained numbers
   */
  synchronized void writeHealth(
      JsonGenerator json, int craft, Function<Map<String, Double>, List<String>> failedUnits)
      throws IOException {
    alerts.get(craft).write(json);
    List<String> failed = new ArrayList<>(failedUnits.apply(states.get(craft).retained()));
    failed.addAll(alerts.get(craft).silentUnits());
    json.writeFieldName("failed");
    json.writeArray(failed.toArray(String[]::new), 0, failed.size());
    json.writeObjectFieldStart("parameters");
    for (Map.Entry<String, Double> parameter : states.get(craft).parameters().entrySet()) {
      JsonOutput.number(json, parameter.getKey(), OptionalDouble.of(parameter.getValue()));
    }
    json.writeEndObject();
  }

  synchronized void acknowledge(int craft, long errors) {
    alerts.get(craft).acknowledge(errors);
  }

  /** Writes the events after the first {@code seen}, as far as they are remembered. */
  synchronized void writeEvents(JsonGenerator json, long seen) throws IOException {
    json.writeNumberField("eventCount", eventCount);
    json.writeArrayFieldStart("events");
    long number = eventCount - events.size();
    for (ShownEvent each : events) {
      if (number++ >= seen) {
        each.write(json);
      }
    }
    json.writeEndArray();
  }

  synchronized void writeChannel(JsonGenerator json, int channel) throws IOException {
    json.writeNumberField("start", time(history.oldest() * cyclesPerSlot));
    json.writeNumberField("step", time(cyclesPerSlot));
    json.writeArrayFieldStart("values");
    for (int craft = 0; craft < lastCycle.length; craft++) {
      Page.floats(json, history.series(craft, channel));
    }
    json.writeEndArray();
  }

  synchronized long newestCycle() {
    return Arrays.stream(lastCycle).max().orElseThrow();
  }

  private void sample(long cycle, int craft, Channels.Source source) {
    if (reader.decodeAnyValues(source.packet())) {
      lastSampled[craft] = cycle;
      double[] values = source.packet().values;
      for (int i = 0; i < values.length; i++) {
        history.put(cycle / cyclesPerSlot, craft, source.numbers()[i], values[i]);
      }
    }
  }

  private void keepWorst(long cycle, int craft, int channel, long nanos) {
    long slot = cycle / cyclesPerSlot;
    float worst = history.get(slot, craft, channel);
    if (Float.isNaN(worst) || nanos * SECONDS_PER_NANO > worst) {
      history.put(slot, craft, channel, nanos * SECONDS_PER_NANO);
    }
  }

  private void remember(ShownEvent shown) {
    if (events.size() == MOST_EVENTS) {
      events.removeFirst();
    }
    events.addLast(shown);
    eventCount++;
  }

  private void writeValue(JsonGenerator json, String name, long slot, int craft, int channel)
      throws IOException {
    double value = channel < 0 ? Double.NaN : history.get(slot, craft, channel);
    JsonOutput.number(json, name, OptionalDouble.of(value));
  }

  private double time(long cycle) {
    return program.rate().time(cycle);
  }
}
