package dev.skein.gnc.control.roe;

import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.Parameter;
import dev.skein.fsw.component.Retained;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.gnc.control.Controller;
import dev.skein.gnc.dynamics.MeanElements;
import dev.skein.gnc.elements.RelativeElements;
import dev.skein.gnc.guidance.fuel.Obstacles;
import dev.skein.gnc.guidance.transfer.Path;
import dev.skein.gnc.guidance.transfer.PlansMoves;
import dev.skein.gnc.signal.ActuatorStatus;
import dev.skein.gnc.signal.Demand;
import dev.skein.gnc.signal.OwnState;
import dev.skein.gnc.signal.Signals;
import dev.skein.sensors.formation.RelativeOrbit;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One craft's share of the {@code roe} law. It needs nothing from the others but navigation. */
final class RoeController extends Controller implements PlansMoves {
  /** What the law is doing. */
  enum Phase {
    WAITING,
    KEEPING,
    MOVING
  }

  /** In s. The elements change too slowly to be worth filtering more often. */
  private static final double SHORTEST_PERIOD = 10;

  private static final int REVIEWS_AN_ORBIT = 32;

  /**
   * In tolerances. From farther off than this, a planned move is cheaper and safer than keeping.
   */
  private static final double LOST = 3;

  /** In sigmas of da. A tighter tolerance would spend fuel on navigation's noise. */
  private static final double LEAST_TOLERANCE = 10;

  /** After so many in a row, the guard is taken to have barred the plan's way. */
  private static final int MOST_SHORT_BURNS = 3;

  private static final long NEVER = -2;
  private static final String[] LEARNED = {"drag", "dragCos", "dragSin", "thrustScale"};

  private @Nullable Input<Obstacles> obstacles;
  private final Input<ActuatorStatus> actuators = input("actuators", ActuatorStatus::new);
  private final Output<Path> path = output("path", Path::new);

  private final Parameter tolerance;
  private final Channel[] elementChannels =
      RelativeOrbit.NAMES.stream()
          .map(name -> channel(name, "m", "A mean relative element, times a"))
          .toArray(Channel[]::new);
  private final Channel dragChannel =
      channel("drag", "m/s2", "Mean along-track acceleration less the origin's, as learned");
  private final Channel scaleChannel =
      channel("thrustScale", "", "Delivered over commanded thrust, as learned");
  private final Channel phaseChannel =
      choiceChannel("phase", Phase.values(), "0 waiting, 1 keeping, 2 moving");

  private final Event burning = info("burn", "Burning {0} m/s from a latitude of {1} deg");
  private final Event burnShort = warning("burn-short", "Only {0} of a burn's {1} m/s was fired");
  private final Event planned = info("move-planned", "A move of {0} m/s, to arrive at {1} s");
  private final Event revised = info("move-revised", "A new plan, with {0} m/s to go");
  private final Event postponed =
      warning("move-postponed", "The move cannot end on time; it now arrives at {0} s");
  private final Event abandoned =
      error("move-abandoned", "The thrust is too weak for the move; coasting for an orbit");
  private final Event blocked = warning("move-blocked", "The plan finds no safe way round");
  private final Event arrived = info("move-done", "The move is over");
  private final Event unholdable =
      error("slot-unholdable", "No coast stays near the new slot; keeping to the last one");
  private final Event restarted =
      warning("elements-restarted", "The craft is not where it should have coasted to");

  private final Retained[] learned = new Retained[LEARNED.length];
  private final Retained[] learnedVariances = new Retained[LEARNED.length];
  private final Retained[] heldSlot =
      RelativeOrbit.NAMES.stream().map(name -> retainedNumber(name, 0)).toArray(Retained[]::new);

  /** The cycle in which the slot last taken up was commanded. */
  private final Retained slotTaken = retainedNumber("slotTaken", NEVER);

  private final int self;
  private final boolean freeFlying;
  private final long period;
  private final double transfer;
  private final MeanElements mean;
  private final ElementFilter filter;
  private final SlotOrbit slot = new SlotOrbit();
  private final BurnExecutor burns;
  private final StationKeeping keeping;
  private final MoveGuidance move;
  private final Coast estimate = new Coast();
  private final RelativeElements work = new RelativeElements();
  private final Vec3 impulse = new Vec3();
  private final Quat bodyToLvlh = new Quat();
  private long nextUpdate;
  private long lastMeasured = -1;
  private double firstMeasuredAt;
  private double nextReview;
  private long slotSeen = NEVER;
  private double slotSeenAt;
  private long slotRefused = NEVER;
  private int shortBurns;
  private boolean wasUnpowered;

