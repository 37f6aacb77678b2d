package dev.skein.gnc.guidance.transfer;

import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.guidance.fuel.ImpulseResponse;
import dev.skein.gnc.guidance.fuel.Obstacles;
import dev.skein.gnc.guidance.fuel.Planner;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.Slot;
import dev.skein.gnc.signal.Slots;
import org.jspecify.annotations.Nullable;

/**
 * Makes one craft's path to its slot, in bounded steps. The burns are found on the linear motion,
 * flown through the whole gravity model, found again with what that showed and with the other craft
 * in the way, and then trimmed until the path ends on the slot. So a law that follows the path has
 * no error of the model to fight.
 */
final class PathPlanner {
  static final int CELLS = 208;

  /** The rest of the thrust is left for the law's feedback. */
  static final double THRUST_SHARE = 0.8;

  /** A move is at most this many pieces of the ephemeris, which is about 12 circular orbits. */
  private static final double MOST_PIECES = 192;

  /** A time that is too short for the thrust is stretched by this, until it will do. */
  static final double STRETCH = 1.2;

  static final int MOST_STRETCHES = 40;

  /** Burns are made gentle for the guard only until they take this share of the move. */
  private static final double LONGEST_BURNS = 0.1;

  private static final int MOST_TRIMS = 12;
  private static final int MOST_SKETCHES = 8;

  /**
   * Burns that miss by more than this, in m, are found again before any other craft is looked at.
   */
  private static final double WELL_SKETCHED = 50;

  /** In m; a velocity counts as what it moves in a piece of the ephemeris. */
  private static final double ARRIVED = 1e-4;

  private static final double NEARLY_ARRIVED = 0.1;

  /** How a job ended. */
  enum Result {
    READY(""),
    TOO_LONG("transfer_s is longer than the planner's limit of about 12 orbits"),
    TOO_FAR("the slot is too far off for this craft's thrust, or for the planner");

    final String reason;

    Result(String reason) {
      this.reason = reason;
    }
  }

  private enum Stage {
    LINEARISING,
    SKETCHING,
    FLYING_SKETCH,
    ROUTING,
    TRIMMING,
    COASTING,
    DONE
  }

  final Planner planner = new Planner(CELLS);

  private final int self;
  private final double acceleration;
  private final double gentle;
  private final double passiveSeconds;
  private final Ephemeris ephemeris;
  private final SlotForecast slots;
  private final LinearMotion motion;
  private final PathIntegrator flight;
  private final ThrustProfile profile = new ThrustProfile(planner.solver());
  private final Slot first = new Slot();
  private final Slot target = new Slot();
  private final Slot miss = new Slot();
  private final FormationFrame frame = new FormationFrame();
  private final double[] change = new double[ImpulseResponse.SIZE];
  private final double[] missed = new double[ImpulseResponse.SIZE];
  private Obstacles obstacles = Obstacles.NONE;
  private Stage stage = Stage.DONE;
  private Result result = Result.READY;
  private double from;
  private double start;
  private double end;
  private int stretches;
  private double limit;
  private int sketches;
  private int trims;

  PathPlanner(Craft craft) {
    self = craft.self();
    acceleration = THRUST_SHARE * craft.vehicle().maxForce() / craft.vehicle().mass();
    passiveSeconds = Neighbourhood.passiveHorizon(craft.configuration());
    gentle = Neighbourhood.gentleAcceleration(craft.configuration());
    ephemeris = new Ephemeris(craft.configuration().gravity());
    slots = new SlotForecast(craft.configuration(), ephemeris);
    motion = new LinearMotion(ephemeris);
    flight = new PathIntegrator(ephemeris);
  }

  /** Starts on the path of a craft that does not thrust, from its state and the frame now. */
  void coast(FormationFrame frameNow, double now, Slot state, double seconds) {
    ephemeris.follow(frameNow, now, now + seconds);
    flight.begin(state, now, Math.min(now + seconds, ephemeris.end()), null);
    stage = Stage.COASTING;
  }

  /** Gives the next move the frame, the slots and the other craft as they are now. */
  void survey(FormationFrame frameNow, double now, Slots slotsNow, Obstacles others) {
    ephemeris.follow(frameNow, now, now + 1);
    ephemeris.frame(now, frame);
    from = now;
    slots.update(slotsNow);
    obstacles = others;
  }

