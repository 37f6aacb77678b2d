package dev.skein.hil.dynamics;

import dev.skein.hil.environment.Gravity;
import dev.skein.hil.geometry.Vector;

/**
 * The path of a centre of mass in EME2000, by the fourth-order Runge-Kutta-Nystrom rule on
 * Simpson's points. Its last evaluation of gravity is the next step's first.
 */
public final class Trajectory {
  private final Gravity gravity;
  private final CompensatedSum position = new CompensatedSum();
  private final CompensatedSum velocity = new CompensatedSum();
  private final Vector gravityNow = new Vector();
  private final Vector first = new Vector();
  private final Vector middle = new Vector();
  private final Vector work = new Vector();

  Trajectory(Gravity gravity, Vector positionEci, Vector velocityEci) {
    this.gravity = gravity;
    position.value.set(positionEci);
    velocity.value.set(velocityEci);
    gravity.acceleration(positionEci, gravityNow);
  }

  /** Read it only. */
  public Vector positionEci() {
    return position.value;
  }

  /** Read it only. */
  public Vector velocityEci() {
    return velocity.value;
  }

  Vector naturalAcceleration(Vector result) {
    return result.set(gravityNow);
  }

  /** Moves on by h seconds, under nature and a push. */
  void step(double h, Samples push) {
    first.set(gravityNow).plus(push.start);
    work.set(positionEci()).plus(h / 2, velocityEci()).plus(h * h / 8, first);
    gravity.acceleration(work, middle).plus(push.middle);
    position.add(work.set(first).plus(2, middle).times(h / 6).plus(velocityEci()).times(h));
    gravity.acceleration(positionEci(), gravityNow);
    velocity.add(work.set(first).plus(4, middle).plus(gravityNow).plus(push.end).times(h / 6));
  }
}
