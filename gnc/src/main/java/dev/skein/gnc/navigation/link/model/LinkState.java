package dev.skein.gnc.navigation.link.model;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.estimation.SigmaPoints;
import dev.skein.gnc.estimation.UnscentedFilter;
import dev.skein.sensors.aff.AffSample;
import org.ejml.data.DMatrixRMaj;

/**
 * Where each quantity lies in a link filter's state. Position and velocity are in inertial axes, so
 * that neither the measurements nor the dynamics depend on the estimate of the formation frame.
 */
@Internal
public final class LinkState {
  public static final int POSITION = 0;
  public static final int VELOCITY = 3;
  public static final int CLOCK = 6;

  /** The states so far are the paper's, and its nine sigma points span them. */
  public static final int CORE = 7;

  /** The acceleration, in the formation frame, that the thrusters' constant errors add. */
  static final int THRUST_ERROR = 7;

  private static final int ATTITUDE_ERRORS = 10;
  private static final int THRUST_SCALES = 16;
  public static final int FULL = 18;

  /** Then, for each end, its three receivers' multipath on code, and on phase. */
  static final int WITH_MULTIPATH = FULL + 4 * AffSample.RECEIVERS;

  /** At full spread, the set's skew reads the curvature of the ranges as a bearing. */
  private static final SigmaPoints POINTS = SigmaPoints.minimalSkew(CORE).scaled(0.01);

  private LinkState() {}

  public static UnscentedFilter newFilter(LinkSpec spec) {
    return new UnscentedFilter(spec.states(), Observation.SIZE, POINTS);
  }

  /** The small turn, in body axes, from an end's estimate of its attitude to the truth. */
  public static int attitudeError(End end) {
    return ATTITUDE_ERRORS + (end == End.HOST ? 0 : 3);
  }

  /** The share by which all of an end's thrust exceeds its data sheet, as a wrong mass makes it. */
  public static int thrustScale(End end) {
    return THRUST_SCALES + (end == End.HOST ? 0 : 1);
  }

  /** The first of an end's three receivers' errors of pseudorange. */
  public static int codeMultipath(End end) {
    return FULL + (end == End.HOST ? 0 : 2 * AffSample.RECEIVERS);
  }

  /** The first of their errors of phase. */
  public static int phaseMultipath(End end) {
    return codeMultipath(end) + AffSample.RECEIVERS;
  }

  public static Vec3 read(double[] state, int first, Vec3 result) {
    return result.set(state[first], state[first + 1], state[first + 2]);
  }

  public static Vec3 read(UnscentedFilter filter, int first, Vec3 result) {
    return result.set(filter.state(first), filter.state(first + 1), filter.state(first + 2));
  }

  public static void write(Vec3 value, double[] state, int first) {
    state[first] = value.x;
    state[first + 1] = value.y;
    state[first + 2] = value.z;
  }

  /** The root of the trace of a vector's covariance. */
  public static double sigma(UnscentedFilter filter, int first) {
    double variance = 0;
    for (int i = first; i < first + 3; i++) {
      variance += filter.covariance(i, i);
    }
    return Math.sqrt(variance);
  }

  /** Puts one value on the diagonal, for each axis of a vector. */
  public static void setSigma(DMatrixRMaj root, int first, double sigma) {
    for (int i = first; i < first + 3; i++) {
      root.set(i, i, sigma);
    }
  }

  /** Writes the root of the covariance that white acceleration builds up over a time. */
  public static void setRandomMotion(DMatrixRMaj root, double velocitySigma, double seconds) {
    setSigma(root, POSITION, velocitySigma * seconds / Math.sqrt(3));
    setSigma(root, VELOCITY, velocitySigma / 2);
    for (int axis = 0; axis < 3; axis++) {
      root.set(VELOCITY + axis, POSITION + axis, velocitySigma * Math.sqrt(3) / 2);
    }
  }
}