  RoeController(Craft craft, LawSettings settings) {
    super(craft, settings);
    self = craft.self();
    freeFlying = craft.member().freeFlying();
    period = Math.max(settings.period(), craft.rate().roughly(SHORTEST_PERIOD));
    transfer = craft.configuration().control().transfer().orElse(0.0);
    double given = settings.section().get(RoeLaw.TOLERANCE);
    tolerance =
        parameter("tolerance", "m", given, Math.min(0.1, given), 1e4, "How far e and i may stray");
    mean = new MeanElements(craft.configuration().gravity());
    Propulsion propulsion = Propulsion.of(craft);
    filter = new ElementFilter(propulsion.error());
    int cells = MoveGuidance.cells(transfer);
    burns = new BurnExecutor(propulsion, craft.rate(), 2 * cells);
    Function<String, Retained> declare = name -> retainedNumber(name, 0);
    keeping = new StationKeeping(burns, slot, StationKeeping.Pair.of(declare));
    move =
        new MoveGuidance(
            burns, slot, MoveGuidance.Memory.of(declare), cells, craft.rate().period());
    for (int i = 0; i < LEARNED.length; i++) {
      int index = ElementFilter.DRAG + i;
      learned[i] = retainedNumber(LEARNED[i], filter.get(index));
      learnedVariances[i] = retainedNumber(LEARNED[i] + "Variance", filter.variance(index));
    }
    onRestart(this::resume);
  }

  /** The port is made when first asked for, as there is none to wire without a keep-out. */
  @Override
  public Input<Obstacles> obstacles() {
    if (obstacles == null) {
      obstacles = input("obstacles", () -> Obstacles.NONE);
    }
    return obstacles;
  }

  @Override
  public Output<Path> path() {
    return path;
  }

  @Override
  protected void connect(Topology.Builder topology, Signals signals) {
    super.connect(topology, signals);
    topology.connectDelayed(signals.actuators(), actuators);
  }

  @Override
  protected void engage(Cycle cycle) {
    dropBurns();
  }

  private void dropBurns() {
    burns.cancel();
    move.forgetPlan();
    keeping.resume();
    slotSeen = NEVER;
  }

  @Override
  protected void idle(Cycle cycle) {
    phaseChannel.set(Phase.WAITING.ordinal());
    estimate(cycle);
  }

  @Override
  protected void control(Cycle cycle, Demand result) {
    if (actuators.latest().unpowered) {
      dropBurns();
      result.coast();
      idle(cycle);
      return;
    }
    estimate(cycle);
    double now = cycle.time();
    if (slots.latest().movedCycle(self) != slotSeen) {
      slotSeen = slots.latest().movedCycle(self);
      slotSeenAt = now;
      nextReview = now;
    }
    if (!filter.isStarted()) {
      return;
    }
    if (burns.watch(now, state.latest().thrustLvlh)) {
      shortBurns = burns.isShort() ? shortBurns + 1 : 0;
      if (shortBurns > 0) {
        burnShort.raise(burns.delivered(), burns.wanted());
      }
    }
    if (now >= nextReview && state.latest().valid && isSettled(now)) {
      review(now);
    }
    report(move.work(), now);
    bodyToLvlh.setRelative(frame.latest().lvlhToEci, attitude.latest().bodyToEci);
    if (burns.fire(now, move.released(), bodyToLvlh, result)) {
      double turns = estimate.latitudeAt(now) / (2 * Math.PI);
      burning.raise(burns.wanted(), 360 * (turns - Math.floor(turns)));
    }
    result.hasTarget = slotTaken.get() != NEVER;
    target(now).position(estimate.latitudeAt(now), result.targetLvlh);
  }

  /**
   * The keep-out guard leads a craft round whatever stands between it and its target, at a far
   * higher cost than a plan's. So it is shown the slot of a move only if the plan is of no use.
   */
  private RelativeElements target(double now) {
    return move.hasSafePlan() && shortBurns < MOST_SHORT_BURNS
        ? estimate.at(now, work)
        : slot.at(now, estimate.drift, work);
  }

  private void estimate(Cycle cycle) {
    boolean unpowered = actuators.latest().unpowered;
    if (unpowered && !wasUnpowered) {
      filter.forgetThrust();
    }
    wasUnpowered = unpowered;
    if (freeFlying || !frame.latest().valid) {
      return;
    }
    OwnState own = state.latest();
    boolean measured = own.valid && own.measuredCycle != lastMeasured;
    // With no news for long it still moves on, as the thrust is summed in a linear model.
    if (cycle.number() >= nextUpdate + (measured ? 0 : period)) {
      nextUpdate = cycle.number() + period;
      mean.follow(frame.latest());
      filter.predict(cycle.time(), mean);
      if (measured) {
        correct(cycle, own);
      }
      publish();
    }
    if (own.thrustLvlh.maxAbs() > 0 && !unpowered) {
      impulse.set(own.thrustLvlh).scale(cycle.period());
      filter.addImpulse(cycle.time() + cycle.period() / 2, impulse);
    }
  }

