package dev.skein.gnc.guidance.fuel;

import static dev.skein.gnc.guidance.fuel.ImpulseResponse.SIZE;

import dev.skein.fsw.math.Vec3;

/**
 * Searches a plan for a loss of thrust after which the craft would drift too near one that cannot
 * dodge, and makes a cut at the worst of each leg. A leg is a burning cell and the coast after it.
 * A loss part way through a burn gives a drift between those before and after it, so each leg
 * sweeps a surface, which is searched in flat patches.
 */
final class CoastScan {
  private static final int SAMPLES = 128;
  private static final int SAMPLES_A_STEP = 16;

  /** A long burn is searched in legs of this many cells. */
  private static final int CELLS_A_LEG = 4;

  /** A new plan can slip between the times that are cut, so each round asks for more room. */
  private static final double GROWTH = 0.1;

  /** A cut is made again for a loss this share of the move earlier, for the same reason. */
  private static final double EARLIER = 1.0 / 12;

  private enum Stage {
    FIRST_COAST,
    LAST_COAST,
    LEGS
  }

  private final FuelSolver solver;
  private final Cuts cuts;
  private final double[] before = new double[SIZE];
  private final double[] after = new double[SIZE];
  private final Vec3 centre = new Vec3();
  private final Vec3 corner = new Vec3();
  private final Vec3 lastCorner = new Vec3();
  private final Vec3 sweep = new Vec3();
  private final Vec3 lastSweep = new Vec3();
  private final Vec3 along = new Vec3();
  private final Vec3 nearest = new Vec3();
  private final Vec3 worstOffset = new Vec3();
  private final Vec3 worstMotion = new Vec3();
  private final Vec3 facing = new Vec3();
  private boolean staysShort;
  private double deepest;
  private double deepestTime;
  private double deepestLoss;
  private Stage stage = Stage.LEGS;
  private double start;
  private double end;
  private int other;
  private int cell;
  private int sample;
  private double burnStart;
  private double burnEnd;
  private double coastEnd;

  /** The most that can be asked for, as a multiple of the passive distance. */
  private double room;

  private double excess;

  private double worstShare;
  private double worstKept;
  private double worstLoss;
  private double worstTime;

  CoastScan(FuelSolver solver, Cuts cuts) {
    this.solver = solver;
    this.cuts = cuts;
  }

  /**
   * @param stayShort whether every cut faces the move's end, so that no drift passes the other
   *     craft; else each takes the nearest way round
   * @param round how many plans have been cut already
   */
  void begin(double from, double to, Obstacles obstacles, boolean stayShort, int round) {
    excess = 1 + GROWTH * round;
    staysShort = stayShort;
    start = from;
    end = to;
    other = -1;
    nextCraft(obstacles);
  }

  /** Returns true when every leg has been searched for every such craft. */
  boolean step(Course course, Obstacles obstacles) {
    if (other >= obstacles.count()) {
      return true;
    }
    double spacing = (coastEnd + obstacles.passiveSeconds() - burnStart) / SAMPLES;
    for (int i = 0; i < SAMPLES_A_STEP && sample <= SAMPLES; i++, sample++) {
      double time = burnStart + sample * spacing;
      if (!obstacles.position(other, time, centre)) {
        sample = SAMPLES;
      } else {
        // Past the horizon of a loss in the burn, only the drift after the whole burn counts.
        boolean sweeps = time - spacing < burnEnd + obstacles.passiveSeconds();
        course.position(time, sweeps ? before : after, corner);
        course.position(time, after, sweep).subtract(corner);
        corner.subtract(centre);
        if (!sweeps) {
          lastCorner.add(lastSweep);
          lastSweep.zero();
        }
        if (sample > 0) {
          double drifted = Math.min(obstacles.passiveSeconds(), time - burnStart);
          searchPatch(time - spacing, spacing, obstacles.passiveDistance(drifted));
        }
        if (stage == Stage.LAST_COAST && sample == 0) {
          facing.set(corner).normalize();
        }
        noteDepth(time);
        lastCorner.set(corner);
        lastSweep.set(sweep);
      }
    }
    if (sample > SAMPLES) {
      endLeg(course, obstacles);
    }
    return false;
  }

