package dev.skein.tools.console;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.dictionary.Dictionary;
import dev.skein.fsw.dictionary.JsonDictionary;
import dev.skein.fsw.handshake.RunAnnouncement;
import dev.skein.fsw.handshake.Terms;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.Discards;
import dev.skein.fsw.link.FrameFilter;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.uplink.Uplink;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.hil.bench.TruthSnapshot;
import dev.skein.tools.page.FormationJson;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.util.List;
import java.util.stream.IntStream;

/** One run that the console has joined, on a connection of its own. Any thread may call it. */
final class LiveRun implements AutoCloseable {
  private final RunAnnouncement joined;
  private final RunFinder finder;
  private final FlightConfiguration configuration;
  private final Dictionary dictionary;
  private final Channels channels;
  private final Telemetry telemetry;
  private final MqttConnection connection;
  private final CommandDesk commands;
  private volatile List<TruthSnapshot.Craft> truth = List.of();

  /** Throws a {@code SettingsException} if this software is not what the run flies. */
  LiveRun(RunAnnouncement run, RunFinder finder, FlightSoftware software, Broker broker) {
    joined = run;
    this.finder = finder;
    configuration = software.configure(run.terms().configuration());
    dictionary = software.computer(configuration, 0).dictionary();
    if (!Terms.checksums(dictionary).equals(run.terms().dictionary())
        || !configuration.formation().names().equals(run.names())) {
      throw new SettingsException("its dictionary is not the one that this Skein builds");
    }
    channels = new Channels(dictionary);
    telemetry = new Telemetry(configuration.formation(), channels);
    connection = MqttConnection.open(broker, "console", repeated -> {});
    commands = new CommandDesk(new Uplink(connection, run), configuration.formation(), dictionary);
    IntStream.range(0, run.names().size()).forEach(this::listenTo);
    connection.subscribe(
        run.topics().truth(), message -> TruthSnapshot.read(message).ifPresent(this::see));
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
    json.writeNumberField("duration", configuration.rate().time(joined.lastCycle()));
    json.writeBooleanField("inOrbit", configuration.inOrbit());
    FormationJson.write(json, configuration.formation());
    channels.write(json);
    json.writeFieldName("dictionary");
    json.writeRawValue(JsonDictionary.of(dictionary));
    json.writeEndObject();
  }

  /** Writes how things stand, with the events after the first {@code eventsSeen}. */
  void writeState(JsonGenerator json, long eventsSeen) throws IOException {
    RunAnnouncement now = finder.latest(joined);
    boolean silent = !now.over() && finder.isSilent();
    long cycle = Math.min(now.lastCycle(), Math.max(now.cycle(), telemetry.newestCycle()));
    json.writeStringField("state", silent ? "silent" : Spelling.of(now.state()));
    json.writeNumberField("time", configuration.rate().time(cycle));
    List<TruthSnapshot.Craft> seen = truth;
    json.writeArrayFieldStart("spacecraft");
    for (int craft = 0; craft < joined.spacecraft().size(); craft++) {
      json.writeStartObject();
      json.writeBooleanField("alive", !silent && now.spacecraft().get(craft).alive());
      json.writeNumberField("neighbours", configuration.formation().links().degree(craft));
      if (!seen.isEmpty()) {
        json.writeFieldName("position");
        json.writeArray(seen.get(craft).positionM(), 0, 3);
        json.writeNumberField("deltaV", seen.get(craft).spentMps());
      }
      telemetry.writeStatus(json, craft);
      json.writeEndObject();
    }
    json.writeEndArray();
    telemetry.writeEvents(json, eventsSeen);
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

  private void see(TruthSnapshot snapshot) {
    List<TruthSnapshot.Craft> fleet = snapshot.spacecraft();
    if (snapshot.run().equals(id())
        && fleet.size() == joined.spacecraft().size()
        && fleet.stream().allMatch(craft -> craft.positionM().length == 3)) {
      truth = fleet;
    }
  }
}
