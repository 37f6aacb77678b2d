package dev.skein.tools.session;

import dev.skein.fsw.api.Internal;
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
import dev.skein.tools.handshake.Claim;
import dev.skein.tools.handshake.Patience;
import dev.skein.tools.handshake.RunAnnouncement;
import dev.skein.tools.handshake.RunWatch;
import dev.skein.tools.handshake.Terms;
import dev.skein.tools.scenario.Scenario;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A flight computer's place on a broker. Call its steps in order, on one thread. */
public final class FlightHost implements AutoCloseable {
  private final Scenario scenario;
  private final int craft;
  private final MqttConnection connection;
  private final RunWatch watch;
  private final Claim claim;
  private final Consumer<String> notices;
  private @Nullable Link link;
  private boolean joinedInFlight;

  /**
   * Connects. Of the runs announced under the scenario's name, it will join a {@code wanted} one.
   */
  public FlightHost(
      Scenario scenario,
      int craft,
      Broker broker,
      Predicate<RunAnnouncement> wanted,
      Consumer<String> notices) {
    this.scenario = scenario;
    this.craft = craft;
    this.notices = notices;
    connection = MqttConnection.open(broker, name(), notices);
    watch = new RunWatch(connection, Topics.of(scenario.name()), wanted);
    claim = new Claim(connection, watch, name(), notices);
  }

  /** Waits for a bench, and checks that it agrees with this computer. */
  public RunAnnouncement findBench() throws InterruptedException {
    Terms own = Terms.of(scenario);
    notices.accept(
        "Waiting up to " + new Patience(connection.broker().patience()) + " for a bench");
    RunAnnouncement run = watch.await();
    claim.agree(own);
    return run;
  }

  /** Returns once the bench has admitted this computer, which from then on is expected to fly. */
  public void join() throws InterruptedException {
    RunAnnouncement run = watch.latest();
    link =
        new BufferedLink(
            new MqttLink(
                connection,
                run.topics().output(name()),
                run.topics().input(name()),
                new FrameFilter(Frame.INPUT, craft, run.runId())));

    claim.make();
    joinedInFlight = run.state() == RunAnnouncement.State.RUNNING;
  }

  /** Whether the run had begun, with another computer in this place, when this one joined. */
  @Internal
  public boolean joinedInFlight() {
    return joinedInFlight;
  }

  /** Flies until the bench ends the run, and throws if it ends any other way. */
  public void fly(Onboard onboard) throws InterruptedException {
    fly(onboard, () -> {});
  }

  /** {@code begun} runs once, on this thread, when the run is known to have begun. */
  @Internal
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
      connection.reconnectAfterSilence(BenchHost.longestSilence(scenario));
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
    if (craft < missed.size()) {
      onboard.profile().ifPresent(profile -> profile.benchMissed(missed.get(craft)));
    }
    if (watch.latest().state() == RunAnnouncement.State.ABORTED) {
      throw new LinkException("The bench gave up the run at cycle " + watch.latest().cycle());
    }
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

  private String name() {
    return scenario.spacecraft().get(craft);
  }
}
