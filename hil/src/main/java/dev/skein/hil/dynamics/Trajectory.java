package dev.skein.hil.dynamics;

import dev.skein.hil.environment.Gravity;
import dev.skein.hil.geometry.Vector;
import org.jspecify.annotations.Nullable;

/** The path of a centre of mass in EME2000, by Nystrom's fourth-order rule with three stages. */
public final class Trajectory {
  private final Gravity gravity;
  private final @Nullable InterpolatedPerturbation perturbing;
  private final CompensatedSum position = new CompensatedSum();
  private final CompensatedSum velocity = new CompensatedSum();
  private final Vector natureNow = new Vector();
  private final Samples stages = new Samples();
  private final Vector work = new Vector();

  Trajectory(
      Gravity gravity,
      @Nullable InterpolatedPerturbation perturbing,
      Vector positionEci,
      Vector velocityEci) {
    this.gravity = gravity;
    this.perturbing = perturbing;
    position.value.set(positionEci);
    velocity.value.set(velocityEci);
    nature(0, positionEci, natureNow);
  }

  /** Read it only. */
  public Vector positionEci() {
    return position.value;
  }

  /** Read it only. */
  public Vector velocityEci() {
    return velocity.value;
  }

  /** Without thrust and the random disturbance. */
  Vector naturalAcceleration(Vector result) {
    return result.set(natureNow);
  }

  void beginSecond(double mass) {
    if (perturbing != null) {
      perturbing.beginSecond(this, mass);
    }
  }

  /** Moves on by h seconds, under nature and a push. */
  void step(double h, Samples push) {
    Vector first = stages.start.set(natureNow).plus(push.start);
    work.set(positionEci()).plus(h / 2, velocityEci()).plus(h * h / 8, first);
    Vector middle = nature(h / 2, work, stages.middle).plus(push.middle);
    work.set(positionEci()).plus(h, velocityEci()).plus(h * h / 2, middle);
    Vector last = nature(h, work, stages.end).plus(push.end);
    position.add(work.set(first).plus(2, middle).times(h / 6).plus(velocityEci()).times(h));
    velocity.add(work.set(first).plus(4, middle).plus(last).times(h / 6));
    nature(h, positionEci(), natureNow);
    if (perturbing != null) {
      perturbing.pass(h);
    }
  }

  private Vector nature(double ahead, Vector at, Vector result) {
    gravity.acceleration(at, result);
    if (perturbing != null) {
      perturbing.addTo(result, ahead);
    }
    return result;
  }
}
