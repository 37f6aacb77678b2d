package dev.skein.tools.console;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.application.FlightProgram;
import dev.skein.fsw.dictionary.JsonDictionary;
import dev.skein.fsw.handshake.RunAnnouncement;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.Discards;
import dev.skein.fsw.link.FrameFilter;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.uplink.Uplink;
import dev.skein.tools.ground.RunFinder;
import dev.skein.tools.page.NodesJson;
import dev.skein.tools.scenario.Applications;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** One run that the console has joined, on a connection of its own. Any thread may call it. */
final class LiveRun implements AutoCloseable {
  private static final Key<Node> SPACECRAFT = Key.of("spacecraft", Type.ANY, "Whose.").required();
  private static final Key<Integer> ERRORS =
      Key.of("errors", Type.integer(0, Integer.MAX_VALUE), "How many have been seen.").required();

  private final RunAnnouncement joined;
  private final RunFinder finder;
  private final FlightProgram program;
  private final Optional<LiveFormation> formation;
  private final Channels channels;
  private final Telemetry telemetry;
  private final MqttConnection connection;
  private final CommandDesk commands;

  /** Throws a {@code SettingsException} if none of these is what the run flies. */
  LiveRun(RunAnnouncement run, RunFinder finder, Applications applications, Broker broker) {
    joined = run;
    this.finder = finder;
    program = RunFinder.program(run, applications);
    channels = new Channels(program);
    formation = LiveFormation.of(program, run.run());
    telemetry = new Telemetry(program, channels);
    connection = MqttConnection.open(broker, "console", repeated -> {});
    commands = new CommandDesk(new Uplink(connection, run), program);
    IntStream.range(0, run.names().size()).forEach(this::listenTo);
    // What another application's plant puts on that topic is its own affair.
    formation.ifPresent(shown -> connection.subscribe(run.topics().truth(), shown::see));
  }

  String id() {
    return joined.run();
  }

  String name() {
    return joined.name();
  }

  boolean isOver() {
    return finder.latest(joined).over();
  }

  CommandDesk commands() {
    return commands;
  }

  /** Writes what never changes during the run. */
  void describe(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("run");
    json.writeStringField("name", name());
    json.writeStringField("id", id());
    json.writeBooleanField("realtime", joined.realtime());
    json.writeNumberField("duration", program.rate().time(joined.lastCycle()));
    json.writeStringField("application", program.application().name());
    if (formation.isPresent()) {
      formation.get().describe(json);
    } else {
      NodesJson.write(json, program.nodes(), program.rate());
    }
    channels.write(json);
    json.writeFieldName("dictionary");
    json.writeRawValue(JsonDictionary.of(program.dictionary(0)));
    json.writeArrayFieldStart("laterDictionaries");
    for (int node = 1; !program.isAlike() && node < program.nodes().size(); node++) {
      json.writeRawValue(JsonDictionary.of(program.dictionary(node)));
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** Writes how things stand, with the events after the first {@code eventsSeen}. */
  void writeState(JsonGenerator json, long eventsSeen) throws IOException {
    RunAnnouncement now = finder.latest(joined);
    boolean silent = !now.over() && finder.isSilent();
    long cycle = Math.min(now.lastCycle(), Math.max(now.cycle(), telemetry.newestCycle()));
    json.writeStringField("state", silent ? "silent" : Spelling.of(now.state()));
    json.writeNumberField("time", program.rate().time(cycle));
    json.writeArrayFieldStart("spacecraft");
    for (int craft = 0; craft < joined.spacecraft().size(); craft++) {
      json.writeStartObject();
      json.writeBooleanField("alive", !silent && now.spacecraft().get(craft).alive());
      if (formation.isPresent()) {
        formation.get().writeStatus(json, craft);
      }
      telemetry.writeStatus(json, craft, formation.isPresent() ? LiveFormation.STATUS : Map.of());
      telemetry.writeHealth(
          json, craft, formation.isPresent() ? LiveFormation::failedUnits : retained -> List.of());
      json.writeBooleanField("stale", telemetry.isStale(craft, cycle));
      json.writeEndObject();
    }
    json.writeEndArray();
    telemetry.writeEvents(json, eventsSeen);
  }

  /** A bad form is a {@code SettingsException}. */
  void acknowledge(Section form) {
    Keys.of(SPACECRAFT, ERRORS).read(form.node());
    telemetry.acknowledge(program.find(form.get(SPACECRAFT)), form.get(ERRORS));
  }

  void writeChannel(JsonGenerator json, long channel) throws IOException {
    if (channel >= channels.size()) {
      throw new Refusal(HttpURLConnection.HTTP_NOT_FOUND, "There is no channel " + channel);
    }
    telemetry.writeChannel(json, (int) channel);
  }

  @Override
  public void close() {
    connection.close();
  }

  private void listenTo(int craft) {
    FrameFilter filter = new FrameFilter(Frame.OUTPUT, craft, joined.runId());
    Frame frame = new Frame();
    Discards ignored = new Discards();
    connection.subscribe(
        joined.topics().output(joined.names().get(craft)),
        message -> {
          if (filter.admit(message, frame, ignored) && frame.cycle() <= joined.lastCycle()) {
            telemetry.take(craft, frame);
          }
        });
  }
}