  /**
   * Finds the point of lastCorner + s along + u sweep nearest the centre, for s and u in [0, 1].
   */
  private void searchPatch(double time, double spacing, double kept) {
    double s = 0.5;
    double u = 0.5;
    for (int pass = 0; pass < 2; pass++) {
      along.setDifference(corner, lastCorner).addScaled(u, sweep).addScaled(-u, lastSweep);
      Vec3 side = centre.set(lastSweep).scale(1 - s).addScaled(s, sweep);
      Vec3 origin = point(s, u).addScaled(-s, along).addScaled(-u, side);
      double both = along.dot(side);
      s =
          share(
              both * origin.dot(side) - side.dot(side) * origin.dot(along),
              along.dot(along) * side.dot(side) - both * both);
      u = share(-origin.dot(side) - s * both, side.dot(side));
      s = share(-origin.dot(along) - u * both, along.dot(along));
    }
    double distance = point(s, u).norm();
    if (distance / kept < worstShare) {
      worstShare = distance / kept;
      worstKept = kept;
      worstTime = time + s * spacing;
      worstLoss = sweep.maxAbs() == 0 ? burnEnd : burnStart + u * (burnEnd - burnStart);
      worstOffset.set(nearest);
      worstMotion.set(along).scale(s % 1 == 0 ? 0 : 1);
      if (u % 1 != 0 && s % 1 != 0 && distance < 1e-6) {
        // The surface goes through the centre; the way out is square to it.
        worstOffset.setCross(along, sweep).normalize();
      }
    }
  }

  private void noteDepth(double time) {
    double swept = sweep.dot(facing);
    double depth = corner.dot(facing) + Math.min(0, swept);
    if (depth < deepest) {
      deepest = depth;
      deepestTime = time;
      deepestLoss = swept > 0 ? burnStart : burnEnd;
    }
  }

  private Vec3 point(double s, double u) {
    return nearest
        .set(lastCorner)
        .addScaled(u, lastSweep)
        .scale(1 - s)
        .addScaled(s, corner)
        .addScaled(s * u, sweep);
  }

  private static double share(double part, double whole) {
    return whole > 0 ? Math.max(0, Math.min(1, part / whole)) : 0;
  }

  private void endLeg(Course course, Obstacles obstacles) {
    if (stage == Stage.LEGS) {
      if (staysShort) {
        worstTime = deepestTime;
        worstLoss = deepestLoss;
        worstOffset.set(facing);
        worstMotion.zero();
      }
      if (worstShare < Math.min(1, room) && obstacles.position(other, worstTime, centre)) {
        cut(course, obstacles.passiveSeconds());
      }
    } else {
      // No plan can be safer than the courses that it starts and ends on.
      room = Math.min(room, worstShare / (Cuts.STANDOFF * Cuts.STANDOFF));
    }
    if (stage == Stage.FIRST_COAST) {
      stage = Stage.LAST_COAST;
      leg(Math.nextUp(end), Math.nextUp(end), end);
    } else {
      stage = Stage.LEGS;
      nextLeg(obstacles);
    }
  }

  private void cut(Course course, double horizon) {
    double loss = Math.min(worstTime, Math.max(worstLoss, worstTime - horizon));
    double kept = Math.min(excess, room) * worstKept;
    Vec3 normal = Cuts.across(worstOffset, worstMotion);
    cuts.add(course, loss, worstTime, centre, normal, kept);
    double back = EARLIER * (end - start);
    if (staysShort && loss - back > start) {
      cuts.add(
          course, loss - back, Math.min(worstTime, loss - back + horizon), centre, normal, kept);
    }
  }

  private void nextCraft(Obstacles obstacles) {
    do {
      other++;
    } while (other < obstacles.count() && !obstacles.cannotDodge(other));
    stage = Stage.FIRST_COAST;
    room = Double.POSITIVE_INFINITY;
    cell = 0;
    leg(start, start, start);
  }

  private void nextLeg(Obstacles obstacles) {
    skipIdleCells();
    if (cell == solver.cells()) {
      nextCraft(obstacles);
      return;
    }
    int first = cell;
    while (cell < solver.cells() && cell - first < CELLS_A_LEG && burns(cell)) {
      cell++;
    }
    double to = Math.nextUp(solver.cellEnd(cell - 1));
    skipIdleCells();
    leg(solver.cellStart(first), to, cell == solver.cells() ? to : solver.cellStart(cell));
  }

  private void skipIdleCells() {
    while (cell < solver.cells() && !burns(cell)) {
      cell++;
    }
  }

  private boolean burns(int index) {
    return solver.cellDeltaV(index).maxAbs() > 0;
  }

  private void leg(double from, double to, double coastsUntil) {
    burnStart = from;
    burnEnd = to;
    coastEnd = coastsUntil;
    solver.changeBefore(from, before);
    solver.changeBefore(to, after);
    sample = 0;
    worstShare = Double.POSITIVE_INFINITY;
    deepest = Double.POSITIVE_INFINITY;
  }
}
