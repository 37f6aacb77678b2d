package dev.skein.hil.host;

import dev.skein.fsw.handshake.RunAnnouncement;
import dev.skein.fsw.handshake.RunAnnouncement.State;
import dev.skein.fsw.handshake.Terms;
import dev.skein.fsw.handshake.Timeout;
import dev.skein.fsw.host.FlightHost;
import dev.skein.fsw.host.Worker;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.DelayProbe;
import dev.skein.fsw.link.FrameFilter;
import dev.skein.fsw.link.LinkException;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.MqttLink;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * A bench's place on a broker. Frames have one connection and all else has another, so that no
 * amount of telemetry can stand in front of a command or a heartbeat.
 */
final class BenchHost implements AutoCloseable {
  private static final Duration TRUTH_PERIOD = Duration.ofMillis(100);
  private static final Duration FAREWELL = Duration.ofSeconds(3);

  private final Rig rig;
  private final boolean realtime;

  private final Consumer<String> notices;
  private final long firstCycle;
  private final String run;
  private final Topics topics;
  private final Terms terms;
  private final Roster roster;
  private final MqttConnection frames;
  private final MqttConnection ground;
  private final List<Port> ports = new ArrayList<>();
  private final Timeout announcement;
  private final Timeout display = new Timeout(TRUTH_PERIOD);
  private final Timeout spacing;
  private final Timeout deserted;
  private final AtomicBoolean asked = new AtomicBoolean(true);
  private final AtomicBoolean rivalSeen = new AtomicBoolean();
  private State state = State.WAITING;
  private List<RunAnnouncement.Seat> announced = List.of();
  private Optional<String> groundRefusal = Optional.empty();
  private List<Long> missed = List.of();

  BenchHost(Rig rig, boolean realtime, Broker broker, Consumer<String> notices) {

    this.rig = rig;
    this.realtime = realtime;

    this.notices = notices;
    RunPlan plan = rig.plan();
    firstCycle = rig.cycle();
    run = HexFormat.of().toHexDigits(rig.runId());
    topics = Topics.of(plan.name());
    terms = Terms.of(plan.program());
    roster = new Roster(run, plan.nodes(), Clock.SYSTEM, notices);
    frames = MqttConnection.open(broker, "bench", notices);
    try {
      ground = MqttConnection.open(broker, "ground", repeated -> {});
    } catch (LinkException e) {
      frames.close();
      throw e;
    }
    announcement = new Timeout(RunAnnouncement.period(plan.nodes().size()));
    spacing = new Timeout(RunAnnouncement.spacing(plan.nodes().size()));
    deserted = new Timeout(broker.patience());
    try {
      plan.nodes().forEach(this::openPort);
      ground.subscribe(topics.ask(), message -> asked.set(true));
      ground.subscribe(topics.run(), this::noticeRivals);
    } catch (LinkException e) {
      frames.close();
      ground.close();
      throw e;
    }
  }

  List<Port> ports() {
    return List.copyOf(ports);
  }

  MqttConnection connection() {
    return frames;
  }

  /** Returns when every node has its computer. {@code eachTick} runs meanwhile, and may throw. */
  void awaitComputers(Worker.Job eachTick) throws InterruptedException {
    if (DelayProbe.holdsMessages(ground, frames, topics.ask())) {
      notices.accept(
          ("The broker at %s holds small messages back for tens of milliseconds, which slows"
                  + " lockstep and can miss deadlines; for Mosquitto, add 'set_tcp_nodelay true'"
                  + " to its settings")
              .formatted(frames.broker().url()));
    }
    Timeout timeout = new Timeout(frames.broker().patience());
    while (!roster.missing().isEmpty()) {
      announceIfDue();
      noticeRefusal();
      eachTick.run();
      timeout.progress(ports.size() - roster.missing().size());
      timeout.pause(
          () ->
              "No computer joined for %s within %s; start skein fly for each, on %s"
                  .formatted(String.join(", ", roster.missing()), timeout, frames.broker().url()));
    }
    if (realtime) {
      frames.reconnectAfterSilence(FlightHost.longestSilence(rig.plan().rate()));
      ground.reconnectAfterSilence(FlightHost.longestSilence(rig.plan().rate()));
    }
    enter(State.RUNNING);
    deserted.renew();
  }

  /** Call it at each {@link Worker#TICK} of the run. It throws if the bench is left alone. */
  void tend() {
    announceIfDue();
    showTruth();
    noticeRefusal();
    if (roster.missing().size() < ports.size()) {
      deserted.renew();
    } else if (deserted.isSpent()) {
      throw new LinkException(
          (frames.isConnected() ? "Every computer on" : "The broker at")
              + (" " + frames.broker().url() + " has been silent for " + deserted));
    }
  }

  /** Puts the broker's refusal, if there is one, in place of the silence that it caused. */
  LinkException explain(LinkException failure) {
    return frames
        .refusal()
        .or(ground::refusal)
        .map(why -> new LinkException(why, failure))
        .orElse(failure);
  }

  /** {@code missedDeadlines} are of each node, or none in lockstep. */
  void end(List<Long> missedDeadlines) {
    missed = missedDeadlines;
    enter(State.ENDED);
  }

  /**
   * Tells the computers that the run is over until they have left, or none has for a few seconds.
   */
  @Override
  public void close() {
    Timeout farewell = new Timeout(FAREWELL);
    try (frames;
        ground) {
      enter(state == State.ENDED ? State.ENDED : State.ABORTED);
      do {
        Thread.sleep(Worker.TICK.toMillis());
        asked.set(true);
        announceIfDue();
        farewell.progress(roster.missing().size());
      } while (roster.missing().size() < ports.size() && !farewell.isSpent());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void openPort(String name) {
    int node = ports.size();
    FrameFilter filter = new FrameFilter(Frame.OUTPUT, node, rig.runId());
    Port port =
        new Port(rig, node, new MqttLink(frames, topics.input(name), topics.output(name), filter));
    ports.add(port);
    ground.subscribe(topics.command(name), port::offerCommands);
    ground.subscribe(topics.hello(name), message -> roster.heard(node, message));
  }

  private void enter(State next) {
    state = next;
    announce();
  }

  private void announceIfDue() {
    if (announcement.isSpent()
        || (spacing.isSpent() && (asked.get() || !roster.seats().equals(announced)))) {
      announce();
    }
  }

  private void announce() {
    asked.set(false);
    announced = roster.seats();
    announcement.renew();
    spacing.renew();
    RunAnnouncement now =
        new RunAnnouncement(
            RunAnnouncement.FORMAT,
            rig.plan().name(),
            run,
            state,
            realtime,
            firstCycle,
            rig.plan().lastCycle(),
            rig.reached(),
            announced,
            terms,
            missed);
    ground.publish(topics.run(), now.toJson());
  }

  private void showTruth() {
    if (display.isDue()) {
      rig.plant().display(run).ifPresent(truth -> ground.publish(topics.truth(), truth));
    }
  }

  /** The ground connection is kept quiet, since it mostly has the same news as the other. */
  private void noticeRefusal() {
    Optional<String> now = ground.refusal();
    if (!now.equals(groundRefusal) && !now.equals(frames.refusal())) {
      now.ifPresent(notices);
    }
    groundRefusal = now;
  }

  private void noticeRivals(MqttConnection.Message message) {
    boolean rival =
        RunAnnouncement.read(message).filter(a -> !a.run().equals(run) && !a.over()).isPresent();
    if (rival && !rivalSeen.getAndSet(true)) {
      notices.accept(
          "Another bench is on " + topics.root() + "; --set name=... would keep the two apart");
    }
  }
}
