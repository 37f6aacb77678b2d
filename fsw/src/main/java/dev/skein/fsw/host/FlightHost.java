package dev.skein.fsw.host;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.Application;
import dev.skein.fsw.application.FlightProgram;
import dev.skein.fsw.handshake.Claim;
import dev.skein.fsw.handshake.RunAnnouncement;
import dev.skein.fsw.handshake.RunWatch;
import dev.skein.fsw.handshake.Terms;
import dev.skein.fsw.handshake.Timeout;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.BufferedLink;
import dev.skein.fsw.link.Discards;
import dev.skein.fsw.link.FrameFilter;
import dev.skein.fsw.link.Link;
import dev.skein.fsw.link.LinkException;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.MqttLink;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.time.CycleRate;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A flight computer's place on a broker. Call its steps in order, on one thread. */
@Internal
public final class FlightHost implements AutoCloseable {
  private static final Duration SHORTEST_SILENCE = Duration.ofSeconds(1);
  private static final int SILENT_CYCLES = 3;

  private final String name;
  private final MqttConnection connection;
  private final RunWatch watch;
  private final Claim claim;
  private final Consumer<String> notices;
  private @Nullable Link link;
  private boolean joinedInFlight;
  private int node;

  /** Connects. Of the runs announced on these topics, it will join a {@code wanted} one. */
  public FlightHost(
      String name,
      Broker broker,
      Topics topics,
      Predicate<RunAnnouncement> wanted,
      Consumer<String> notices) {
    this.name = name;
    this.notices = notices;
    connection = MqttConnection.open(broker, name, notices);
    watch = new RunWatch(connection, topics, wanted, notices);
    claim = new Claim(connection, watch, name, notices);
  }

  /** In real time, a connection that has been silent for this long is taken for dead. */
  public static Duration longestSilence(CycleRate rate) {
    Duration cycles = Duration.ofNanos(Math.round(SILENT_CYCLES * 1e9 / rate.hertz()));
    return cycles.compareTo(SHORTEST_SILENCE) > 0 ? cycles : SHORTEST_SILENCE;
  }

  public RunAnnouncement findBench() throws InterruptedException {

    notices.accept("Waiting up to " + new Timeout(connection.broker().patience()) + " for a bench");
    return watch.await();
  }

  /** Checks that the bench agrees with this computer, and returns the computer's number. */
  public int agree(FlightProgram program) {
    // The bench listens only for its own nodes, so of a name that neither has it cannot be told.
    if (watch.latest().names().contains(name) || program.nodes().contains(name)) {
      claim.agree(Terms.of(program));
      claim.agree(program.nodes());
    }
    node = program.find(new Node.Scalar(name, Place.NOWHERE));
    return node;
  }

  /** Loads an application with the bench's settings, and tells the bench if that fails. */
  FlightProgram load(Application application) {
    Node announced = watch.latest().terms().configuration();
    String wanted = FlightProgram.applicationOf(announced);
    if (!wanted.equals(application.name())) {
      throw claim.refuse(
          Terms.differs(
              "the application", Spelling.quote(wanted), Spelling.quote(application.name())));
    }
    try {
      return new FlightProgram(application, announced);
    } catch (SettingsException e) {
      throw claim.refuse("the computer cannot take the bench's settings: " + e.getMessage());
    }
  }

  /** Returns once the bench has admitted this computer, which from then on is expected to fly. */
  public void join() throws InterruptedException {
    RunAnnouncement run = watch.latest();
    link =
        new BufferedLink(
            new MqttLink(
                connection,
                run.topics().output(name),
                run.topics().input(name),
                new FrameFilter(Frame.INPUT, node, run.runId())));

    claim.make();
    joinedInFlight = run.state() == RunAnnouncement.State.RUNNING;
  }

  /**
   * Flies until the bench ends the run, and throws if it ends any other way. {@code begun} runs
   * once, on this thread, when the run is known to have begun.
   */
  public void fly(Onboard onboard, Runnable begun) throws InterruptedException {
    RunAnnouncement run = watch.latest();
    Link end = Objects.requireNonNull(link, "Join first");
    // What has come so far was meant for the computer before this one.
    Frame stale = new Frame();
    boolean more = joinedInFlight;
    while (more) {
      more = end.receive(stale, 0);
    }
    if (run.realtime()) {
      connection.reconnectAfterSilence(longestSilence(new CycleRate(run.terms().cycleHz())));
    }
    onboard.start(end, run.firstCycle(), run.lastCycle());
    try {
      for (boolean told = false; ; ) {
        run = watch.latest();
        if (!told && hasBegun(run)) {
          told = true;
          begun.run();
        }
        if (run.over()) {
          break;
        }
        claim.keep();
        watch.checkAlive();
        onboard.check();
        Thread.sleep(Worker.TICK.toMillis());
      }
    } finally {
      onboard.stop();
    }
    List<Long> missed = watch.latest().missedDeadlines();
    if (node < missed.size()) {
      onboard.profile().ifPresent(profile -> profile.benchMissed(missed.get(node)));
    }
    if (watch.latest().state() == RunAnnouncement.State.ABORTED) {
      throw new LinkException("The bench gave up the run at cycle " + watch.latest().cycle());
    }
  }

  /** Whether the run had begun, with another computer in this place, when this one joined. */
  boolean joinedInFlight() {
    return joinedInFlight;
  }

  /** The cycle that the bench had got to, by its last word. */
  long reached() {
    return watch.latest().cycle();
  }

  public Discards discards() {
    return link == null ? new Discards() : link.discards();
  }

  @Override
  public void close() {
    if (link != null) {
      link.close();
    }
    claim.close();
    connection.close();
  }

  private static boolean hasBegun(RunAnnouncement run) {
    return switch (run.state()) {
      case WAITING -> false;
      case RUNNING, ENDED -> true;
      case ABORTED -> run.cycle() > run.firstCycle();
    };
  }
}
