package dev.skein.gnc.navigation.link.filter;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.estimation.UnscentedFilter;
import dev.skein.gnc.navigation.link.model.AffGeometry;
import dev.skein.gnc.navigation.link.model.Epoch;
import dev.skein.gnc.navigation.link.model.LinkSpec;
import dev.skein.gnc.navigation.link.model.LinkState;
import dev.skein.gnc.navigation.link.model.Observation;
import org.ejml.data.DMatrixRMaj;

/** Forms a filter's innovation from an epoch's measurements, iterating if the prior is wide. */
final class MeasurementUpdate {
  /** The share of the measurements' noise that their curvature over the prior may reach. */
  private static final double CURVATURE_ALLOWED = 0.1;

  /** A prior that subtends more than this, in rad, is no place to start an iteration from. */
  private static final double LOST_ANGLE = 0.2;

  private static final int MAX_ITERATIONS = 10;

  private final Epoch epoch;
  private final AffGeometry geometry;
  private final double baseline;
  private final double[] point;
  private final DMatrixRMaj inflation;
  private final Vec3 position = new Vec3();
  private final Vec3 previous = new Vec3();

  /** It reads this epoch as it stands at each {@link #setEpoch}. */
  MeasurementUpdate(LinkSpec spec, Epoch epoch) {
    this.epoch = epoch;
    geometry = new AffGeometry(spec);
    baseline = spec.baseline();
    point = new double[spec.states()];
    inflation = new DMatrixRMaj(spec.states(), spec.states());
  }

  void setEpoch() {
    geometry.setEpoch(epoch);
  }

  /**
   * On ranges alone the position lies on a thin, curved shell. A flat Gaussian that thin would read
   * the curve as a bearing, so it is thickened along the line of sight by the shell's sag.
   */
  void allowForCurvature(UnscentedFilter filter) {
    double distance = LinkState.read(filter, LinkState.POSITION, position).norm();
    double angle = Math.min(LOST_ANGLE, LinkState.sigma(filter, LinkState.POSITION) / distance);
    double sag = angle * angle * distance / 2;
    double sagRate = angle * LinkState.sigma(filter, LinkState.VELOCITY);
    for (int axis = 0; axis < 3; axis++) {
      double along = position.get(axis) / distance;
      inflation.set(LinkState.POSITION + axis, LinkState.POSITION, sag * along);
      inflation.set(LinkState.VELOCITY + axis, LinkState.VELOCITY, sagRate * along);
    }
    filter.inflate(inflation);
  }

  /** Has a filter predict the epoch's measurements. */
  void predictMeasurement(UnscentedFilter filter) {
    filter.predictMeasurement(geometry);
  }

  /**
   * Writes position and clock from the measurements alone, and says whether they could be found.
   */
  boolean fit(Observation observation, double[] state) {
    return observation.hasAllRanges() && new PositionFit(epoch, geometry, observation).solve(state);
  }

  /** Leaves the filter ready to correct, and returns the normalised innovation squared. */
  double innovate(UnscentedFilter filter, Observation observation) {
    double distance = LinkState.read(filter, LinkState.POSITION, position).norm();
    double angle = LinkState.sigma(filter, LinkState.POSITION) / distance;
    double linearAngle = Math.sqrt(CURVATURE_ALLOWED * observation.angleSigma(baseline));
    if (angle <= linearAngle) {
      predictMeasurement(filter);
      return filter.innovate(observation.values, observation.sigmas);
    }
    for (int i = 0; i < point.length; i++) {
      point[i] = filter.state(i);
    }
    if (angle > LOST_ANGLE) {
      fit(observation, point);
    }
    return iterate(filter, observation, linearAngle * distance / 100);
  }

  private double iterate(UnscentedFilter filter, Observation observation, double settled) {
    double nis = 0;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      LinkState.read(point, LinkState.POSITION, previous);
      filter.predictMeasurementAbout(geometry, point);
      nis = filter.innovate(observation.values, observation.sigmas);
      filter.preview(point);
      if (LinkState.read(point, LinkState.POSITION, position).distance(previous) < settled) {
        break;
      }
    }
    return nis;
  }
}
