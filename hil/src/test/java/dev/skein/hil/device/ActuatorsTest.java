package dev.skein.hil.device;

import static dev.skein.hil.bench.Rig.assertNear;
import static dev.skein.hil.bench.Rig.drive;
import static dev.skein.hil.bench.Rig.fire;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.hil.bench.Rig;
import dev.skein.hil.scoring.Metric;
import dev.skein.sensors.thruster.ThrusterCommand;
import dev.skein.sensors.wheel.WheelReadings;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;

class ActuatorsTest {
  private static final String PERFECT_PULSES =
      "vehicle: {hardware: flight, thrusters: {scale_sigma: 0, alignment_sigma_deg: 0}}";

  /** The four units on the -x face, which push toward +x. */
  private static final int[] FORWARD = {0, 3, 6, 9};

  @Test
  void eachUnitPushesInwardFromItsCorner() {
    for (int unit = 0; unit < 24; unit++) {
      int corner = unit / 3;
      double[] place = {corner >= 4 ? 0.5 : -0.5, corner % 4 >= 2 ? 0.5 : -0.5, corner % 2 - 0.5};
      double[] impulse = new double[3];
      impulse[unit % 3] = -Math.signum(place[unit % 3]) * 2.5 * 0.01;
      Rig rig = firingOnce("", 0.01, unit);
      assertNear(new Vector3D(impulse), rig.last(0).velocity().scalarMultiply(100), 1e-6);
      assertNear(
          new Vector3D(place).crossProduct(new Vector3D(impulse)),
          rig.last(0).rate().scalarMultiply(17),
          1e-12);
    }
  }

  @Test
  void aPulseActsAtTheStartOfTheNextCycleAndAnIdealForceThroughout() {
    double deltaV = 0.1 * 0.02;
    assertEquals(deltaV * 0.85, firingOnce("", 0.02, FORWARD).last(0).position().getX(), 1e-12);
    assertEquals(
        deltaV * 0.89, firingOnce(PERFECT_PULSES, 0.02, FORWARD).last(0).position().getX(), 1e-8);
  }

  @Test
  void aPulseBelowTheLeastIsNotFlownUnlessItEndsALongerOne() {
    assertEquals(0, firingOnce(PERFECT_PULSES, 0.0049, FORWARD).last(0).deltaV());
    Rig rig =
        new Rig(PERFECT_PULSES + ", cycle_hz: 500")
            .fly(
                (craft, cycle, sensed, out) ->
                    fire(out, cycle < 2 ? 0.002 : cycle < 9 ? 0.001 : 0, FORWARD));
    assertEquals(0.1 * 0.005, rig.last(0).deltaV(), 1e-9);
  }

  @Test
  void aLongBurnFollowsTheRocketEquation() {
    Rig rig =
        new Rig(PERFECT_PULSES + ", duration_s: 1000.1, output_period_s: 1000.1")
            .fly((craft, cycle, sensed, out) -> fire(out, 0.1, FORWARD));
    double exhaust = 70 * 9.80665;
    double expected = exhaust * Math.log(100 / (100 - 10 * 1000 / exhaust));
    assertEquals(expected, rig.last(0).velocity().getX(), 1e-8);
    assertEquals(expected, rig.metric(Metric.DELTA_V), 1e-8);
  }

  @Test
  void thrustTurnsWithASpinningBody() {
    Rig rig =
        new Rig(
                "duration_s: 10, spacecraft: [{name: a, free_flying: true, rate_radps: [0, 0, 0.5]}]")
            .fly((craft, cycle, sensed, out) -> fire(out, 0.1, FORWARD));
    Vector3D swept = new Vector3D(Math.sin(5) - Math.sin(0.05), Math.cos(0.05) - Math.cos(5), 0);
    assertNear(swept.scalarMultiply(0.1 / 0.5), rig.last(0).velocity(), 1e-9);
  }

  @Test
  void scaleAndAlignmentErrorsHaveTheirDataSheetSizes() {
    double[] scales = new double[400];
    double[] tilts = new double[scales.length];
    for (int seed = 0; seed < scales.length; seed++) {
      Vector3D kick =
          firingOnce("vehicle: {hardware: flight}, seed: " + seed, 0.01, 0).last(0).velocity();
      scales[seed] = kick.getNorm() / 2.5e-4;
      tilts[seed] = Math.toDegrees(kick.getAlpha());
    }
    assertEquals(0.01, Math.sqrt(StatUtils.variance(scales, 1)), 0.0015);
    assertEquals(0.2, Math.sqrt(StatUtils.variance(tilts, 0)), 0.03);
  }

  @Test
  void aStuckThrusterFiresUntilItsValveIsShutAndTheValveStaysShut() {
    ThrusterCommand shut = new ThrusterCommand();
    shut.shutValves = 1 << 7;
    Rig rig =
        new Rig("faults: [{kind: thruster-stuck-open, spacecraft: a, unit: 7, from_s: 0.2}]")
            .fly(
                (craft, cycle, sensed, out) -> {
                  if (cycle == 4) {
                    out.add(ThrusterCommand.KIND, shut);
                  }
                });
    assertEquals(0.025 * 0.3, rig.last(0).deltaV(), 1e-12);
    assertEquals(List.of("0.2 a bench: Injected thruster-stuck-open on unit 7"), rig.events);
  }

  @Test
  void deadAndUnpoweredActuatorsDoNothing() {
    Rig rig =
        new Rig(
                """
                faults: [{kind: thruster-dead, spacecraft: a, unit: 0},
                  {kind: wheel-dead, spacecraft: a, unit: 1, from_s: 0.8},
                  {kind: actuators-off, spacecraft: a, from_s: 0.3, until_s: 0.6}]
                """)
            .fly(
                (craft, cycle, sensed, out) -> {
                  fire(out, 0.1, FORWARD);
                  drive(out, 0.1, 0.1);
                });
    assertEquals(0.075 * 0.6, rig.last(0).deltaV(), 1e-12);
    double[] momenta = rig.heard(0, WheelReadings.KIND).get(10).packet().momenta;
    assertArrayEquals(new double[] {0.06, 0.04, 0, 0}, momenta, 1e-12);
  }

  @Test
  void frictionHoldsAWheelAtRestAndBringsOneToRest() {
    Rig rig =
        new Rig("duration_s: 20, vehicle: {hardware: flight}")
            .fly((craft, cycle, sensed, out) -> drive(out, 0.0009, cycle < 10 ? -0.011 : 0));
    assertEquals(0, StatUtils.max(rig.series(0, WheelReadings.KIND, wheels -> wheels.momenta[0])));
    double[] coasting = rig.series(0, WheelReadings.KIND, wheels -> wheels.momenta[1]);
    assertEquals(-0.01, coasting[11], 1e-12);
    assertEquals(-0.005, coasting[61], 1e-12);
    assertEquals(0, coasting[200], 0);
    assertNear(Vector3D.ZERO, rig.last(0).rate(), 1e-15);
  }

  private static Rig firingOnce(String scenario, double onTime, int... units) {
    return new Rig(scenario)
        .fly((craft, cycle, sensed, out) -> fire(out, cycle == 0 ? onTime : 0, units));
  }
}
