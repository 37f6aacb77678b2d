package dev.skein.gnc.guidance.transfer;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Gravity;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.Slot;

/** The formation frame in time to come, as its origin falls freely. */
final class Ephemeris {
  /** Enough for 25 circular orbits. */
  static final int CAPACITY = 400;

  /** An integrator takes this many steps to a piece. */
  static final int STEPS = 8;

  /** A piece between knots, in radians of orbit. */
  private static final double PIECE = 0.4;

  private static final int LEAST_PIECES = 4;

  private final Gravity gravity;
  private final Path origin = new Path(CAPACITY);
  private final RungeKutta integrator = new RungeKutta();
  private final RungeKutta.Field field;
  private final Slot state = new Slot();
  private final Vec3 restingPlace = new Vec3();

  Ephemeris(Gravity gravity) {
    this.gravity = gravity;
    field = (stage, position, velocity, result) -> gravity.acceleration(position, result);
  }

  /** Predicts from the frame at one time to another, or as far as there is room for. */
  void follow(FormationFrame frame, double from, double until) {
    restingPlace.set(frame.positionEci);
    Vec3 position = state.positionLvlh.set(frame.positionEci);
    Vec3 velocity = state.velocityLvlh.set(frame.velocityEci);
    origin.count = 0;
    double time = from;
    while (true) {
      Vec3 pull = gravity.acceleration(position, state.accelerationLvlh);
      origin.add(time, position, velocity, pull, pull);
      if (time >= until || origin.isFull()) {
        return;
      }
      double piece = (until - from) / LEAST_PIECES;
      if (!gravity.isNone()) {
        double radius = position.norm();
        double speed = Math.max(velocity.norm(), Math.sqrt(gravity.mu() / radius));
        piece = Math.min(piece, PIECE * radius / speed);
        for (int step = 0; step < 2 * STEPS; step++) {
          integrator.advance(field, position, velocity, piece / (2 * STEPS));
        }
      }
      time += piece;
    }
  }

  /** Minus infinity before the first {@link #follow}. */
  double start() {
    return origin.count == 0 ? Double.NEGATIVE_INFINITY : origin.start();
  }

  double end() {
    return origin.count == 0 ? Double.NEGATIVE_INFINITY : origin.end();
  }

  /** The length of the piece that holds a time. They are shortest where the orbit is quickest. */
  double piece(double time) {
    int knot = Math.min(origin.knotAt(time), origin.count - 2);
    return origin.time(knot + 1) - origin.time(knot);
  }

  /** How many pieces have passed by a time. */
  double pieces(double time) {
    int knot = origin.knotAt(time);
    return knot + (time - origin.time(knot)) / piece(time);
  }

  /** Writes the frame at a time, and returns it. */
  FormationFrame frame(double time, FormationFrame result) {
    if (gravity.isNone()) {
      result.valid = true;
      result.positionEci.set(restingPlace);
    } else {
      origin.at(time, state);
      result.follow(gravity, state.positionLvlh, state.velocityLvlh);
    }
    return result;
  }
}
