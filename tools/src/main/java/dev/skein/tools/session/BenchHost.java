package dev.skein.tools.session;

import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.DelayProbe;
import dev.skein.fsw.link.FrameFilter;
import dev.skein.fsw.link.LinkException;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.MqttLink;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.time.Clock;
import dev.skein.hil.bench.TruthRow;
import dev.skein.tools.handshake.Patience;
import dev.skein.tools.handshake.Roster;
import dev.skein.tools.handshake.RunAnnouncement;
import dev.skein.tools.handshake.RunAnnouncement.State;
import dev.skein.tools.handshake.Terms;
import dev.skein.tools.handshake.TruthSnapshot;
import dev.skein.tools.scenario.Scenario;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A bench's place on a broker. Frames have one connection and all else has another, so that no
 * amount of telemetry can stand in front of a command or a heartbeat.
 */
final class BenchHost implements AutoCloseable {
  private static final Duration TRUTH_PERIOD = Duration.ofMillis(100);
  private static final Duration FAREWELL = Duration.ofSeconds(3);
  private static final Duration SHORTEST_SILENCE = Duration.ofSeconds(1);
  private static final int SILENT_CYCLES = 3;

  private final Rig rig;
  private final boolean realtime;
  private final Supplier<List<TruthRow>> truth;
  private final Consumer<String> notices;
  private final long firstCycle;
  private final String run;
  private final Topics topics;
  private final Terms terms;
  private final Roster roster;
  private final MqttConnection frames;
  private final MqttConnection ground;
  private final List<Port> ports = new ArrayList<>();
  private final Patience announcement;
  private final Patience display = new Patience(TRUTH_PERIOD);
  private final Patience spacing;
  private final Patience deserted;
  private final AtomicBoolean asked = new AtomicBoolean(true);
  private final AtomicBoolean rivalSeen = new AtomicBoolean();
  private State state = State.WAITING;
  private List<RunAnnouncement.Seat> announced = List.of();
  private Optional<String> groundRefusal = Optional.empty();
  private List<Long> missed = List.of();
  private double shownTime = -1;

  /** {@code truth} gives the newest row of each craft, or none. */
  BenchHost(
      Rig rig,
      boolean realtime,
      Broker broker,
      Supplier<List<TruthRow>> truth,
      Consumer<String> notices) {
    this.rig = rig;
    this.realtime = realtime;
    this.truth = truth;
    this.notices = notices;
    Scenario scenario = rig.scenario();
    firstCycle = rig.cycle();
    run = HexFormat.of().toHexDigits(rig.runId());
    topics = Topics.of(scenario.name());
    terms = Terms.of(scenario);
    roster = new Roster(run, scenario.spacecraft(), Clock.SYSTEM, notices);
    frames = MqttConnection.open(broker, "bench", notices);
    try {
      ground = MqttConnection.open(broker, "ground", repeated -> {});
    } catch (LinkException e) {
      frames.close();
      throw e;
    }
    announcement = new Patience(RunAnnouncement.period(scenario.spacecraft().size()));
    spacing = new Patience(RunAnnouncement.spacing(scenario.spacecraft().size()));
    deserted = new Patience(broker.patience());
    try {
      scenario.spacecraft().forEach(this::openPort);
      ground.subscribe(topics.ask(), message -> asked.set(true));
      ground.subscribe(topics.run(), this::noticeRivals);
    } catch (LinkException e) {
      frames.close();
      ground.close();
      throw e;
    }
  }

  /** In real time, a connection that has been silent for this long is taken for dead. */
  static Duration longestSilence(Scenario scenario) {
    Duration cycles =
        Duration.ofNanos(Math.round(SILENT_CYCLES * 1e9 / scenario.flight().rate().hertz()));
    return cycles.compareTo(SHORTEST_SILENCE) > 0 ? cycles : SHORTEST_SILENCE;
  }

  List<Port> ports() {
    return List.copyOf(ports);
  }

  MqttConnection connection() {
    return frames;
  }

  /** Returns when every craft has its computer. {@code eachTick} runs meanwhile, and may throw. */
  void awaitComputers(Worker.Job eachTick) throws InterruptedException {
    if (DelayProbe.holdsMessages(ground, frames, topics.ask())) {
      notices.accept(
          ("The broker at %s holds small messages back for tens of milliseconds, which slows"
                  + " lockstep and can miss deadlines; for Mosquitto, add 'set_tcp_nodelay true'"
                  + " to its settings")
              .formatted(frames.broker().url()));
    }
    Patience patience = new Patience(frames.broker().patience());
    while (!roster.missing().isEmpty()) {
      announceIfDue();
      noticeRefusal();
      eachTick.run();
      patience.progress(ports.size() - roster.missing().size());
      patience.pause(
          () ->
              "No computer joined for %s within %s; start skein fly for each, on %s"
                  .formatted(String.join(", ", roster.missing()), patience, frames.broker().url()));
    }
    if (realtime) {
      frames.reconnectAfterSilence(longestSilence(rig.scenario()));
      ground.reconnectAfterSilence(longestSilence(rig.scenario()));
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

  /** {@code missedDeadlines} are of each craft, or none in lockstep. */
  void end(List<Long> missedDeadlines) {
    missed = missedDeadlines;
    enter(State.ENDED);
  }

  /**
   * Tells the computers that the run is over until they have left, or none has for a few seconds.
   */
  @Override
  public void close() {
    Patience farewell = new Patience(FAREWELL);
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
    int craft = ports.size();
    FrameFilter filter = new FrameFilter(Frame.OUTPUT, craft, rig.runId());
    Port port =
        new Port(rig, craft, new MqttLink(frames, topics.input(name), topics.output(name), filter));
    ports.add(port);
    ground.subscribe(topics.command(name), port::offerCommands);
    ground.subscribe(topics.hello(name), message -> roster.heard(craft, message));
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
            rig.scenario().name(),
            run,
            state,
            realtime,
            firstCycle,
            rig.scenario().bench().lastCycle(),
            rig.reached(),
            announced,
            terms,
            missed);
    ground.publish(topics.run(), now.toJson());
  }

  private void showTruth() {
    List<TruthRow> rows = truth.get();
    if (!rows.isEmpty() && rows.get(0).time() > shownTime && display.isDue()) {
      shownTime = rows.get(0).time();
      ground.publish(topics.truth(), TruthSnapshot.of(run, rows).toJson());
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
