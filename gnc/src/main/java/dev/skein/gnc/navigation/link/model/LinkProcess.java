package dev.skein.gnc.navigation.link.model;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.estimation.StateFunction;
import dev.skein.gnc.estimation.UnscentedFilter;
import dev.skein.gnc.navigation.link.message.LinkHalf;
import dev.skein.gnc.navigation.link.message.ThrustTotals;
import dev.skein.sensors.aff.AffSample;
import dev.skein.sensors.vehicle.AffSpec;
import dev.skein.sensors.vehicle.ThrusterSpec;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** How a link's state moves from one epoch to a later one, and the noise that it gathers. */
@Internal
public final class LinkProcess implements StateFunction {
  /** Thrust errors are constant, but the mix of units in use changes over about this long. */
  private static final double THRUST_ERROR_SECONDS = 200;

  /** What is lost by summing even faultless thrust cycle by cycle, as a fraction. */
  private static final double LEAST_THRUST_ERROR = 1e-4;

  /** A guest never reports its thrust since the last epoch before it dies: this share of full. */
  private static final double THRUST_LOST_IN_REBOOT = 0.1;

  /** The gravity gradient of the Earth's terms beyond J2 in low orbit, in 1/s2. */
  private static final double FIELD_GRADIENT = 3e-10;

  /** How the effect of all of a craft's thrust may wander as it burns propellant, in 1/sqrt(s). */
  private static final double THRUST_SCALE_WALK = 3e-5;

  private static final double FIELD_SECONDS = 100;
  private static final double LEAST_CLOCK_STEP = 1e-8;

  /** The correlation of an attitude filter's error with the error of its gyro bias. */
  private static final double BIAS_CORRELATION = 0.4;

  public final DMatrixRMaj noiseRoot;

  private final LinkSpec spec;
  private final RelativeMotion motion;
  private final ThrustTotals hostThrust = new ThrustTotals();
  private final ThrustTotals guestThrust = new ThrustTotals();

  /** For each state after the velocity, the share of it that outlasts the interval. */
  private final double[] persistence;

  private final Quat lvlhToEci = new Quat();
  private final Vec3 position = new Vec3();
  private final Vec3 sightBefore = new Vec3();
  private final Vec3 velocity = new Vec3();
  private final Vec3 acceleration = new Vec3();
  private final Vec3 deltaV = new Vec3();
  private final Vec3 displacement = new Vec3();
  private final MultipathProcess hostMultipath = new MultipathProcess();
  private final MultipathProcess guestMultipath = new MultipathProcess();
  private double seconds;

  public LinkProcess(LinkSpec spec) {
    this.spec = spec;
    motion = new RelativeMotion(spec.gravity());
    noiseRoot = new DMatrixRMaj(spec.states(), spec.states());
    persistence = new double[spec.states()];
    Arrays.fill(persistence, 1);
  }

  /** Sets the interval, for a filter that stands at its start. */
  public void span(Epoch from, Epoch to, UnscentedFilter filter, double disturbance) {
    seconds = spec.seconds(from, to);
    lvlhToEci.set(to.lvlhToEci);
    hostThrust.setBetween(from.host.thrust, to.host.thrust, seconds);
    guestThrust.setBetween(from.guest.thrust, to.guest.thrust, seconds);
    if (from.guest.thrust.bootCycle != to.guest.thrust.bootCycle) {
      guestThrust.doubtedDeltaV +=
          THRUST_LOST_IN_REBOOT * spec.greatestAcceleration() * spec.period();
    }
    double distance = LinkState.read(filter, LinkState.POSITION, position).norm();
    motion.over(
        seconds,
        position.scale(0.5).add(from.hostPositionEci),
        LinkState.read(filter, LinkState.VELOCITY, velocity).scale(0.5).add(from.hostVelocityEci),
        deltaV.setDifference(guestThrust.deltaVEci, hostThrust.deltaVEci),
        displacement.setDifference(guestThrust.displacementEci, hostThrust.displacementEci));
    setMotionNoise(to, distance, disturbance);
    noiseRoot.set(
        LinkState.CLOCK,
        LinkState.CLOCK,
        Math.max(LEAST_CLOCK_STEP, Math.sqrt(spec.clockWalkVariance(seconds))));
    if (spec.states() >= LinkState.FULL) {
      setThrustError();
      for (End end : End.both()) {
        setAttitudeError(end, from.half(end), to.half(end));
        int scale = LinkState.thrustScale(end);
        noiseRoot.set(scale, scale, THRUST_SCALE_WALK * Math.sqrt(seconds));
      }
    }
    if (spec.hasMultipath()) {
      setMultipath(from, to, filter);
    }
  }

  /** Call when the filter has started afresh. */
  public void restart() {
    hostMultipath.restart();
    guestMultipath.restart();
  }

  /** Takes over what another has kept from earlier intervals. */
  public void set(LinkProcess other) {
    hostMultipath.set(other.hostMultipath);
    guestMultipath.set(other.guestMultipath);
  }

