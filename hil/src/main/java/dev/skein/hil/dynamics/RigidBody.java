package dev.skein.hil.dynamics;

import dev.skein.hil.geometry.Matrix;
import dev.skein.hil.geometry.Quaternion;
import dev.skein.hil.geometry.Vector;

/** The rotation of a body that carries wheels: Euler's equations, by classical Runge-Kutta. */
public final class RigidBody {
  /** An attitude and a rate, or their derivatives. */
  private static final class State {
    final Quaternion attitude = new Quaternion();
    final Vector rate = new Vector();

    State set(State other) {
      attitude.set(other.attitude);
      rate.set(other.rate);
      return this;
    }

    State plus(double weight, State other) {
      attitude.plus(weight, other.attitude);
      rate.plus(weight, other.rate);
      return this;
    }
  }

  private final Matrix inertia;
  private final Matrix inverseInertia;
  private final Trajectory orbit;
  private final double gradientMu;
  private final State now = new State();
  private final Matrix bodyToEci = new Matrix();
  private final Vector wheelMomentum = new Vector();

  private final State trial = new State();
  private final State k1 = new State();
  private final State k2 = new State();
  private final State k3 = new State();
  private final State k4 = new State();
  private final Quaternion halfway = new Quaternion();
  private final Matrix trialAxes = new Matrix();
  private final Vector radial = new Vector();
  private final Vector work = new Vector();

  /** The gravity gradient is that of {@code gradientMu} along the orbit; 0 leaves it out. */
  RigidBody(Matrix inertia, Quaternion attitude, Vector rate, Trajectory orbit, double gradientMu) {
    this.inertia = inertia;
    this.orbit = orbit;
    this.gradientMu = gradientMu;
    inverseInertia = inertia.symmetricInverse();
    bodyToEci.set(now.attitude.set(attitude));
    now.rate.set(rate);
  }

  /** From body to EME2000. Read it only. */
  public Quaternion attitude() {
    return now.attitude;
  }

  /** Read it only. */
  public Matrix bodyToEci() {
    return bodyToEci;
  }

  /** Read it only. */
  public Vector rateBody() {
    return now.rate;
  }

  /** A bound on the angle turned in the next h seconds. */
  double turnWithin(double h, Loads loads) {
    work.set(loads.torqueBody).minus(loads.wheelTorqueBody).apply(inverseInertia);
    return h * (now.rate.length() + h * work.length());
  }

  /** Moves on by h seconds. The orbit must still be at the step's start. */
  void step(double h, Loads loads) {
    derive(0, now, loads, k1);
    derive(h / 2, trial.set(now).plus(h / 2, k1), loads, k2);
    derive(h / 2, trial.set(now).plus(h / 2, k2), loads, k3);
    derive(h, trial.set(now).plus(h, k3), loads, k4);
    halfway.set(now.attitude).plus(h / 4, k1.attitude).plus(-h / 4, k4.attitude);
    now.plus(h / 6, k1.plus(2, k2).plus(2, k3).plus(1, k4));
    bodyToEci.set(now.attitude.toUnit());
    wheelMomentum.plus(h, loads.wheelTorqueBody);
  }

  /**
   * The attitude halfway through the last step, on the cubic through its ends. Good until the next
   * call.
   */
  Matrix bodyToEciHalfway() {
    return trialAxes.set(trial.attitude.set(halfway).plus(1, now.attitude).toUnit());
  }

  /** I w' = torque - h' + (I w + h) x w, and q' = q w / 2. */
  private void derive(double elapsed, State at, Loads loads, State slope) {
    slope.attitude.set(at.attitude).times(at.rate, 0).times(0.5);
    slope.rate.set(at.rate).apply(inertia).plus(wheelMomentum).plus(elapsed, loads.wheelTorqueBody);
    slope.rate.cross(at.rate).plus(loads.torqueBody).minus(loads.wheelTorqueBody);
    if (gradientMu > 0) {
      slope.rate.plus(gravityGradient(elapsed, at.attitude));
    }
    slope.rate.apply(inverseInertia);
  }

  /** 3 mu / r^3 (u x I u), with u the unit vector from the Earth in body axes. */
  private Vector gravityGradient(double elapsed, Quaternion attitude) {
    radial.set(orbit.positionEci()).plus(elapsed, orbit.velocityEci());
    radial.plus(elapsed * elapsed / 2, orbit.naturalAcceleration(work));
    double r = radial.length();
    radial.applyTransposed(trialAxes.set(attitude)).toUnit();
    return radial.cross(work.set(radial).apply(inertia)).times(3 * gradientMu / (r * r * r));
  }
}
