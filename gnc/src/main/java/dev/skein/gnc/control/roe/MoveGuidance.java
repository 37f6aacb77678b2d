package dev.skein.gnc.control.roe;

import dev.skein.fsw.component.Retained;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.elements.RelativeElements;
import dev.skein.gnc.guidance.fuel.FuelSolver;
import dev.skein.gnc.guidance.fuel.Obstacles;
import dev.skein.gnc.guidance.fuel.Planner;
import java.util.function.Function;

/**
 * Flies a move by a least-fuel plan, and plans again whenever the old plan would miss.
 *
 * <p>Near the end, even a small miss is dear to mend in the time that is left. A new plan is taken
 * only if it costs about what the miss is worth; if not, station keeping mends it afterwards.
 */
final class MoveGuidance {
  /** What became of a plan. */
  enum Result {
    NONE,
    FIRST,
    REVISED,
    /** The move cannot end on time, or only at great cost, and has been given longer. */
    POSTPONED,
    /** No time would do. */
    ABANDONED
  }

  /** The move under way. The plan itself is made afresh after a restart. */
  record Memory(Retained arrival, Retained firstCost, Retained costLeft) {
    static Memory of(Function<String, Retained> declare) {
      return new Memory(
          declare.apply("arrival"), declare.apply("firstCost"), declare.apply("costLeft"));
    }
  }

  /** In orbits. A move that is longer is cut too coarsely. */
  static final int LONGEST = 64;

  private static final int CELLS_AN_ORBIT = 32;
  private static final int FEWEST_CELLS = 192;
  private static final int MOST_CELLS = 1024;

  /** In s. No orbit of the Earth is shorter. */
  private static final double SHORTEST_ORBIT = 5000;

  /** The solver's steps in each second, and the time that a plan is usually ready in. */
  private static final double STEPS_A_SECOND = 200;

  private static final int MOST_STEPS_A_CYCLE = 200;
  private static final double PLANNING_SECONDS = 10;

  /** In tolerances: a miss that is worth a new plan. */
  private static final double NOTABLE_MISS = 0.2;

  // Shares of the first plan's cost: what arriving within tolerance is worth, and a miss so great
  // that the old plan is of no use.
  private static final double PUNCTUALITY = 0.03;
  private static final double RUINOUS_MISS = 0.1;

  /** Cells that point within 3 degrees are flown as one burn. */
  private static final double ALIKE = 0.9986;

  final Planner planner;
  final ElementCourse course = new ElementCourse();
  private final BurnExecutor burns;
  private final SlotOrbit slot;
  private final Memory memory;
  private final int steps;
  private final Coast forecast = new Coast();
  private final RelativeElements miss = new RelativeElements();
  private final double[] change = new double[RelativeElements.SIZE];
  private final Vec3 piece = new Vec3();
  private boolean hasPlan;
  private boolean wasClear;
  private boolean wasSafe;
  private boolean planning;
  private int conflicts;

  // Of the plan being made: its start, the last old burn that is kept, and the most it may cost.
  private double from;
  private double keptUntil;
  private double budget;
  private boolean oldPlanServes;

  MoveGuidance(BurnExecutor burns, SlotOrbit slot, Memory memory, int cells, double period) {
    this.burns = burns;
    this.slot = slot;
    this.memory = memory;
    planner = new Planner(cells);
    steps = (int) Math.min(MOST_STEPS_A_CYCLE, Math.ceil(STEPS_A_SECOND * period));
  }

  /** How finely to cut moves that take so many seconds. */
  static int cells(double seconds) {
    return (int)
        Math.max(FEWEST_CELLS, Math.min(MOST_CELLS, CELLS_AN_ORBIT * seconds / SHORTEST_ORBIT));
  }

  boolean isUnderWay() {
    return arrival() > 0;
  }

  /** Whether the plan being flown keeps clear of other craft, even if the thrust fails. */
  boolean hasSafePlan() {
    return hasPlan && wasSafe;
  }

  boolean isPlanning() {
    return planning;
  }

  double arrival() {
    return memory.arrival.get();
  }

  void begin(double arrival) {
    memory.arrival.set(arrival);
    memory.firstCost.set(0);
    forgetPlan();
  }

  void end() {
    begin(0);
  }

  /** For when the queue has been emptied. */
  void forgetPlan() {
    hasPlan = false;
    planning = false;
  }

  /** How many of the queue's burns will be flown whatever the plan being made says. */
  int released() {
    int count = 0;
    while (count < burns.queue.size() && !(planning && burns.queue.time(count) > keptUntil)) {
      count++;
    }
    return count;
  }

  /** A move whose plan was lost may have been finished all the same, as by another law. */
  boolean hasArrived(double now, boolean onSlot) {
    boolean flown = hasPlan && burns.queue.size() == 0 && !burns.isBurning();
    return isUnderWay() && now >= arrival() && (flown || (!hasPlan && onSlot));
  }

