package dev.skein.hil.dynamics;

import dev.skein.fsw.api.Internal;
import dev.skein.hil.almanac.Sky;
import dev.skein.hil.geometry.Matrix;
import dev.skein.hil.geometry.Vector;
import dev.skein.hil.noise.Noise;

/** The true state of one spacecraft. */
public final class Spacecraft {
  /** Radians in one step of the integrator, which keeps its error near 1e-13 rad a step. */
  private static final double LARGEST_TURN = 0.02;

  /** Bounds the work for a craft that spins out of control. */
  private static final int MOST_STEPS = 500;

  /** Radians in one step beyond which Runge-Kutta's rule is unstable. */
  private static final double UNSTABLE_TURN = 2 * Math.sqrt(2);

  private final Trajectory orbit;
  private final RigidBody body;
  private final Sky sky;
  private final Noise buffeting;
  private final double disturbanceSigma;
  private final Vector disturbanceEci = new Vector();
  private final Vector positionLvlh = new Vector();
  private final Vector velocityLvlh = new Vector();
  private final Vector impulseEci = new Vector();
  private final Loads loads = new Loads();
  private final Samples push = new Samples();
  private double mass;
  private double deltaV;
  private boolean spinDiverged;

  Spacecraft(
      Trajectory orbit,
      RigidBody body,
      double mass,
      Noise buffeting,
      double disturbanceSigma,
      Sky sky) {
    this.sky = sky;
    this.disturbanceSigma = disturbanceSigma;
    this.orbit = orbit;
    this.body = body;
    this.mass = mass;
    this.buffeting = buffeting;
  }

  public Trajectory orbit() {
    return orbit;
  }

  /** The same for every craft of a run. */
  @Internal
  public Sky sky() {
    return sky;
  }

  public RigidBody body() {
    return body;
  }

  /** In the formation frame. Read it only. */
  public Vector positionLvlh() {
    return positionLvlh;
  }

  /** As seen in the formation frame. Read it only. */
  public Vector velocityLvlh() {
    return velocityLvlh;
  }

  public double mass() {
    return mass;
  }

  /** The norm of the acceleration from thrust, integrated so far. */
  public double deltaV() {
    return deltaV;
  }

  /** The acceleration from thrust, integrated so far as a vector. Read it only. */
  @Internal
  public Vector impulseEci() {
    return impulseEci;
  }

  /**
   * False once the state is NaN or infinite, or the spin has outrun the integrator: that may stop
   * short of overflow, but means no more than if it had not.
   */
  @Internal
  public boolean isFinite() {
    return !spinDiverged
        && Double.isFinite(orbit.positionEci().length())
        && Double.isFinite(orbit.velocityEci().length())
        && Double.isFinite(body.rateBody().length())
        && Double.isFinite(body.attitude().length());
  }

  void locateIn(FormationFrame frame) {
    frame.observe(orbit, positionLvlh, velocityLvlh);
  }

  void beginSecond() {
    buffeting.blur(disturbanceEci.clear(), disturbanceSigma);
    orbit.beginSecond(mass);
  }

  /** Flies between two moments of a cycle. No step spans the edge of a pulse. */
  void fly(double from, double to, Actuators actuators) {
    double moment = from;
    while (moment < to) {
      double until = Math.min(to, actuators.loadsFrom(moment, loads));
      double span = until - moment;
      int steps = (int) Math.min(MOST_STEPS - 1, body.turnWithin(span, loads) / LARGEST_TURN) + 1;
      for (int i = 0; i < steps; i++) {
        step(span / steps);
      }
      spinDiverged |= body.rateBody().length() * span / MOST_STEPS > UNSTABLE_TURN;
      moment = until;
    }
  }

  private void step(double h) {
    double force = loads.forceBody.length();
    double used = h * loads.massFlow;
    push.setConstant(disturbanceEci);
    if (force == 0) {
      body.step(h, loads);
    } else {
      addThrust(push.start, body.bodyToEci(), mass);
      body.step(h, loads);
      addThrust(push.middle, body.bodyToEciHalfway(), mass - used / 2);
      addThrust(push.end, body.bodyToEci(), mass - used);
      impulseEci.plus(h / 6, push.start).plus(4 * h / 6, push.middle).plus(h / 6, push.end);
      impulseEci.plus(-h, disturbanceEci);
      deltaV += force * h / 6 * (1 / mass + 4 / (mass - used / 2) + 1 / (mass - used));
    }
    orbit.step(h, push);
    mass -= used;
  }

  private void addThrust(Vector acceleration, Matrix bodyToEci, double massThen) {
    acceleration.set(loads.forceBody).apply(bodyToEci).times(1 / massThen).plus(disturbanceEci);
  }
}
