package dev.skein.hil.dynamics;

import static dev.skein.hil.bench.Rig.assertNear;
import static dev.skein.hil.bench.Scenarios.LEO;
import static dev.skein.hil.bench.Scenarios.MU;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.hil.bench.Rig;
import dev.skein.hil.bench.Scenarios;
import dev.skein.hil.geometry.Matrix;
import dev.skein.hil.scoring.Metric;
import dev.skein.hil.setup.BenchConfiguration;
import dev.skein.sensors.wheel.WheelReadings;
import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.RotationOrder;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.frames.Frame;
import org.orekit.orbits.EquinoctialOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

class DynamicsTest {
  /**
   * The first and last rows of GMAT's two-body run, made by the Open Space Toolkit project. Its
   * time column wanders: Kepler's own solution passes the last row 1.9 us late, which is 14.6 mm.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.05, 1})
  void meetsKeplerAndGmatsPathAfterADay(double hertz) {
    Rig rig =
        new Rig(
                """
                duration_s: 86400, output_period_s: 86400, cycle_hz: %s,
                environment: {mu_m3ps2: 3.986004415e14},
                orbit: {eci_position_m: [-4283387.412456234, -4451426.776125099, -2967617.850750064],
                  eci_velocity_mps: [4948.074939732172, -957.3429532772123, -5721.173027553033]}
                """
                    .formatted(hertz))
            .fly();
    Rig.Truth end = rig.last(0);
    PVCoordinates start =
        new PVCoordinates(rig.truth(0, 0).positionEci(), rig.truth(0, 0).velocityEci());
    Orbit kepler =
        new EquinoctialOrbit(start, Frame.getRoot(), AbsoluteDate.ARBITRARY_EPOCH, 3.986004415e14);
    assertNear(kepler.shiftedBy(86_400).getPosition(), end.positionEci(), 1e-4);
    Vector3D gmat = new Vector3D(5755279.756052193, 917833.3842074653, -3607468.396850037);
    Vector3D velocity = end.velocityEci();
    double passesAfter =
        gmat.subtract(end.positionEci()).dotProduct(velocity) / velocity.getNormSq();
    assertNear(gmat, end.positionEci().add(passesAfter, velocity), 0.001);
    assertEquals(86_400.00000408618, 86_400 + passesAfter, 2e-6);
  }

  /** The first and last rows of NASA NESC's check case 9A, simulation D. */
  @Test
  void meetsNescCase9aAfterEightHours() {
    Rotation start = yawPitchRoll(-1.4289931348888525, -0.03718896447605677, -2.471593905353287);
    BenchConfiguration nesc =
        Scenarios.read(
            """
            cycle_hz: 1, environment: {mu_m3ps2: 3.98600436e14},
            orbit: {eci_position_m: [-4292653.41, 955168.47, 5139356.57],
              eci_velocity_mps: [109.649663, -7527.72649, 1484.521489]},
            vehicle: {inertia_kgm2:
              [[1.02e8, -6.96e6, -5.48e6], [-6.96e6, 0.91e8, 5.90e5], [-5.48e6, 5.90e5, 1.64e8]]},
            spacecraft: [{name: a, free_flying: true, rate_radps: [0, 0, 0],
              eci_attitude_q: [%s, %s, %s, %s]}]
            """
                .formatted(-start.getQ1(), -start.getQ2(), -start.getQ3(), start.getQ0()));
    World world = nesc.createWorld();
    for (int second = 0; second < 28_800; second++) {
      double torque = second >= 1000 && second < 2000 ? 10 : 0;
      Actuators couple =
          (moment, loads) -> {
            loads.torqueBody.set(torque, 0, 0);
            return 1;
          };
      world.advance(new Actuators[] {couple});
    }
    Trajectory orbit = world.craft(0).orbit();
    Matrix axes = world.craft(0).body().bodyToEci();
    Vector3D end = orbit.positionEci().copy().plus(-3e-7, orbit.velocityEci()).toHipparchus();
    double angle =
        Rotation.distance(
            yawPitchRoll(-1.398722615005202, 0.15954341660632787, 0.22906160643304174),
            new Rotation(
                Vector3D.PLUS_I, Vector3D.PLUS_J, axes.i.toHipparchus(), axes.j.toHipparchus()));
    Vector3D published = new Vector3D(-1024266.07069, -6151091.31636, 2599979.13465);
    assertNear(published, end, 0.01);
    assertEquals(0, angle, 1e-4);
  }

