package dev.skein.gnc.navigation.link.filter;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.navigation.link.model.AffGeometry;
import dev.skein.gnc.navigation.link.model.End;
import dev.skein.gnc.navigation.link.model.Epoch;
import dev.skein.gnc.navigation.link.model.LinkState;
import dev.skein.gnc.navigation.link.model.Observation;
import dev.skein.sensors.aff.AffSample;
import java.util.Arrays;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/**
 * Finds position and clock from one epoch alone, by trust-region least squares. It allocates.
 *
 * <p>The unknowns are the distance, the two slopes of the line of sight from the normal of the
 * host's face, and the clock. No slope reaches behind the face, where the mirror image lies.
 */
final class PositionFit {
  private static final int UNKNOWNS = 4;
  private static final int MAX_EVALUATIONS = 200;
  private static final double DIFFERENCE_STEP = 1e-4;

  private final AffGeometry geometry;
  private final Observation observation;
  private final Quat bodyToEci;
  private final Vec3 normalBody = new Vec3();
  private final double[] weights = new double[Observation.SIZE];

  /** The geometry must be aimed at the epoch, and both ends must have ranges. */
  PositionFit(Epoch epoch, AffGeometry geometry, Observation observation) {
    this.geometry = geometry;
    this.observation = observation;
    bodyToEci = epoch.host.bodyToEci;
    // Three corners of a face agree only along its normal.
    for (int corner : epoch.host.sample.receivers) {
      normalBody.add(AffGeometry.corner(corner, new Vec3()));
    }
    double most = normalBody.maxAbs();
    for (int axis = 0; axis < 3; axis++) {
      normalBody.setAxis(axis, (int) (normalBody.get(axis) / most));
    }
    for (End end : End.both()) {
      double turned = epoch.half(end).attitudeVarianceBody.maxAbs();
      for (int i = Observation.range(end, 0); i < Observation.phase(end, AffSample.PHASES); i++) {
        weights[i] = 1 / Math.sqrt(observation.sigmas[i] * observation.sigmas[i] + turned);
      }
    }
  }

  /** Writes position and clock into a state. If the search fails it writes nothing, and says so. */
  boolean solve(double[] state) {
    double atHost = observation.values[Observation.range(End.HOST, 0)];
    double atGuest = observation.values[Observation.range(End.GUEST, 0)];
    double distance = (atHost + atGuest) / 2 + AffSample.CUBE_SIDE;
    RealVector ahead = new ArrayRealVector(new double[] {distance, 0, 0, (atGuest - atHost) / 2});
    // The guest's face has a mirror image too, so the host's bearing alone goes first.
    double[] hostsBearing = weights.clone();
    Arrays.fill(hostsBearing, Observation.range(End.GUEST, 1), Observation.SIZE, 0);
    try {
      place(minimise(weights, minimise(hostsBearing, ahead)), state);
      return true;
    } catch (MathIllegalStateException noConvergence) {
      return false;
    }
  }

  private RealVector minimise(double[] weighting, RealVector start) {
    LeastSquaresProblem problem =
        new LeastSquaresBuilder()
            .start(start)
            .model(unknowns -> residualsWithJacobian(unknowns, weighting))
            .target(new double[Observation.SIZE])
            .maxEvaluations(MAX_EVALUATIONS)
            .maxIterations(MAX_EVALUATIONS)
            .build();
    return new LevenbergMarquardtOptimizer().optimize(problem).getPoint();
  }

  private Pair<RealVector, RealMatrix> residualsWithJacobian(
      RealVector unknowns, double[] weighting) {
    RealMatrix jacobian = new Array2DRowRealMatrix(Observation.SIZE, UNKNOWNS);
    for (int j = 0; j < UNKNOWNS; j++) {
      RealVector step = new ArrayRealVector(UNKNOWNS);
      step.setEntry(j, DIFFERENCE_STEP);
      RealVector change =
          residuals(unknowns.add(step), weighting)
              .subtract(residuals(unknowns.subtract(step), weighting));
      jacobian.setColumnVector(j, change.mapDivide(2 * DIFFERENCE_STEP));
    }
    return new Pair<>(residuals(unknowns, weighting), jacobian);
  }

  private RealVector residuals(RealVector unknowns, double[] weighting) {
    double[] state = new double[LinkState.CORE];
    place(unknowns, state);
    double[] residuals = new double[Observation.SIZE];
    geometry.evaluate(state, residuals);
    Arrays.setAll(residuals, i -> weighting[i] * (residuals[i] - observation.values[i]));
    return new ArrayRealVector(residuals, false);
  }

  private void place(RealVector unknowns, double[] state) {
    Vec3 position =
        normalBody
            .copy()
            .addScaled(unknowns.getEntry(1), new Vec3(normalBody.y, normalBody.z, normalBody.x))
            .addScaled(unknowns.getEntry(2), new Vec3(normalBody.z, normalBody.x, normalBody.y))
            .normalize()
            .scale(Math.abs(unknowns.getEntry(0)))
            .rotate(bodyToEci);
    LinkState.write(position, state, LinkState.POSITION);
    state[LinkState.CLOCK] = unknowns.getEntry(3);
  }
}
