package dev.skein.tools.console;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.TopologyException;
import dev.skein.fsw.handshake.RunAnnouncement;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.LinkException;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Spelling;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.tools.ground.RunFinder;
import dev.skein.tools.scenario.Applications;
import dev.skein.tools.scenario.FormationApplication;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;

/** Serves the live page, and follows one run after another on a broker. */
public final class Console implements AutoCloseable {
  private static final long TICK_MILLIS = 50;

  private final Applications applications;
  private final Consumer<String> notices;
  private final RunFinder finder = new RunFinder();
  private final MqttConnection lobby;
  private final WebServer server;
  private volatile Optional<LiveRun> joined = Optional.empty();
  private volatile String problem = "";

  /**
   * Connects and begins to serve.
   *
   * @param topics of the scenario to follow, or {@link Topics#ANY} for the first run heard
   * @param port on loopback; 0 takes any free one
   */
  public Console(
      Broker broker, Topics topics, FlightSoftware software, int port, Consumer<String> notices)
      throws IOException {
    this(broker, topics, Applications.of(new FormationApplication(software)), port, notices);
  }

  /** Follows the runs of any of these applications. */
  @Internal
  public Console(
      Broker broker, Topics topics, Applications applications, int port, Consumer<String> notices)
      throws IOException {
    this.applications = applications;
    this.notices = notices;
    lobby = MqttConnection.open(broker, "lobby", notices);
    try {
      lobby.subscribe(topics.run(), finder::heard);
      server = new WebServer(port, new Routes(this::standing));
    } catch (IOException | LinkException e) {
      lobby.close();
      throw e;
    }
  }

  public String url() {
    return server.url();
  }

  /** Joins each run as it appears, until the thread is interrupted. */
  public void follow() throws InterruptedException {
    while (true) {
      finder.moveOn().ifPresent(this::join);
      Thread.sleep(TICK_MILLIS);
    }
  }

  @Override
  public void close() {
    try (lobby;
        server) {
      leave();
    }
  }

  private void join(RunAnnouncement run) {
    String name = Spelling.quote(run.name());
    leave();
    try {
      joined = Optional.of(new LiveRun(run, finder, applications, lobby.broker()));
      problem = "";
      notices.accept("Joined " + name + ", run " + run.run());
    } catch (SettingsException | TopologyException e) {
      problem =
          "Cannot join %s: %s; give the console the bench's --plugin jars and version of Skein"
              .formatted(name, e.getMessage());
      notices.accept(problem);
    }
  }

  private void leave() {
    Optional<LiveRun> last = joined;
    joined = Optional.empty();
    last.ifPresent(LiveRun::close);
  }

  private Routes.Standing standing() {
    return new Routes.Standing(joined, lobby.isConnected(), lobby.broker().url(), problem);
  }
}