  private void setMultipath(Epoch from, Epoch to, UnscentedFilter filter) {
    LinkState.read(filter, LinkState.POSITION, sightBefore);
    motion.move(position.set(sightBefore), LinkState.read(filter, LinkState.VELOCITY, velocity));
    for (End end : End.both()) {
      double kept =
          end.pick(hostMultipath, guestMultipath)
              .follow(from.half(end), sightBefore, to.half(end), position);
      double fresh = Math.sqrt(1 - kept * kept);
      AffSpec aff = spec.vehicle(end).aff();
      int code = LinkState.codeMultipath(end);
      int phase = LinkState.phaseMultipath(end);
      Arrays.fill(persistence, code, phase + AffSample.RECEIVERS, kept);
      LinkState.setSigma(noiseRoot, code, fresh * aff.codeMultipath());
      LinkState.setSigma(noiseRoot, phase, fresh * aff.phaseMultipath());
    }
  }

  /** Writes an end's mean acceleration by thrust over the interval. */
  public void meanThrustLvlh(End end, Vec3 result) {
    result
        .set(end.pick(hostThrust, guestThrust).deltaVEci)
        .scale(1 / seconds)
        .rotateBack(lvlhToEci);
  }

  @Override
  public void evaluate(double[] state, double[] result) {
    LinkState.read(state, LinkState.POSITION, position);
    LinkState.read(state, LinkState.VELOCITY, velocity);
    motion.move(position, velocity);
    if (state.length >= LinkState.FULL) {
      addThrustErrors(state);
    }
    LinkState.write(position, result, LinkState.POSITION);
    LinkState.write(velocity, result, LinkState.VELOCITY);
    for (int i = LinkState.CLOCK; i < state.length; i++) {
      result[i] = persistence[i] * state[i];
    }
  }

  private void addThrustErrors(double[] state) {
    LinkState.read(state, LinkState.THRUST_ERROR, acceleration).rotate(lvlhToEci);
    motion.addAcceleration(acceleration, position, velocity);
    for (End end : End.both()) {
      ThrustTotals thrust = end.pick(hostThrust, guestThrust);
      double excess = end.sign() * state[LinkState.thrustScale(end)];
      position.addScaled(excess, thrust.displacementEci);
      velocity.addScaled(excess, thrust.deltaVEci);
    }
  }

  private void setMotionNoise(Epoch to, double distance, double disturbance) {
    double field = spec.gravity().complete() ? 0 : FIELD_GRADIENT * distance;
    double variance =
        (2 * square(disturbance) + square(field) * FIELD_SECONDS) * seconds
            + thrustErrorVariance()
            + square(hostThrust.doubtedDeltaV)
            + square(guestThrust.doubtedDeltaV);
    // Over a good part of an orbit, gravity spreads errors faster than free space would.
    double stretch = 1 + square(to.frameRateLvlh.norm() * seconds);
    LinkState.setRandomMotion(noiseRoot, stretch * Math.sqrt(variance), seconds);
  }

  /** Of the interval's change of velocity. The four units of a face halve each other's errors. */
  private double thrustErrorVariance() {
    double variance = 0;
    for (End end : End.both()) {
      ThrusterSpec units = spec.vehicle(end).thrusters();
      double fraction = Math.max(units.scaleSigma(), units.alignmentSigma()) / 2;
      double gross = end.pick(hostThrust, guestThrust).grossDeltaV;
      variance += square(Math.max(LEAST_THRUST_ERROR, fraction) * gross);
    }
    return variance;
  }

  /** A Gauss-Markov process whose size follows the thrust. */
  private void setThrustError() {
    double kept = decay(seconds / THRUST_ERROR_SECONDS);
    Arrays.fill(persistence, LinkState.THRUST_ERROR, LinkState.THRUST_ERROR + 3, kept);
    double sigma = Math.sqrt(thrustErrorVariance() * (1 - kept * kept)) / seconds;
    LinkState.setSigma(noiseRoot, LinkState.THRUST_ERROR, sigma);
  }

  /**
   * A Kalman filter keeps the share P+ / P- of its error at each update. The attitude filter
   * reports P+, and the gyro's data sheet gives the growth to P-. That fixes how the error is
   * correlated in time, while the filter settles and through a star tracker's outage too.
   */
  private void setAttitudeError(End end, LinkHalf from, LinkHalf to) {
    boolean continuous = from.oriented && from.thrust.bootCycle == to.thrust.bootCycle;
    double walk = square(spec.vehicle(end).gyro().angleWalk()) * seconds;
    // A turning body carries the error about one axis into the others.
    double mixed =
        Math.min(1, square(to.rateBody.norm() * seconds)) * from.attitudeVarianceBody.maxAbs();
    for (int axis = 0; axis < 3; axis++) {
      double before = from.attitudeVarianceBody.get(axis);
      double after = to.attitudeVarianceBody.get(axis);
      double drift = Math.sqrt(before * from.biasVarianceBody.get(axis)) * seconds;
      double growth = walk + mixed + 2 * BIAS_CORRELATION * drift;
      double kept =
          continuous && before > 0 ? Math.min(1, after / before * decay(growth / before)) : 0;
      int state = LinkState.attitudeError(end) + axis;
      persistence[state] = kept;
      double fresh = Math.max(after - kept * kept * before, Math.min(after, walk + mixed));
      noiseRoot.set(state, state, Math.sqrt(fresh));
    }
  }

  /** Close to exp(-x). */
  static double decay(double x) {
    return 1 / (1 + x + x * x / 2);
  }

  private static double square(double x) {
    return x * x;
  }
}
