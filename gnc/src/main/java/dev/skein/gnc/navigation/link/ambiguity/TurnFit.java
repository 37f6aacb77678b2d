package dev.skein.gnc.navigation.link.ambiguity;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.navigation.link.model.AffGeometry;
import dev.skein.gnc.navigation.link.model.End;
import dev.skein.gnc.navigation.link.model.Epoch;
import dev.skein.gnc.navigation.link.model.LinkSpec;
import dev.skein.gnc.navigation.link.model.LinkState;
import dev.skein.gnc.navigation.link.model.MultipathProcess;
import dev.skein.gnc.navigation.link.model.Observation;
import dev.skein.sensors.aff.AffSample;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;

/**
 * Generalised least squares for four real-valued ambiguities and each view's position.
 *
 * <p>A view gives its four phases, in cycles, and the mean of its pseudoranges. No bearing is taken
 * from the code, and no motion is assumed, so neither a code bias nor thrust can mislead it.
 */
final class TurnFit {
  static final int AMBIGUITIES = 2 * AffSample.PHASES;

  private static final int ROWS = AMBIGUITIES + 1;
  private static final int MOST_ITERATIONS = 8;

  // In m.
  private static final double DIFFERENCE_STEP = 1e-3;
  private static final double UNADMITTED_CODE_BIAS = 0.02;

  // In cycles.
  private static final double LEAST_NOISE = 0.003;
  private static final double SETTLED = 1e-3;
  private static final double DAMPING_SIGMA = 30;

  /** The link at one epoch. The position is only where the fit starts. */
  record View(Epoch epoch, AffGeometry geometry, Vec3 positionEci) {
    static View of(LinkSpec spec, Epoch epoch, Vec3 positionEci) {
      View view = new View(new Epoch(), new AffGeometry(spec), positionEci.copy());
      view.epoch.set(epoch);
      view.geometry.setEpoch(epoch);
      return view;
    }

    Vec3 sightBody(End end) {
      return positionEci.copy().normalize().rotateBack(epoch.half(end).bodyToEci);
    }
  }

  private final LinkSpec spec;
  private final List<View> views;

  /** The ambiguities, then the positions. */
  private final DMatrixRMaj unknowns;

  private final DMatrixRMaj covariance;
  private final DMatrixRMaj residuals;
  private final DMatrixRMaj slopes;
  private double chiSquared;

  TurnFit(LinkSpec spec, List<View> views) {
    this.spec = spec;
    this.views = views;
    int size = AMBIGUITIES + 3 * views.size();
    unknowns = new DMatrixRMaj(size, 1);
    covariance = new DMatrixRMaj(size, size);
    residuals = new DMatrixRMaj(ROWS * views.size(), 1);
    slopes = new DMatrixRMaj(ROWS * views.size(), size);
    for (int v = 0; v < views.size(); v++) {
      LinkState.write(views.get(v).positionEci, unknowns.data, AMBIGUITIES + 3 * v);
    }
    System.arraycopy(
        misfit(views.get(0), views.get(0).positionEci), 0, unknowns.data, 0, AMBIGUITIES);
  }

