package dev.skein.tools.scenario;

import static dev.skein.gnc.control.tracking.LawChecks.threeFigures;

import dev.skein.fsw.math.Mat3;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** Tells whether a body of a vehicle's mass can have its inertia. */
final class InertiaCheck {
  /** A flat plate lies on the bound, and its moments may be given to three figures. */
  private static final double ROUNDING = 0.005;

  /** Of osmium, the densest there is, in kg/m3. */
  private static final double DENSEST = 22_600;

  /** In kg/m3. A solar sail comes to about 0.3, and a slip of units to far less. */
  private static final double THINNEST = 0.01;

  private InertiaCheck() {}

  /** What is wrong, and the remedy. */
  static Optional<String> objection(VehicleSpec vehicle) {
    double[] moments = principalMoments(vehicle.inertia());
    if (moments[2] > (moments[0] + moments[1]) * (1 + ROUNDING)) {
      return Optional.of(
          "no body has the principal moments "
              + Arrays.stream(moments)
                  .mapToObj(m -> threeFigures(m))
                  .collect(Collectors.joining(", "))
              + " kg m2, as none can exceed the sum of the other two; check the figures");
    }
    // Of all bodies of one mass and density, a ball has the least mean moment: 2/5 m r^2.
    double mean = vehicle.inertia().trace() / 3;
    double radius = Math.sqrt(2.5 * mean / vehicle.mass());
    double density = vehicle.mass() / (4 * Math.PI / 3 * radius * radius * radius);
    if (density >= THINNEST && density <= DENSEST) {
      return Optional.empty();
    }
    return Optional.of(
        threeFigures(mean)
            + " kg m2 is too "
            + (density > DENSEST ? "small" : "large")
            + " for "
            + threeFigures(vehicle.mass())
            + " kg: that is a ball "
            + threeFigures(2 * radius)
            + " m across, "
            + (density > DENSEST ? "denser than any metal" : "far lighter than air")
            + "; give inertia_kgm2 and mass_kg of the same craft, in kg m2 and kg");
  }

  /** The least first. */
  private static double[] principalMoments(Mat3 inertia) {
    double scale = inertia.trace();
    RealMatrix tensor = MatrixUtils.createRealMatrix(3, 3);
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        tensor.setEntry(i, j, (inertia.get(i, j) + inertia.get(j, i)) / 2 / scale);
      }
    }
    double[] shares = new EigenDecompositionSymmetric(tensor).getEigenvalues();
    return Arrays.stream(shares).map(share -> share * scale).sorted().toArray();
  }
}
