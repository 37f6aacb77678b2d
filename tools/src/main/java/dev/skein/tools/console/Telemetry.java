package dev.skein.tools.console;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.telemetry.CycleTiming;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.sensors.formation.Formation;
import dev.skein.tools.page.Page;
import dev.skein.tools.page.ShownEvent;
import dev.skein.tools.results.JsonOutput;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What the computers have said lately, in fixed memory. The broker's thread adds to it and the
 * server's threads copy from it; nobody touches a socket while holding its lock.
 */
final class Telemetry {
  private static final int MOST_EVENTS = 500;
  private static final double SECONDS_PER_NANO = 1e-9;

  /** The channels that each craft's status line shows, by the page's names for them. */
  private static final Map<String, String> STATUS =
      Map.of(
          "mode", "modeManager.mode",
          "linksValid", "modeManager.linksValid",
          "neighboursHeard", "crosslinkDriver.neighboursHeard");

  private final Formation formation;
  private final Channels channels;
  private final int cyclesPerSlot;
  private final ChannelHistory history;
  private final Deque<ShownEvent> events = new ArrayDeque<>();
  private final long[] lastCycle;
  private final long[] lastSampled;
  private final long[] missed;
  private final FrameReader reader = new FrameReader();
  private final EventPacket event = new EventPacket();
  private final CycleTiming timing = new CycleTiming();
  private long eventCount;

  Telemetry(Formation formation, Channels channels) {
    this.formation = formation;
    this.channels = channels;
    cyclesPerSlot = formation.rate().roughly(1);
    history = new ChannelHistory(formation.size(), channels.size());
    lastCycle = new long[formation.size()];
    Arrays.fill(lastCycle, -1);
    lastSampled = lastCycle.clone();
    missed = new long[formation.size()];
  }

  /** Takes a craft's output frame. Lockstep may repeat one, and the repeat is ignored. */
  synchronized void take(int craft, Frame output) {
    long cycle = output.cycle();
    if (cycle <= lastCycle[craft]) {
      return;
    }
    lastCycle[craft] = cycle;
    for (reader.start(output); reader.next(); ) {
      if (reader.apid() == EventPacket.KIND.apid() && reader.decodeAnyValues(event)) {
        remember(ShownEvent.of(time(cycle), formation.member(craft).name(), event));
      } else if (reader.apid() == CycleTiming.KIND.apid() && reader.decode(timing)) {
        missed[craft] += timing.skipped + (timing.inputFresh ? 0 : 1);
        keepWorst(cycle, craft, Channels.LATENESS, timing.latenessNanos);
        keepWorst(cycle, craft, Channels.EXECUTION, timing.executionNanos);
      } else {
        channels.source(reader.apid()).ifPresent(source -> sample(cycle, craft, source));
      }
    }
  }

  /** Writes one craft's status into an open object. */
  synchronized void writeStatus(JsonGenerator json, int craft) throws IOException {
    json.writeNumberField("missed", missed[craft]);
    if (lastSampled[craft] < 0) {
      return;
    }
    long slot = lastSampled[craft] / cyclesPerSlot;
    json.writeNumberField("sampledAt", time(lastSampled[craft]));
    for (Map.Entry<String, String> shown : STATUS.entrySet()) {
      writeValue(json, shown.getKey(), slot, craft, channels.find(shown.getValue()));
    }
    // The newest slot is still gathering its worst.
    writeValue(json, "lateness", slot - 1, craft, Channels.LATENESS);
    writeValue(json, "execution", slot - 1, craft, Channels.EXECUTION);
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
    for (int craft = 0; craft < formation.size(); craft++) {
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
        history.put(cycle / cyclesPerSlot, craft, source.first() + i, values[i]);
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
    return formation.rate().time(cycle);
  }
}
