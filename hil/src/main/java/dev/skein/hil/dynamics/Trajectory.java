package dev.skein.hil.dynamics;

import dev.skein.hil.environment.Gravity;
import dev.skein.hil.geometry.Vector;

/** The path of a centre of mass in EME2000, by Nystrom's fourth-order rule with three stages. */
public final class Trajectory {
  private final Gravity gravity;
  private final CompensatedSum position = new CompensatedSum();
  private final CompensatedSum velocity = new CompensatedSum();
  private final Vector gravityNow = new Vector();
  private final Vector first = new Vector();
  private final Vector middle = new Vector();
  private final Vector last = new Vector();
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
    work.set(positionEci()).plus(h, velocityEci()).plus(h * h / 2, middle);
    gravity.acceleration(work, last).plus(push.end);
    position.add(work.set(first).plus(2, middle).times(h / 6).plus(velocityEci()).times(h));
    velocity.add(work.set(first).plus(4, middle).plus(last).times(h / 6));
    gravity.acceleration(positionEci(), gravityNow);
  }
}