  @Test
  void twoCraftOnOneCircleKeepTheirChordToATenthOfAMicrometre() {
    Rig rig =
        new Rig(
                LEO
                    + ", duration_s: 6000, output_period_s: 6000, navigation: {period_s: 6000},"
                    + " spacecraft: [{name: a, free_flying: true}, {name: b, along_track_m: 1000}]")
            .fly();
    double angle = 1000 / 7e6;
    double sag = 2 * Math.pow(Math.sin(angle / 2), 2);
    Vector3D chord = new Vector3D(-7e6 * sag, 7e6 * Math.sin(angle), 0);
    assertNear(chord, rig.last(1).position(), 1e-7);
    assertNear(Vector3D.ZERO, rig.last(1).velocity(), 1e-10);
    assertEquals(0, rig.metric(Metric.POINTING_ERROR), 1e-8);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void velocityIsTheRateSeenInTheRollingFrame(boolean freeFlying) {
    Rig rig =
        new Rig(
                """
                orbit: {semi_major_axis_m: 8e6, eccentricity: 0.1, inclination_deg: 50, true_anomaly_deg: 70},
                environment: {gravity: j2}, output_period_s: 0.1, navigation: tracker,
                spacecraft: [{name: a, free_flying: %s},
                  {name: b, position_m: [100, 1000, -300], velocity_mps: [0.1, 0.2, 0.3]}]
                """
                    .formatted(freeFlying))
            .fly();
    assertNear(new Vector3D(100, 1000, -300), rig.truth(1, 0).position(), 1e-8);
    assertNear(new Vector3D(0.1, 0.2, 0.3), rig.truth(1, 0).velocity(), 1e-11);
    Vector3D moved = rig.truth(1, 0.6).position().subtract(rig.truth(1, 0.4).position());
    assertNear(moved.scalarMultiply(5), rig.truth(1, 0.5).velocity(), 5e-8);
  }

  @Test
  void angularMomentumIsConservedWithTheWheelsSaturated() {
    Rig rig =
        new Rig(
                """
                duration_s: 300, vehicle: {hardware: flight, inertia_kgm2: [10, 17, 23]},
                spacecraft: [{name: a, free_flying: true, rate_radps: [0.03, -0.04, 0.02]}]
                """)
            .fly((craft, cycle, sensed, out) -> Rig.drive(out, 9, 0.05, -0.02, 0.1));
    double[] h = rig.heard(0, WheelReadings.KIND).get(3000).packet().momenta;
    assertArrayEquals(new double[] {1.5, 1.5, -1.5, 1.5}, h);
    Vector3D wheels =
        new Vector3D(h[0] - h[1] - h[2] + h[3], h[0] + h[1] - h[2] - h[3], StatUtils.sum(h))
            .scalarMultiply(1 / Math.sqrt(3));
    Vector3D w = rig.last(0).rate();
    Vector3D total = new Vector3D(10 * w.getX(), 17 * w.getY(), 23 * w.getZ()).add(wheels);
    Vector3D atStart = new Vector3D(0.3, -0.68, 0.46);
    assertNear(atStart, rig.last(0).bodyToEci().applyTo(total), 1e-7);
  }

  @Test
  void theGravityGradientMakesALongBodyLibrateInPitch() {
    Rig rig =
        new Rig(
                LEO
                    + """
                    , duration_s: 3000, cycle_hz: 1, environment: {gravity_gradient: true},
                    vehicle: {inertia_kgm2: [10, 25, 30]},
                    spacecraft: [{name: a, free_flying: true, attitude_q: [0, 0, 0.0005, 1]}]
                    """)
            .fly();
    double frequency = Math.sqrt(MU / Math.pow(7e6, 3) * 3 * (25 - 10) / 30);
    Vector3D radial = rig.last(0).bodyToEci().applyInverseTo(rig.last(0).positionEci());
    assertEquals(0.001 * Math.cos(frequency * 3000), -radial.getAlpha(), 1e-8);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2.5, 10})
  void theDisturbanceIsHeldForOneSecondAtAnyRate(double hertz) {
    String scenario =
        "duration_s: 2000, output_period_s: 2, environment: {disturbance_mps2: 1e-3}, cycle_hz: ";
    Rig reference = new Rig(scenario + 1).fly();
    assertNear(
        reference.last(0).position(), new Rig(scenario + hertz).fly().last(0).position(), 1e-8);
    double[] kicks = new double[1000];
    Arrays.setAll(
        kicks, i -> reference.truth(0, 2 * i + 2).row()[3] - reference.truth(0, 2 * i).row()[3]);
    assertEquals(2e-6, StatUtils.variance(kicks), 3e-7);
  }

  private static Rotation yawPitchRoll(double yaw, double pitch, double roll) {
    return new Rotation(RotationOrder.ZYX, RotationConvention.VECTOR_OPERATOR, yaw, pitch, roll);
  }
}
