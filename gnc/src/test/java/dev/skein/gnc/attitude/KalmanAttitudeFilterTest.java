package dev.skein.gnc.attitude;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.sensors.vehicle.Hardware;
import dev.skein.sensors.vehicle.VehicleSpec;
import org.junit.jupiter.api.Test;

class KalmanAttitudeFilterTest {
  private static final CycleRate RATE = new CycleRate(10);
  private static final VehicleSpec VEHICLE = VehicleSpec.standard(Hardware.FLIGHT, RATE);
  private static final Quat OFF_BY_A_DEGREE =
      new Quat().setRotationVector(new Vec3(0, Math.toRadians(1), 0));

  private final AttitudeFilter filter =
      new KalmanAttitudeFilter(VEHICLE.gyro(), VEHICLE.starTracker(), RATE);

  private AttitudeFilter.Outcome second(Vec3 measuredRate, Quat fix) {
    for (int cycle = 0; cycle < 10; cycle++) {
      filter.propagate(measuredRate, 0.1);
    }
    return filter.correct(fix);
  }

  private void rest(int seconds, Vec3 bias) {
    for (int i = 0; i < seconds; i++) {
      second(bias, new Quat());
    }
  }

  /** Farrenkopf's closed form for one axis: the error just after a fix, with one fix a second. */
  private static double steadySigma(double fixSigma) {
    double u = VEHICLE.gyro().biasWalk() / fixSigma;
    double v = VEHICLE.gyro().angleWalk() / fixSigma;
    double gamma = Math.sqrt(1 + v * v / 4 + u * u / 48);
    double zeta = gamma + u / 4 + Math.sqrt(2 * gamma * u + v * v + u * u / 3) / 2;
    return fixSigma * Math.sqrt(1 - 1 / (zeta * zeta));
  }

  @Test
  void settlesAtTheClosedFormAndLearnsTheBias() {
    Vec3 bias = new Vec3(5e-7, -3e-7, 8e-7);
    rest(10_000, bias);
    AttitudeEstimate errors = new AttitudeEstimate();
    filter.describeErrors(errors);
    double about = steadySigma(VEHICLE.starTracker().boresightSigma());
    double across = steadySigma(VEHICLE.starTracker().crossSigma());
    assertEquals(1, Math.sqrt(errors.covarianceBody.get(0, 0)) / about, 1e-3);
    assertEquals(1, Math.sqrt(errors.covarianceBody.get(2, 2)) / across, 1e-3);
    assertEquals(0, filter.biasBody.distance(bias), 1e-10);
  }

  @Test
  void ignoresOneWildFix() {
    rest(100, new Vec3());
    assertEquals(AttitudeFilter.Outcome.REJECTED, second(new Vec3(), OFF_BY_A_DEGREE));
    assertEquals(AttitudeFilter.Outcome.USED, second(new Vec3(), new Quat()));
    assertEquals(1, filter.bodyToEci.w);
  }

  @Test
  void believesTheSecond() {
    rest(100, new Vec3());
    second(new Vec3(), OFF_BY_A_DEGREE);
    second(new Vec3(), OFF_BY_A_DEGREE);
    assertEquals(1, filter.bodyToEci.dot(OFF_BY_A_DEGREE), 1e-15);
  }
}
