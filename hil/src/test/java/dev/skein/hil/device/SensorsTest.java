package dev.skein.hil.device;

import static dev.skein.hil.bench.Rig.assertNear;
import static dev.skein.hil.bench.Rig.vector;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.hil.bench.Rig;
import dev.skein.sensors.attitude.GyroSample;
import dev.skein.sensors.attitude.StarTrackerFix;
import dev.skein.sensors.position.GnssFix;
import dev.skein.sensors.position.TrackerFix;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;

class SensorsTest {
  private static final double ARCSECOND = Math.toRadians(1.0 / 3600);

  /** In deep space and at rest, so that all that a device reports is error. */
  private static final Rig STILL = new Rig("duration_s: 2000, vehicle: {hardware: flight}").fly();

  @Test
  void theStarTrackerIsWorseAboutItsBoresight() {
    assertEquals(2001, STILL.heard(0, StarTrackerFix.KIND).size());
    assertSigma(25 * ARCSECOND, STILL.series(0, StarTrackerFix.KIND, fix -> 2 * fix.bodyToEci.x));
    assertSigma(5 * ARCSECOND, STILL.series(0, StarTrackerFix.KIND, fix -> 2 * fix.bodyToEci.y));
    assertSigma(5 * ARCSECOND, STILL.series(0, StarTrackerFix.KIND, fix -> 2 * fix.bodyToEci.z));
  }

  @Test
  void gnssHasItsDataSheetErrorsAndIsSilentInDeepSpace() {
    Rig equatorial =
        new Rig(
                "orbit: {radius_m: 7e6}, duration_s: 2000, cycle_hz: 1, vehicle: {hardware: flight}")
            .fly();
    assertSigma(3, equatorial.series(0, GnssFix.KIND, fix -> fix.positionEci.z));
    assertSigma(0.01, equatorial.series(0, GnssFix.KIND, fix -> fix.velocityEci.z));
    assertEquals(List.of(), STILL.heard(0, GnssFix.KIND));
  }

  @Test
  void theGyroHasWhiteNoiseABiasAndAWalk() {
    assertSigma(
        Math.toRadians(0.003) * Math.sqrt(0.1 / 3600),
        STILL.series(0, GyroSample.KIND, gyro -> gyro.angleBody.x));
    String quiet = "cycle_hz: 1, vehicle: {hardware: flight, gyro: {noise_deg_per_sqrt_h: 0}}, ";
    double[] rates =
        new Rig(quiet + "duration_s: 2000")
            .fly()
            .series(0, GyroSample.KIND, gyro -> gyro.angleBody.y);
    assertSigma(0.01 * ARCSECOND / 60, steps(rates));
    double[] biases = new double[600];
    Arrays.setAll(
        biases,
        seed ->
            new Rig(quiet + "seed: " + seed)
                .fly()
                .series(0, GyroSample.KIND, g -> g.angleBody.z)[0]);
    assertSigma(0.1 * ARCSECOND, biases);
  }

  @Test
  void anIdealGyroGivesTheTurnAndABiasJumpAddsToOneAxis() {
    Rig rig =
        new Rig(
                """
                spacecraft: [{name: a, free_flying: true, rate_radps: [0.01, -0.02, 0.03],
                  attitude_q: [0.5, 0.5, -0.5, 0.5]}],
                faults: [{kind: gyro-bias-jump, spacecraft: a, unit: 1, from_s: 0.5}]
                """)
            .fly();
    for (Rig.Heard<GyroSample> gyro : rig.heard(0, GyroSample.KIND)) {
      double jump = gyro.cycle() < 5 ? 0 : 10 * ARCSECOND * 0.1;
      assertNear(new Vector3D(0.001, -0.002 + jump, 0.003), vector(gyro.packet().angleBody), 1e-14);
    }
  }

  @Test
  void theTrackerHasItsOwnSigmaOnEachAxisAndMayLeaveOutVelocity() {
    Rig rig =
        new Rig(
                """
                duration_s: 200, spacecraft: [{name: a, velocity_mps: [0, 0, 1]}],
                navigation: {source: tracker, position_sigma_m: [7, 2, 0], measures_velocity: false}
                """)
            .fly();
    assertSigma(7, rig.series(0, TrackerFix.KIND, fix -> fix.positionLvlh.x));
    assertSigma(2, rig.series(0, TrackerFix.KIND, fix -> fix.positionLvlh.y));
    TrackerFix last = rig.heard(0, TrackerFix.KIND).get(2000).packet();
    assertEquals(200, last.positionLvlh.z, 1e-10);
    assertEquals(0, last.velocityLvlh.z);
    assertEquals(List.of(), rig.heard(0, GnssFix.KIND));
  }

  @Test
  void anOutageTakesAwayItsSamplesAndLeavesTheRestAsTheyWere() {
    Rig rig =
        new Rig(
                """
                duration_s: 5, vehicle: {hardware: flight}, orbit: {radius_m: 7e6},
                faults: [{kind: star-tracker-outage, spacecraft: a, from_s: 1, until_s: 4},
                  {kind: gnss-outage, spacecraft: a, from_s: 2.5}]
                """)
            .fly();
    assertEquals(List.of(0L, 40L, 50L), rig.cyclesOf(0, StarTrackerFix.KIND));
    assertEquals(List.of(0L, 10L, 20L), rig.cyclesOf(0, GnssFix.KIND));
    assertEquals(
        new Rig("duration_s: 5, vehicle: {hardware: flight}, orbit: {radius_m: 7e6}")
            .fly()
            .series(0, StarTrackerFix.KIND, fix -> fix.bodyToEci.x)[5],
        rig.series(0, StarTrackerFix.KIND, fix -> fix.bodyToEci.x)[2]);
  }

  static double[] steps(double[] series) {
    return IntStream.range(1, series.length).mapToDouble(i -> series[i] - series[i - 1]).toArray();
  }

  /** Within four standard errors. */
  static void assertSigma(double sigma, double[] samples) {
    double tolerance = 4 * sigma / Math.sqrt(2.0 * samples.length);
    assertEquals(sigma, Math.sqrt(StatUtils.variance(samples)), tolerance);
  }
}
