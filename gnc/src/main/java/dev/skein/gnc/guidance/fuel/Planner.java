package dev.skein.gnc.guidance.fuel;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A least-fuel plan that goes round other craft. It solves with no regard to them, then cuts off
 * each pass that is too near and solves again, until none is. It first goes round each craft on the
 * side that it was nearer to. If that is dear it tries passing them all on one side, for each of
 * six, and takes the cheapest. That need not be the cheapest there is.
 */
@Internal
public final class Planner {
  private static final int MOST_ROUNDS = 30;

  /** A way round that costs no more than this times the lower bound is taken at once. */
  private static final double CHEAP = 1.1;

  /** The nearer side, and then each way along each axis. */
  private static final int SIDES = 7;

  /** What a plan is held to. When no plan is found, the next is tried. */
  private enum Aim {
    DRIFTS_ROUND,
    DRIFTS_SHORT,
    KEEPS_OUT,
    ARRIVES
  }

  private enum Stage {
    SOLVING,
    PASSES,
    COASTS,
    RECALLING,
    DONE
  }

  private final FuelSolver solver;
  private final Cuts cuts;
  private final Cuts bestCuts;
  private final Vec3 lean = new Vec3();
  private final KeepOutScan passes;
  private final CoastScan coasts;
  private final double[] wanted = new double[ImpulseResponse.SIZE];
  private @Nullable Course course;
  private Obstacles obstacles = Obstacles.NONE;
  private double start;
  private double end;
  private Aim aim = Aim.ARRIVES;
  private Stage stage = Stage.DONE;
  private int round;
  private int side;
  private boolean passesNear;
  private double bestCost;

  /** The cells are as for a {@link FuelSolver}. */
  public Planner(int cells) {
    solver = new FuelSolver(cells);
    cuts = new Cuts(solver);
    bestCuts = new Cuts(solver);
    passes = new KeepOutScan(solver, cuts);
    coasts = new CoastScan(solver, cuts);
  }

  /** Starts a plan. The course must stay as it is until {@link #step} returns true. */
  public void begin(
      Course motion,
      double from,
      double to,
      double maxAcceleration,
      double[] change,
      Obstacles others) {
    course = motion;
    start = from;
    end = to;
    obstacles = others;
    System.arraycopy(change, 0, wanted, 0, wanted.length);
    solver.begin(motion, from, to, maxAcceleration);
    tryFor(Aim.DRIFTS_ROUND);
  }

  /** Does a small, bounded part of the work, and returns true once the plan is ready. */
  public boolean step() {
    if (course == null) {
      return true;
    }
    switch (stage) {
      case SOLVING -> {
        if (solver.step()) {
          solved();
        }
      }
      case PASSES -> {
        if (passes.step(course, obstacles)) {
          passesSearched();
        }
      }
      case COASTS -> {
        if (coasts.step(course, obstacles)) {
          searched();
        }
      }
      case RECALLING -> stage = solver.step() ? Stage.DONE : stage;
      case DONE -> {}
    }
    return stage == Stage.DONE;
  }

  /** Holds the plan's burns and cost. */
  public FuelSolver solver() {
    return solver;
  }

  /** False if the time is too short for the thrust. The plan is then the nearest miss. */
  public boolean feasible() {
    return solver.feasible();
  }

  /** False if no way round was found. The plan then pays no regard to other craft. */
  public boolean clear() {
    return aim != Aim.ARRIVES;
  }

  /** False if no way was found on which a loss of thrust is safe too. */
  public boolean passivelySafe() {
    return aim == Aim.DRIFTS_ROUND || aim == Aim.DRIFTS_SHORT;
  }

  /** No plan costs less, even with no other craft in the way. */
  public double lowerBound() {
    return solver.lowerBound();
  }

  private void tryFor(Aim next) {
    aim = next;
    bestCost = Double.POSITIVE_INFINITY;
    passesNear = false;
    trySide(0);
  }

  private void trySide(int next) {
    side = next;
    lean.zero();
    if (side > 0) {
      lean.setAxis((side - 1) / 2, side % 2 == 0 ? -1 : 1);
    }
    round = 0;
    cuts.clear();
    solve();
  }

  private void solve() {
    cuts.impose();
    solver.solve(wanted);
    stage = Stage.SOLVING;
  }

  private void solved() {
    if (round > 0 && (!solver.feasible() || solver.cost() >= bestCost)) {
      endSide();
    } else if (!solver.feasible() || aim == Aim.ARRIVES || obstacles.count() == 0) {
      stage = Stage.DONE;
    } else {
      cuts.found = 0;
      passes.begin(start, end, lean);
      stage = Stage.PASSES;
    }
  }

  private void passesSearched() {
    passesNear |= cuts.found > 0;
    if (watchesCoasts()) {
      coasts.begin(start, end, obstacles, aim == Aim.DRIFTS_SHORT, round);
      stage = Stage.COASTS;
    } else {
      searched();
    }
  }

  private void searched() {
    if (cuts.found > 0 && ++round < MOST_ROUNDS) {
      solve();
    } else if (cuts.found > 0) {
      endSide();
    } else if (!passesNear || solver.cost() <= CHEAP * solver.lowerBound()) {
      stage = Stage.DONE;
    } else {
      bestCost = solver.cost();
      bestCuts.set(cuts);
      endSide();
    }
  }

  private void endSide() {
    if (passesNear && side + 1 < SIDES) {
      trySide(side + 1);
    } else if (bestCost < Double.POSITIVE_INFINITY) {
      bestCuts.impose();
      solver.solve(wanted);
      stage = Stage.RECALLING;
    } else {
      giveUp();
    }
  }

  private void giveUp() {
    if (watchesCoasts()) {
      tryFor(aim == Aim.DRIFTS_ROUND ? Aim.DRIFTS_SHORT : Aim.KEEPS_OUT);
    } else {
      tryFor(Aim.ARRIVES);
    }
  }

  private boolean watchesCoasts() {
    return passivelySafe() && obstacles.passiveSeconds() > 0;
  }
}
