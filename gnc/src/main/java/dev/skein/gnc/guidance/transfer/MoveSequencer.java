package dev.skein.gnc.guidance.transfer;

import dev.skein.fsw.component.Retained;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.Slot;
import dev.skein.gnc.signal.Slots;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decides when one craft plans, and issues its intents. A law may steer only while the craft has a
 * path to follow or a slot to hold. Otherwise it drifts, and tells the others its drift.
 */
final class MoveSequencer {
  /** The planner's steps for each second of logical time. A count, so that a run replays. */
  private static final double STEPS_A_SECOND = 1000;

  private static final int MOST_STEPS_A_CYCLE = 2000;

  /** The time first allowed for planning. A plan that takes longer is made again with more. */
  private static final double USUAL_PLANNING = 2;

  /** A craft that is farther than this from its path, and than five sigma, has strayed; in m. */
  static final double STRAYED = 1;

  /** The least time between plans, and for a plan, as a share of {@code transfer_s}. */
  private static final double LEAST_SHARE = 0.05;

  /** A craft is on its slot if it is no farther than it falls from it in this time. */
  private static final double UNSTEERED_SECONDS = 120;

  /** How long a plan waits for word of a neighbour, and for each craft with priority. */
  private static final double PATIENCE = 10;

  private static final double NAVIGATION_PATIENCE = 60;
  private static final double DRIFT_REFRESH = 2;

  /** What it has to tell. */
  interface Listener {
    void planned(PathPlanner plan, double askedArrival);

    void failed(PathPlanner.Result why);

    void waitingForNavigation();
  }

  /** What is known in a cycle. The state is from the free flyer, if there is one. */
  static final class Situation {
    long cycle;
    double time;
    FormationFrame frame = new FormationFrame();
    Slots slots = Slots.NONE;
    boolean located;
    final Slot state = new Slot();
    double positionSigma;
  }

  private enum Phase {
    IDLE,
    WAITING,
    PLANNING,
    FOLLOWING
  }

  private final int self;
  private final int[] neighbours;
  private final double duration;
  private final double delay;
  private final int stepsACycle;

  /** The time for a new intent to reach the neighbours, and to reach everyone. */
  private final double notice;

  private final double spread;

  private final Situation now;
  private final PlannedSlots intents;
  private final PathExchange exchange;
  private final Neighbourhood others;
  private final Listener listener;
  private final Retained move;
  private final Retained arrival;
  private final PathPlanner planner;
  private final Intent draft = new Intent();
  private final Slot scratch = new Slot();

  private final Vec3 holding = new Vec3();
  private Phase phase = Phase.IDLE;
  private boolean drifts = true;
  private boolean tracingDrift;
  private boolean decided;
  private boolean warned;
  private double since;
  private double issuedAt = Double.NEGATIVE_INFINITY;
  private double asideSince = Double.NaN;
  private double thrustFrom;
  private double planningTime;

  MoveSequencer(
      Craft craft,
      Situation now,
      PlannedSlots intents,
      PathExchange exchange,
      Neighbourhood others,
      Listener listener,
      Retained move,
      Retained arrival) {
    CycleRate rate = craft.rate();
    self = craft.self();
    neighbours = craft.neighbours();
    duration = craft.configuration().control().transfer().orElse(0.0);
    delay = rate.delay() + rate.period();
    stepsACycle = (int) Math.min(MOST_STEPS_A_CYCLE, Math.ceil(STEPS_A_SECOND * rate.period()));
    notice = notice(rate);
    spread =
        notice + delay * Arrays.stream(craft.formation().links().hopsFrom(self)).max().orElse(0);
    this.now = now;
    this.intents = intents;
    this.exchange = exchange;
    this.others = others;
    this.listener = listener;
    this.move = move;
    this.arrival = arrival;
    planner = new PathPlanner(craft);
  }

  /** From the start of planning to the first thrust, if the plan is made in the usual time. */
  static double usualLead(CycleRate rate) {
    return USUAL_PLANNING + notice(rate);
  }

  /** The arrival to plan for, which leaves some time to move in. */
  static double end(double due, double thrustFrom, double duration) {
    return Math.max(due, thrustFrom + LEAST_SHARE * duration);
  }