  /** Iterates by Gauss and Newton's method, and says whether the views agree with each other. */
  boolean solve() {
    DMatrixRMaj weights = errorCovariance();
    if (!CommonOps_DDRM.invertSPD(weights, weights)) {
      return false;
    }
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      linearise();
      DMatrixRMaj weighted = CommonOps_DDRM.multTransA(slopes, weights, null);
      CommonOps_DDRM.mult(weighted, slopes, covariance);
      for (int i = 0; i < AMBIGUITIES; i++) {
        // A turn across the line of sight leaves a combination of them unknown.
        covariance.add(i, i, 1 / square(DAMPING_SIGMA));
      }
      if (!CommonOps_DDRM.invertSPD(covariance, covariance)) {
        return false;
      }
      DMatrixRMaj step =
          CommonOps_DDRM.mult(covariance, CommonOps_DDRM.mult(weighted, residuals, null), null);
      CommonOps_DDRM.addEquals(unknowns, step);
      if (Arrays.stream(step.data, 0, AMBIGUITIES).allMatch(cycles -> Math.abs(cycles) < SETTLED)) {
        break;
      }
    }
    linearise();
    chiSquared = VectorVectorMult_DDRM.innerProdA(residuals, weights, residuals);
    return Observation.passesGate(chiSquared, slopes.numRows - slopes.numCols);
  }

  double[] rounded() {
    return Arrays.stream(unknowns.data, 0, AMBIGUITIES).map(Math::rint).toArray();
  }

  /** Whether each estimate passes the fix test, and the whole numbers together fit every view. */
  boolean passesFixTest() {
    DMatrixRMaj offsets = new DMatrixRMaj(AMBIGUITIES, 1);
    for (int i = 0; i < AMBIGUITIES; i++) {
      if (!Ambiguity.passesFixTest(unknowns.get(i), Math.sqrt(covariance.get(i, i)))) {
        return false;
      }
      offsets.set(i, unknowns.get(i) - Math.rint(unknowns.get(i)));
    }
    DMatrixRMaj weights = CommonOps_DDRM.extract(covariance, 0, AMBIGUITIES, 0, AMBIGUITIES);
    return CommonOps_DDRM.invertSPD(weights, weights)
        && Observation.passesGate(
            VectorVectorMult_DDRM.innerProdA(offsets, weights, offsets), AMBIGUITIES);
  }

  private void linearise() {
    for (int v = 0; v < views.size(); v++) {
      int column = AMBIGUITIES + 3 * v;
      Vec3 position = LinkState.read(unknowns.data, column, new Vec3());
      double[] here = misfit(views.get(v), position);
      for (int axis = 0; axis < 3; axis++) {
        double[] beside =
            misfit(views.get(v), new Vec3().setAxis(axis, DIFFERENCE_STEP).add(position));
        for (int i = 0; i < ROWS; i++) {
          slopes.set(ROWS * v + i, column + axis, (here[i] - beside[i]) / DIFFERENCE_STEP);
        }
      }
      for (int i = 0; i < AMBIGUITIES; i++) {
        here[i] -= unknowns.get(i);
        slopes.set(ROWS * v + i, i, 1);
      }
      System.arraycopy(here, 0, residuals.data, ROWS * v, ROWS);
    }
  }

  /** A view's measurements less what a position gives. The clock cancels in the mean range. */
  private double[] misfit(View view, Vec3 position) {
    double[] state = new double[LinkState.CORE];
    double[] expected = new double[Observation.SIZE];
    LinkState.write(position, state, LinkState.POSITION);
    view.geometry.evaluate(state, expected);
    double[] result = new double[ROWS];
    for (End end : End.both()) {
      AffSample sample = view.epoch.half(end).sample;
      for (int i = 0; i < AffSample.PHASES; i++) {
        result[end.ordinal() * AffSample.PHASES + i] =
            (sample.phases[i] - expected[Observation.phase(end, i)]) / spec.wavelength(end);
      }
      for (int i = 0; i < AffSample.RECEIVERS; i++) {
        result[AMBIGUITIES] +=
            (sample.ranges[i] - expected[Observation.range(end, i)]) / (2 * AffSample.RECEIVERS);
      }
    }
    return result;
  }

  private DMatrixRMaj errorCovariance() {
    DMatrixRMaj result = new DMatrixRMaj(residuals.numRows, residuals.numRows);
    double distanceSigma = spec.rangeSigma() + spec.codeMultipath() + UNADMITTED_CODE_BIAS;
    for (int v = 0; v < views.size(); v++) {
      result.set(ROWS * v + AMBIGUITIES, ROWS * v + AMBIGUITIES, square(distanceSigma));
      for (int w = 0; w < views.size(); w++) {
        for (End end : End.both()) {
          double shared = antennaCovariance(end, v, w);
          int first = end.ordinal() * AffSample.PHASES;
          // Both of an end's phases are taken against its first receiver.
          for (int i = first; i < first + AffSample.PHASES; i++) {
            for (int j = first; j < first + AffSample.PHASES; j++) {
              result.set(ROWS * v + i, ROWS * w + j, i == j ? 2 * shared : shared);
            }
          }
        }
      }
    }
    return result;
  }

  /** Between one antenna's errors of phase in two views, in cycles squared. */
  private double antennaCovariance(End end, int v, int w) {
    double apart = views.get(v).sightBody(end).distance(views.get(w).sightBody(end));
    double shared =
        square(spec.vehicle(end).aff().phaseMultipath()) * MultipathProcess.correlation(apart);
    if (v != w) {
      return shared / square(spec.wavelength(end));
    }
    double turned =
        views.get(v).epoch.half(end).attitudeVarianceBody.maxAbs()
            * square(spec.vehicle(end).structure().longestBaseline());
    return (shared + turned + square(spec.phaseSigma(end))) / square(spec.wavelength(end))
        + square(LEAST_NOISE);
  }

  private static double square(double x) {
    return x * x;
  }
}
