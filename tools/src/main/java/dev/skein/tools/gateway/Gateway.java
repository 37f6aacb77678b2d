package dev.skein.tools.gateway;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.FlightProgram;
import dev.skein.fsw.component.TopologyException;
import dev.skein.fsw.handshake.RunAnnouncement;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.uplink.Uplink;
import dev.skein.tools.ground.RunFinder;
import dev.skein.tools.scenario.Applications;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows one run after another on a broker, and joins each of its craft to a ground system. */
@Internal
public final class Gateway implements AutoCloseable {
  private static final long TURN_MILLIS = 10;

  private final Applications applications;
  private final GroundAddresses ground;
  private final Consumer<String> notices;
  private final RunFinder finder = new RunFinder();
  private final MqttConnection lobby;
  private final Optional<YamcsEventLog> eventLog;
  private final List<GroundPort> ports = new ArrayList<>();
  private final List<CommandRelay> commands = new ArrayList<>();
  private @Nullable MqttConnection connection;
  private @Nullable RunAnnouncement joined;

  public Gateway(
      Broker broker, Applications applications, GroundAddresses ground, Consumer<String> notices) {
    this.applications = applications;
    this.ground = ground;
    this.notices = notices;
    lobby = MqttConnection.open(broker, "lobby", notices);
    eventLog = ground.yamcs().map(server -> new YamcsEventLog(server, notices));
  }

  /** Joins each run on these topics as it appears, until the thread is interrupted. */
  public void follow(Topics topics) throws IOException, InterruptedException {
    lobby.subscribe(topics.run(), finder::heard);
    notices.accept("Waiting for a run on " + lobby.broker().url());
    while (true) {
      Optional<RunAnnouncement> next = finder.moveOn();
      if (next.isPresent()) {
        join(next.get());
      }
      if (joined != null && finder.latest(joined).over()) {
        commands.forEach(CommandRelay::end);
      }
      for (CommandRelay relay : commands) {
        relay.turn();
      }
      Thread.sleep(TURN_MILLIS);
    }
  }

  @Override
  public void close() throws IOException {
    try (lobby) {
      eventLog.ifPresent(YamcsEventLog::close);
      leave();
    }
  }

  private void join(RunAnnouncement run) throws IOException {
    leave();
    String name = Spelling.quote(run.name());
    try {
      List<String> routes = connect(run, RunFinder.program(run, applications));
      joined = run;
      notices.accept("Joined " + name + ", run " + run.run());
      routes.forEach(notices);
    } catch (SettingsException | TopologyException e) {
      leave();
      notices.accept(
          "Cannot join %s: %s; check the gateway's options, --plugin jars and version of Skein"
              .formatted(name, e.getMessage()));
    }
  }

  /** Returns a line for each craft that says which ports it has. */
  private List<String> connect(RunAnnouncement run, FlightProgram program) throws IOException {
    List<String> served = ground.spacecraft().isEmpty() ? run.names() : ground.spacecraft();
    List<Integer> nodes = served.stream().map(craft -> program.find(Node.of(craft))).toList();
    MqttConnection link = MqttConnection.open(lobby.broker(), "gateway", repeated -> {});
    connection = link;
    Uplink uplink = new Uplink(link, run);
    List<String> routes = new ArrayList<>();
    for (int place = 0; place < nodes.size(); place++) {
      int node = nodes.get(place);
      String craft = run.names().get(node);
      InetSocketAddress from = GroundAddresses.after(ground.commands(), place);
      InetSocketAddress to = GroundAddresses.after(ground.telemetry(), place);
      GroundPort port = new GroundPort(from, to, notices);
      ports.add(port);
      commands.add(
          new CommandRelay(node, program.dictionary(node).commands(), uplink, port, notices));
      link.subscribe(
          run.topics().output(craft),
          new TelemetryRelay(
              run, node, port, event -> eventLog.ifPresent(log -> log.add(craft, event))));
      routes.add(
          "%s: commands on %s, telemetry to %s"
              .formatted(craft, GroundAddresses.shown(from), GroundAddresses.shown(to)));
    }
    return routes;
  }

  private void leave() throws IOException {
    commands.forEach(CommandRelay::end);
    commands.clear();
    joined = null;
    if (connection != null) {
      connection.close();
      connection = null;
    }
    for (GroundPort port : ports) {
      port.close();
    }
    ports.clear();
  }
}