  private static double notice(CycleRate rate) {
    return 1 + 2 * rate.delay() + 4 * rate.period();
  }

  /** For a cycle in which no law is to steer. The drift is told again once it is so far out. */
  void idle(double tolerance) {
    phase = Phase.IDLE;
    drifts = true;
    asideSince = Double.NaN;
    tellDrift(Intent.Kind.DRIFTS, tolerance);
  }

  void idle() {
    idle(tolerance());
  }

  /** For a cycle in which a law steers with no need of a path from here. */
  void standAside() {
    phase = Phase.IDLE;
    drifts = true;
    tracingDrift = false;
    asideSince = Double.NaN;
  }

  /**
   * For a cycle in which such a law has no path for its slot. A craft that is far from the slot
   * must not be taken to be on it, or one that starts there would flee it.
   */
  void awaitOwnPlan() {
    phase = Phase.IDLE;
    drifts = true;
    asideSince = Double.isNaN(asideSince) ? now.time : asideSince;
    double distance =
        intents.slot(self, now.time, scratch).positionLvlh.distance(now.state.positionLvlh);
    if (others.count() == 0 || (now.located && distance < others.radius())) {
      standAside();
      issue(Intent.Kind.HOLDS, null);
    } else {
      boolean expected = now.time < asideSince + NAVIGATION_PATIENCE;
      tellDrift(expected ? Intent.Kind.PLANS : Intent.Kind.DRIFTS, tolerance());
    }
  }

  /** For a cycle in which a law wants to steer. Returns whether it may. */
  boolean steer() {
    if (phase == Phase.IDLE) {
      await(true);
    } else if (decided && now.slots.movedCycle(self) != (long) move.get()) {
      await(drifts);
    } else if (phase == Phase.FOLLOWING && mayReplan() && now.located && error() > tolerance()) {
      await(true);
    }
    if (phase == Phase.WAITING) {
      prepare();
    }
    if (phase == Phase.PLANNING && work()) {
      conclude();
    }
    return !drifts;
  }

  /** Plans again from the path in hand, to go round another craft. */
  void giveWay() {
    if (phase == Phase.FOLLOWING) {
      await(false);
    }
  }

  /** How far the craft is from where its intent puts it. */
  double error() {
    return intents.reference(self, now.time, scratch).positionLvlh.distance(now.state.positionLvlh);
  }

  /** Tells the others of a path, or with none that the craft holds its slot. */
  void issue(Intent.Kind kind, @Nullable Path path) {
    draft.issued = Math.max(now.cycle, intents.latest(self).issued + 1);
    draft.move = now.slots.movedCycle(self);
    draft.kind = kind;
    draft.path.count = 0;
    if (path != null) {
      draft.path.set(path);
    }
    exchange.issue(draft);
    issuedAt = now.time;
  }

  private double tolerance() {
    return Math.max(STRAYED, 5 * now.positionSigma);
  }

  private boolean mayReplan() {
    double least = LEAST_SHARE * duration;
    return now.time > issuedAt + least
        && intents.latest(self).isOnPath(now.time + least + USUAL_PLANNING + notice);
  }

  /** A plan starts either from the craft's drift, or from the path or slot that it is following. */
  private void await(boolean fromDrift) {
    phase = Phase.WAITING;
    drifts = fromDrift;
    decided = false;
    warned = false;
    since = now.time;
    planningTime = USUAL_PLANNING;
  }

  private void prepare() {
    if (drifts && !now.located) {
      awaitNavigation();
      return;
    }
    if (!decided && !decide()) {
      hold();
      return;
    }
    Intent own = intents.latest(self);
    boolean told =
        drifts ? tellDrift(Intent.Kind.PLANS, tolerance()) : intents.inForce(self, now.time) == own;
    if (told && isTurn()) {
      begin();
    }
  }

  private void awaitNavigation() {
    if (!warned && now.time > since + NAVIGATION_PATIENCE) {
      warned = true;
      if (isResumed() && arrival.get() < now.time) {
        hold();
      } else {
        listener.waitingForNavigation();
      }
    }
  }

  private boolean isResumed() {
    return now.slots.movedCycle(self) == (long) move.get();
  }