  private void correct(Cycle cycle, OwnState own) {
    lastMeasured = own.measuredCycle;
    if (!mean.convert(frame.latest(), own.positionLvlh, own.velocityLvlh, work).isFinite()) {
      return;
    }
    if (!filter.isStarted()) {
      firstMeasuredAt = cycle.time();
    }
    if (!filter.correct(work, own.positionSigma, cycle.rate().time(period))) {
      restarted.raise();
      firstMeasuredAt = cycle.time();
    }
  }

  private void publish() {
    filter.estimate(estimate);
    burns.calibrate(filter.thrustScale(), estimate.period());
    for (int i = 0; i < elementChannels.length; i++) {
      elementChannels[i].set(estimate.elements.get(i));
    }
    dragChannel.set(estimate.drag);
    scaleChannel.set(filter.thrustScale());
    for (int i = 0; i < learned.length; i++) {
      learned[i].track(filter.get(ElementFilter.DRAG + i));
      learnedVariances[i].track(filter.variance(ElementFilter.DRAG + i));
    }
  }

  /** Whether a new estimate has become good enough to burn by, or as good as it soon will. */
  private boolean isSettled(double now) {
    return filter.daSigma() < tolerance.get() / 2 || now - firstMeasuredAt > estimate.period() / 8;
  }

  private void review(double now) {
    filter.estimate(estimate);
    double interval = estimate.period() / REVIEWS_AN_ORBIT;
    nextReview = now + interval;
    boolean isNew = takeSlot();
    if (slotTaken.get() == NEVER) {
      return;
    }
    double allowed = Math.max(tolerance.get(), LEAST_TOLERANCE * filter.daSigma());
    allowed = Math.max(allowed, slot.tightestTolerance(estimate, now));
    double usual = RoeLaw.USUAL_ORBITS * estimate.period();
    double seconds = transfer > 0 ? transfer : usual;
    if (isNew) {
      burns.queue.keep(0);
      keeping.reset();
      move.begin(slot.strayed(estimate, now) > tolerance.get() ? slotSeenAt + seconds : 0);
    } else if (move.hasArrived(now, slot.strayed(estimate, now) <= allowed)) {
      move.end();
      arrived.raise();
    } else if (!move.isUnderWay() && slot.strayed(estimate, now) > LOST * allowed) {
      burns.queue.keep(0);
      keeping.reset();
      move.begin(now + Math.min(seconds, usual));
    }
    if (!move.isUnderWay()) {
      keeping.review(now, estimate, allowed, interval);
    } else if (!move.isPlanning()) {
      Obstacles others = obstacles == null ? Obstacles.NONE : obstacles.latest();
      move.review(now, estimate, tolerance.get(), filter.daSigma(), others);
    }
    phaseChannel.set((move.isUnderWay() ? Phase.MOVING : Phase.KEEPING).ordinal());
  }

  /** Follows the slot, and returns true if it is one that was not taken up before. */
  private boolean takeSlot() {
    boolean isNew = slotTaken.get() != slotSeen;
    if (!slot.follow(slots.latest(), self, estimate, tolerance.get())) {
      if (isNew && slotRefused != slotSeen) {
        slotRefused = slotSeen;
        unholdable.raise();
      }
      return false;
    }
    slotTaken.set((double) slotSeen);
    for (int i = 0; i < heldSlot.length; i++) {
      heldSlot[i].track(slot.elements.get(i));
    }
    return isNew;
  }

  private void report(MoveGuidance.Result result, double now) {
    switch (result) {
      case NONE -> {}
      case FIRST, REVISED -> {
        double cost = move.planner.solver().cost();
        (result == MoveGuidance.Result.FIRST ? planned : revised).raise(cost, move.arrival());
        path.write().trace(move.course, move.planner.solver());
        if (!move.planner.passivelySafe()) {
          blocked.raise();
        }
      }
      case POSTPONED -> {
        postponed.raise(move.arrival());
        nextReview = now;
      }
      case ABANDONED -> {
        abandoned.raise();
        nextReview = now + estimate.period();
      }
    }
  }

  private void resume() {
    for (int i = 0; i < learned.length; i++) {
      filter.restore(ElementFilter.DRAG + i, learned[i].get(), learnedVariances[i].get());
    }
    slot.elements.set(Arrays.stream(heldSlot).mapToDouble(Retained::get).toArray());
  }
}
