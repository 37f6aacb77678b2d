package dev.skein.hil.scoring;

import static dev.skein.hil.bench.Scenarios.LEO;
import static dev.skein.hil.bench.Scenarios.MU;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.hil.bench.NavRow;
import dev.skein.hil.bench.Rig;
import dev.skein.hil.bench.Scenarios;
import dev.skein.hil.geometry.Vector;
import dev.skein.hil.noise.Noise;
import dev.skein.hil.setup.BenchConfiguration;
import dev.skein.sensors.report.LinkReport;
import dev.skein.sensors.report.SlotReport;
import dev.skein.sensors.report.TargetReport;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;

class ScoringTest {
  /** Craft b drifts at 1 m/s along x, from 10 m short of its slot. */
  private static final String DRIFTING =
      """
      duration_s: 10, spacecraft: [{name: a, free_flying: true},
        {name: b, position_m: [-10, 3, 0], velocity_mps: [1, 0, 0], slot_m: [0, 3, 0]}],
      """;

  @Test
  void shapeCountsOverTheHoldAndAMetricWithNoSamplesHasNoValue() {
    Rig rig = new Rig(DRIFTING + "scoring: {hold_s: 2.55, settle_m: 4.05}").fly();
    assertEquals(2.5, rig.metric(Metric.SHAPE_ERROR), 1e-12);
    assertEquals(6, rig.metric(Metric.SETTLING_TIME), 1e-12);
    assertEquals(3, rig.metric(Metric.MIN_SEPARATION), 1e-12);
    assertEquals(1, new Rig(DRIFTING).fly().metric(Metric.SHAPE_ERROR), 1e-12);
    assertEquals(
        Set.of(Metric.POINTING_ERROR, Metric.DELTA_V, Metric.CROSSLINK_BYTES, Metric.HOLD_DELTA_V),
        new Rig("").fly().bench.finish().values().keySet());
  }

  @Test
  void rowsKeepThePeaksThatFallBetweenThem() {
    Rig rig =
        new Rig(
                DRIFTING
                    + "duration_s: 16, output_period_s: 16, vehicle: {mass_kg: 1e9, inertia_kgm2: 1e15}")
            .fly(
                (craft, cycle, sensed, out) -> {
                  Rig.fire(out, cycle == 5 ? 0.04 : 0, 0);
                  Rig.drive(out, 0, -0.01);
                });
    rig.bench.finish();
    assertEquals(4, rig.scores.size());
    assertArrayEquals(new double[] {6, 0, 3, 1, 0.159}, rig.scores.get(3).values(), 1e-8);
  }

  @Test
  void aGoalScalesThenTurnsTheSlotsAndTurnsThePointing() {
    BenchConfiguration scenario =
        Scenarios.read(
            "spacecraft: [{name: a, free_flying: true},"
                + " {name: b, position_m: [-3, 20, 0], slot_m: [10, 1, 0]}]");
    Quat quarterTurn = new Quat(0, 0, Math.sqrt(0.5), Math.sqrt(0.5));
    Rig rig = new Rig(scenario.withGoal(new Vec3(5, 5, 5), quarterTurn, new Vec3(2, 3, 1))).fly();
    assertEquals(0, rig.metric(Metric.SHAPE_ERROR), 1e-12);
    assertEquals(90, rig.metric(Metric.POINTING_ERROR), 1e-9);
  }

  @Test
  void aDriftingSlotFollowsACoastingCraft() {
    Rig rig =
        new Rig(
                LEO
                    + """
                    , duration_s: 4000, cycle_hz: 1, scoring: {hold_s: 4000},
                    spacecraft: [{name: a, free_flying: true}, {name: b,
                      position_m: [1, 2, 3], velocity_mps: [0.001, -0.002, 0.003],
                      slot_m: [1, 2, 3], slot_mps: [0.001, -0.002, 0.003]}]
                    """)
            .fly();
    assertEquals(Math.sqrt(MU / 7e6) / 7e6, rig.configuration.slotMeanMotion(), 1e-15);
    assertEquals(0, rig.metric(Metric.SHAPE_ERROR), 1e-4);
  }

  @Test
  void theHoldsDeltaVIsADailyRateOfTheHoldAlone() {
    Rig rig =
        new Rig(DRIFTING + "scoring: {hold_s: 4}, vehicle: {mass_kg: 1e9, inertia_kgm2: 1e15}")
            .fly(
                (craft, cycle, sensed, out) ->
                    Rig.fire(out, cycle == 5 || cycle == 70 ? 0.04 : 0, 0));
    double half = rig.metric(Metric.DELTA_V) / 2;
    assertEquals(1, rig.metric(Metric.HOLD_DELTA_V) / (half * 86_400 / 4), 1e-9);
  }

