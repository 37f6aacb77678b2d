package dev.skein.tools.attitude;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.Demand;
import dev.skein.sensors.vehicle.Device;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AttitudeKnowledgeTest {
  private static final double ARCSECOND = Math.PI / 648_000;

  private static double meanNees(Rig rig, double until) {
    DoubleSummaryStatistics nees = new DoubleSummaryStatistics();
    rig.flyTo(until, () -> nees.accept(rig.nees()));
    return nees.getAverage();
  }

  @Test
  void idealHardwareGivesTheExactAttitudeAndThePresentRate() {
    Rig rig =
        new Rig(
            Rig.IDEAL,
            "vehicle={inertia_kgm2: [10, 17, 22], max_torque_nm: 100}",
            "cycle_hz=100",
            "spacecraft=[{name: a, rate_radps: [0.1, -0.2, 0.1]}]");
    rig.demand.steering = Demand.Steering.TORQUE;
    Random random = new Random(1);
    rig.flyTo(
        5,
        () -> {
          assertEquals(0, rig.knowledgeErrorBody().norm(), 1e-14);
          // Half a cycle of this torque changes the rate by 1e-2 rad/s.
          assertEquals(0, rig.estimate().rateBody.distance(rig.rateBody()), 1e-4);
          rig.demand.torqueBody.set(random.nextGaussian(), random.nextGaussian(), 0).scale(20);
        });
    assertEquals(List.of(), rig.alarms());
  }

  @Test
  void theCovarianceIsHonestWhileThrustingAndSlewing() {
    Rig rig = new Rig(Rig.ORBIT);
    rig.demand.accelerationLvlh.set(0.002, -0.003, 0.001);
    rig.demand.bodyToLvlh.setRotationVector(new Vec3(1, 2, -1));
    assertEquals(3, meanNees(rig, 6000), 0.6);
    assertEquals(2.6, Math.sqrt(rig.estimate().covarianceBody.trace()) / ARCSECOND, 0.2);
    assertEquals(List.of(), rig.alarms());
  }

  @Test
  void coastsThroughAStarTrackerOutage() {
    Rig rig = new Rig(Rig.ORBIT, Rig.fault("kind: star-tracker-outage, from_s: 300, until_s: 600"));
    rig.flyTo(599);
    assertTrue(rig.estimate().valid);
    assertEquals(0, rig.knowledgeErrorBody().norm(), 25 * ARCSECOND);
    assertTrue(meanNees(rig, 900) < 9);
    assertEquals(List.of("star-tracker-outage"), rig.alarms());
    assertEquals(600, rig.events("star-tracker-restored").get(0).time());
  }

  @ParameterizedTest
  @CsvSource({"flight, 0, 20", "flight, 1, 5", "flight, 2, 5", "ideal, 1, 0.1"})
  void relearnsABiasThatJumps(String hardware, int axis, double within) {
    Rig rig =
        new Rig(
            "vehicle.hardware=" + hardware,
            Rig.fault("kind: gyro-bias-jump, from_s: 200, unit: " + axis));
    rig.flyTo(500);
    // The first fix that is far out may be put down to the star tracker.
    rig.events.removeAll(rig.events("fix-rejected").stream().limit(1).toList());
    assertEquals(List.of("gyro-bias-jump"), rig.alarms());
    assertEquals(200, rig.events("gyro-bias-jump").get(0).time(), within);
    assertEquals(0, rig.knowledgeErrorBody().norm(), 12 * ARCSECOND);
  }

  @ParameterizedTest
  @ValueSource(strings = {"flight", "ideal"})
  void holdsAttitudeWithTheGyroIsolated(String hardware) {
    Rig rig = new Rig(Rig.ORBIT, "vehicle.hardware=" + hardware).flyTo(50);
    rig.isolation.set(Device.GYRO, 0, true);
    rig.demand.accelerationLvlh.set(0.002, -0.003, 0.001);
    rig.flyTo(400, () -> assertEquals(0, rig.pointingErrorDeg(), 0.1));
    rig.isolation.set(Device.GYRO, 0, false);
    rig.flyTo(600);
    assertEquals(0, rig.knowledgeErrorBody().norm(), 12 * ARCSECOND);
    assertEquals(List.of(), rig.alarms());
  }

  @ParameterizedTest
  @ValueSource(strings = {"flight", "ideal"})
  void lostFramesRaiseNoAlarm(String hardware) {
    Rig rig = new Rig(Rig.ORBIT, "vehicle.hardware=" + hardware);
    Random random = new Random(3);
    rig.losesInput = cycle -> cycle > 0 && (random.nextDouble() < 0.02 || cycle % 1000 > 980);
    rig.losesOutput = cycle -> random.nextDouble() < 0.02;
    rig.demand.accelerationLvlh.set(0.02, -0.01, 0.005);
    rig.flyTo(650);
    assertEquals(List.of(), rig.alarms());
    assertEquals(0, rig.pointingErrorDeg(), 0.1);
  }
}