  /** Starts a move from a state at a time. It coasts until its thrust may start. */
  void move(Slot state, double stateTime, double thrustFrom, double arrival) {
    if (stateTime > from) {
      ephemeris.follow(frame, from, stateTime);
      ephemeris.frame(stateTime, frame);
    }
    Propagator.copy(state, first);
    from = stateTime;
    start = thrustFrom;
    end = arrival;
    stretches = 0;
    linearise();
  }

  /** Returns true once the job has a {@link #result}. */
  boolean step() {
    boolean finished =
        switch (stage) {
          case LINEARISING -> motion.step();
          case SKETCHING, ROUTING -> planner.step();
          case FLYING_SKETCH, TRIMMING, COASTING -> flight.step();
          case DONE -> false;
        };
    if (finished) {
      moveOn();
    }
    return stage == Stage.DONE;
  }

  Result result() {
    return result;
  }

  Path path() {
    return flight.path;
  }

  /** Later than was asked for, if that was too soon for the thrust. */
  double arrival() {
    return end;
  }

  double cost() {
    return profile.cost();
  }

  /** What a finished plan fails to do, if anything. */
  static @Nullable String shortcoming(Planner plan) {
    if (!plan.clear()) {
      return "keeps clear of the other craft";
    }
    return plan.passivelySafe() ? null : "is safe if thrust is lost";
  }

  private void linearise() {
    ephemeris.follow(frame, from, end + passiveSeconds);
    if (ephemeris.end() < end || ephemeris.pieces(end) > MOST_PIECES) {
      finish(stretches == 0 ? Result.TOO_LONG : Result.TOO_FAR);
      return;
    }
    slots.at(self, end, target);
    motion.begin(first);
    sketches = 0;
    stage = Stage.LINEARISING;
  }

  private void moveOn() {
    switch (stage) {
      case LINEARISING -> {
        motion.changeTo(target, end, change);
        limit = acceleration;
        planner.begin(motion, start, end, limit, change, Obstacles.NONE);
        stage = Stage.SKETCHING;
      }
      case SKETCHING -> flyOrStretch(Stage.FLYING_SKETCH);
      case FLYING_SKETCH -> route();
      case ROUTING -> flyOrStretch(Stage.TRIMMING);
      case TRIMMING -> trim();
      case COASTING, DONE -> finish(Result.READY);
    }
  }

  private void flyOrStretch(Stage next) {
    if (planner.feasible()) {
      profile.load();
      flight.begin(first, from, end, profile);
      trims = 0;
      stage = next;
    } else if (limit < acceleration) {
      limit = acceleration;
      planner.begin(motion, start, end, limit, change, obstacles);
      stage = Stage.ROUTING;
    } else if (stretches++ < MOST_STRETCHES) {
      end = start + STRETCH * (end - start);
      linearise();
    } else {
      finish(Result.TOO_FAR);
    }
  }

  private void route() {
    motion.fit(flight.path, planner.solver());
    boolean rough = measureMiss() > WELL_SKETCHED && ++sketches < MOST_SKETCHES;
    for (int i = 0; i < change.length; i++) {
      change[i] += missed[i];
    }
    double brisk = planner.solver().cost() / (LONGEST_BURNS * (end - start));
    limit = Math.min(acceleration, Math.max(gentle, brisk));
    planner.begin(motion, start, end, limit, change, rough ? Obstacles.NONE : obstacles);
    stage = rough ? Stage.SKETCHING : Stage.ROUTING;
  }

  private void trim() {
    double distance = measureMiss();
    if (distance < ARRIVED || trims++ == MOST_TRIMS || !Double.isFinite(distance)) {
      finish(distance < NEARLY_ARRIVED ? Result.READY : Result.TOO_FAR);
    } else {
      profile.trim(missed);
      flight.begin(first, from, end, profile);
    }
  }

  private double measureMiss() {
    SlotForecast.add(Propagator.copy(target, miss), -1, flight.state);
    motion.numbers(miss, end, missed);
    return miss.positionLvlh.norm() + miss.velocityLvlh.norm() * ephemeris.piece(end);
  }

  private void finish(Result how) {
    result = how;
    stage = Stage.DONE;
  }
}