  /** D'Amico's formation A, whose least distance he gives as 245.645 m. */
  @Test
  void aCraftStartedInElementsCoastsOnItsSlotAndKeepsItsRadialAndNormalDistance() {
    String a = "[0, 0, 86.8241, 492.4039, 192.8363, 229.8133]";
    Rig rig =
        new Rig(
                """
                orbit: {radius_m: 7078135, inclination_deg: 98.19}, duration_s: 5930, cycle_hz: 0.5,
                scoring: {hold_s: 5930}, spacecraft: [{name: a, free_flying: true},
                  {name: b, roe_m: %s, slot_roe_m: %s}]
                """
                    .formatted(a, a))
            .fly();
    // The linear map leaves out terms of the distance squared over the orbit's radius.
    assertEquals(0, rig.metric(Metric.SHAPE_ERROR), 0.2);
    assertEquals(245.645, rig.metric(Metric.MIN_RN_SEPARATION), 0.1);
  }

  @Test
  void reportedTargetsAndSlotsAreJudged() {
    TargetReport target = new TargetReport();
    SlotReport slot = new SlotReport();
    slot.positionLvlh.set(0, 3, 4);
    Rig rig =
        new Rig(DRIFTING + "scoring: {hold_s: 0}")
            .overlapped()
            .fly(
                (craft, cycle, sensed, out) -> {
                  if (craft == 1) {
                    target.positionLvlh.set(cycle / 10.0 - 10, 3, cycle == 50 ? 0.01 : 0);
                    out.add(TargetReport.KIND, target);
                    out.add(SlotReport.KIND, slot);
                  }
                });
    assertEquals(0.01, rig.metric(Metric.TRACKING_ERROR), 1e-12);
    assertEquals(4, rig.metric(Metric.SHAPE_ERROR), 1e-12);
  }

  @Test
  void lateLinkReportsAreJudgedAtTheirEpochsWithTheFullCovariance() {
    RealVector error = MatrixUtils.createRealVector(new double[] {3, 0, 4, 0.1, -0.2, 0.2});
    RealMatrix covariance = MatrixUtils.createRealMatrix(6, 6);
    LinkReport report = new LinkReport();
    for (int row = 0; row < 6; row++) {
      for (int column = 0; column < 6; column++) {
        covariance.setEntry(row, column, 4 * Math.pow(0.7, Math.abs(row - column)));
        report.covariance[LinkReport.index(row, Math.min(row, column))] =
            covariance.getEntry(row, Math.min(row, column));
      }
    }
    report.velocityLvlh.set(1.1, -0.2, 0.2);
    Rig rig =
        new Rig(DRIFTING + "scoring: {nav_from_s: 0.5}")
            .fly(
                (craft, cycle, sensed, out) -> {
                  report.epochCycle = cycle - 23;
                  report.positionLvlh.set(report.epochCycle / 10.0 - 7, 3, cycle < 30 ? 99 : 4);
                  out.add(LinkReport.KIND, report);
                });
    assertEquals(5, rig.metric(Metric.NAV_POSITION_ERROR), 1e-12);
    assertEquals(0.3, rig.metric(Metric.NAV_VELOCITY_ERROR), 1e-12);
    assertEquals(
        error.dotProduct(MatrixUtils.inverse(covariance).operate(error)),
        rig.metric(Metric.NAV_NEES),
        1e-10);
    assertEquals(
        List.of(0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0),
        rig.links.stream().map(NavRow::time).toList());
    assertArrayEquals(new double[] {3, 0, 99}, rig.links.get(0).error(), 1e-12);
    assertEquals(2, rig.links.get(0).values()[NavRow.COLUMNS.indexOf("sigma_z_m")]);
  }

  @Property(tries = 60, seed = "3")
  void theLeastSeparationIsThatOfAllPairs(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 20) int count) {
    Noise noise = new Noise(seed, "", "");
    Vector[] positions = new Vector[count];
    Vector[] velocities = new Vector[count];
    Arrays.setAll(positions, i -> noise.blur(new Vector(), 100));
    Arrays.setAll(velocities, i -> new Vector());
    Separation separation = new Separation(positions);
    double least = Double.POSITIVE_INFINITY;
    for (int step = 0; step < 300; step++) {
      for (int a = 0; a < count; a++) {
        positions[a].plus(noise.blur(velocities[a], 0.1).plus(-0.001, positions[a]));
        for (int b = 0; b < a; b++) {
          least = Math.min(least, positions[a].distance(positions[b]));
        }
      }
      separation.update();
      assertEquals(least, separation.least());
    }
  }
}