  /** Sets the arrival: that of a move already begun, or of a new one. False if none is needed. */
  private boolean decide() {
    boolean underWay = isResumed() && arrival.get() > now.time;
    decided = true;
    since = now.time;
    move.set((double) now.slots.movedCycle(self));
    if (underWay) {
      return true;
    }
    boolean needed = !drifts || !isOnSlot();
    arrival.set(needed ? now.time + duration : now.time);
    return needed;
  }

  private boolean isOnSlot() {
    intents.slot(self, now.time, scratch);
    return isOnSlot(now.frame, scratch, now.state, tolerance(), holding);
  }

  /** Whether a craft is as near to a slot as a short time with no thrust would have left it. */
  static boolean isOnSlot(
      FormationFrame frame, Slot slot, Slot state, double tolerance, Vec3 work) {
    frame.freeAcceleration(slot.positionLvlh, slot.velocityLvlh, work);
    double speed = work.distance(slot.accelerationLvlh) * UNSTEERED_SECONDS;
    return slot.positionLvlh.distance(state.positionLvlh)
            < tolerance + speed * UNSTEERED_SECONDS / 2
        && slot.velocityLvlh.distance(state.velocityLvlh) < tolerance / UNSTEERED_SECONDS + speed;
  }

  private boolean isTurn() {
    double waited = now.time - since;
    if (waited < (others.count() > 0 ? spread : delay)) {
      return false;
    }
    for (int neighbour : neighbours) {
      boolean unheard = !intents.isFreeFlyer(neighbour) && !intents.latest(neighbour).isKnown();
      if (unheard && waited < PATIENCE) {
        return false;
      }
    }
    for (int other = 0; other < Math.min(self, others.count()); other++) {
      if (intents.isPlanning(other)
          && waited < Math.min(PATIENCE * self, 2 * LEAST_SHARE * duration)) {
        return false;
      }
    }
    return true;
  }

  private void begin() {
    thrustFrom = now.time + planningTime + notice;
    double end = end(arrival.get(), thrustFrom, duration);
    planner.survey(now.frame, now.time, now.slots, others);
    if (drifts) {
      planner.move(now.state, now.time, thrustFrom, end);
    } else {
      planner.move(intents.reference(self, thrustFrom, scratch), thrustFrom, thrustFrom, end);
    }
    since = now.time;
    phase = Phase.PLANNING;
  }

  private void conclude() {
    if (planner.result() != PathPlanner.Result.READY) {
      listener.failed(planner.result());
      hold();
    } else if (now.time + notice > thrustFrom) {
      planningTime = 1.5 * (now.time - since);
      since = Double.NEGATIVE_INFINITY;
      phase = Phase.WAITING;
    } else {
      issue(drifts ? Intent.Kind.MOVES : Intent.Kind.TURNS, planner.path());
      listener.planned(planner, arrival.get());
      arrival.set(planner.arrival());
      follow();
    }
  }

  private void hold() {
    issue(Intent.Kind.HOLDS, null);
    decided = true;
    follow();
  }

  private void follow() {
    phase = Phase.FOLLOWING;
    drifts = false;
    tracingDrift = false;
  }

  /** Keeps the others told of the drift, and returns whether they have been. */
  private boolean tellDrift(Intent.Kind kind, double tolerance) {
    Intent own = intents.latest(self);
    if (!tracingDrift && now.located && (!own.kind.drifts() || isStale(own, tolerance))) {
      planner.coast(now.frame, now.time, now.state, 2 * duration + UNSTEERED_SECONDS);
      tracingDrift = true;
    }
    if (tracingDrift && work()) {
      tracingDrift = false;
      issue(kind, planner.path());
    } else if (!tracingDrift && own.kind.drifts() && own.kind != kind) {
      issue(kind, own.path);
    }
    return !tracingDrift && own.kind == kind;
  }

  private boolean isStale(Intent own, double tolerance) {
    if (now.time < issuedAt + DRIFT_REFRESH) {
      return false;
    }
    own.path.at(now.time, scratch);
    return scratch.positionLvlh.distance(now.state.positionLvlh) >= tolerance
        || now.time > (own.path.start() + own.path.end()) / 2;
  }

  private boolean work() {
    for (int step = 0; step < stepsACycle; step++) {
      if (planner.step()) {
        return true;
      }
    }
    return false;
  }
}