  /** Begins a plan if one is needed. {@code daSigma} tells a miss from the estimate's noise. */
  void review(double now, Coast estimate, double tolerance, double daSigma, Obstacles obstacles) {
    BurnQueue queue = burns.queue;
    from = now + burns.notice() + PLANNING_SECONDS;
    int kept = 0;
    while (kept < queue.size()
        && queue.time(kept) - burns.duration(queue.deltaV(kept).norm()) / 2 < from) {
      kept++;
    }
    keptUntil = kept == 0 ? Double.NEGATIVE_INFINITY : queue.time(kept - 1);
    from = Math.max(from, burns.busyUntil(now, kept));
    double n = estimate.drift.meanMotion();
    double firstCost = memory.firstCost.get();
    oldPlanServes = false;
    if (hasPlan) {
      memory.costLeft.track(queue.cost(0) + burns.unfired());
      slot.error(burns.addBurns(now, queue.size(), forecast.set(estimate)), arrival(), miss);
      double dlSigma = 1.5 * n * (arrival() - now) * daSigma;
      double across = Math.max(miss.eccentricity(), miss.inclination());
      double noticed =
          Math.max(
              Math.max(across, Math.abs(miss.da)) - 2 * daSigma,
              (Math.abs(miss.dl) - 2 * dlSigma) / SlotOrbit.DL_TOLERANCES);
      boolean yields = obstacles.conflicts() != conflicts;
      if (arrival() - from < estimate.period() / CELLS_AN_ORBIT
          || (noticed < NOTABLE_MISS * tolerance && !yields)) {
        return;
      }
      // Separate burns would mend it for this, given an orbit.
      double worth =
          n * (miss.inclination() + (miss.eccentricity() + Math.abs(miss.da)) / 2)
              + 2 * Math.abs(miss.dl) / (3 * estimate.period());
      double punctuality = noticed > tolerance ? PUNCTUALITY * firstCost : 0;
      budget = yields ? Double.POSITIVE_INFINITY : queue.cost(kept) + 2 * worth + punctuality;
      oldPlanServes = !yields && worth < RUINOUS_MISS * firstCost + 2 * n * tolerance;
    } else if (firstCost > 0) {
      budget = memory.costLeft.get() + RUINOUS_MISS * firstCost + 2 * n * tolerance;
    } else {
      budget = Double.POSITIVE_INFINITY;
    }
    conflicts = obstacles.conflicts();
    burns.addBurns(now, kept, course.coast.set(estimate));
    // A time that is already past leaves no plan, and is put off like any that is too short.
    double end = Math.max(arrival(), from + 1);
    double acceleration = BurnExecutor.PLANNED_SHARE * burns.acceleration();
    planner.begin(course, from, end, acceleration, course.aim(slot, end, change), obstacles);
    planning = true;
  }

  /** Does one cycle's share of the plan being made. */
  Result work() {
    for (int i = 0; i < steps && planning; i++) {
      if (planner.step()) {
        int kept = released();
        planning = false;
        return judge(kept);
      }
    }
    return Result.NONE;
  }

  private Result judge(int kept) {
    double cost = planner.solver().cost();
    boolean good = planner.feasible() && cost <= budget;
    if (oldPlanServes && (!good || (wasClear && !planner.clear()))) {
      return Result.NONE;
    }
    burns.queue.keep(kept);
    if (!good) {
      double orbit = course.coast.period();
      double left = Math.max(0, arrival() - from);
      boolean hopeless = left >= (LONGEST - 1) * orbit;
      begin(hopeless ? 0 : from + Math.min(LONGEST * orbit, left + Math.max(orbit, left / 2)));
      return hopeless ? Result.ABANDONED : Result.POSTPONED;
    }
    queueCells();
    hasPlan = true;
    wasClear = planner.clear();
    wasSafe = planner.passivelySafe();
    memory.costLeft.set(burns.queue.cost(0) + burns.unfired());
    if (memory.firstCost.get() > 0) {
      return Result.REVISED;
    }
    memory.firstCost.set(cost);
    return Result.FIRST;
  }

  /** A long burn is cut into pieces, as the plan can be changed only between burns. */
  private void queueCells() {
    FuelSolver plan = planner.solver();
    BurnQueue queue = burns.queue;
    double longest = course.coast.period() / 12;
    int open = -1;
    double openedAt = 0;
    for (int cell = 0; cell < plan.cells(); cell++) {
      double size = piece.set(plan.cellDeltaV(cell)).norm();
      double middle = (plan.cellStart(cell) + plan.cellEnd(cell)) / 2;
      if (size == 0) {
        open = -1;
      } else if (open >= 0
          && middle - openedAt < longest
          && piece.dot(queue.deltaV(open)) > ALIKE * size * queue.deltaV(open).norm()) {
        queue.merge(open, middle, piece);
      } else if (burns.rounded(size) > 0) {
        open = queue.add(middle, piece.scale(burns.rounded(size) / size));
        openedAt = middle;
      }
    }
  }
}
