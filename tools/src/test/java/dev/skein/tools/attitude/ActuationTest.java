package dev.skein.tools.attitude;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.Demand;
import dev.skein.tools.flight.Flights;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ActuationTest {
  private static final String TUMBLING = "spacecraft=[{name: a, rate_radps: [0.03, -0.03, 0.031]}]";

  @ParameterizedTest
  @CsvSource({
    "ideal, 0.2, 1500, 1e-4",
    "ideal, 1, 300, 1e-6",
    "ideal, 10, 100, 1e-6",
    "ideal, 1000, 70, 1e-6",
    "flight, 0.2, 1500, 0.02",
    "flight, 1, 300, 0.01",
    "flight, 10, 150, 0.01",
    "flight, 1000, 110, 0.01"
  })
  void turnsAboutAndHoldsAtAnyRate(String hardware, double hertz, double seconds, double degrees) {
    Rig rig =
        new Rig(
            Rig.ORBIT,
            "environment.gravity=j2",
            "cycle_hz=" + hertz,
            "vehicle={hardware: "
                + hardware
                + ", inertia_kgm2: [[17, 1, 0], [1, 14, 2], [0, 2, 12]]}",
            "spacecraft=[{name: a, attitude_q: [0.6, 0, 0.8, 0]}]");
    assertEquals(0, rig.flyTo(seconds).pointingErrorDeg(), degrees);
    assertEquals(List.of(), rig.alarms());
    assertEquals(List.of(), rig.events("momentum-dump"));
  }

  @Test
  void aLawsTorqueIsTheWholeTorqueOnTheBody() {
    Rig rig = new Rig(Rig.IDEAL, TUMBLING);
    rig.demand.steering = Demand.Steering.TORQUE;
    rig.demand.torqueBody.set(0.02, 0.01, -0.015);
    Vec3 before = rig.flyTo(0.1).rateBody();
    Vec3 gained = rig.flyTo(30.1).rateBody().subtract(before);
    assertEquals(0, gained.scale(17 / 30.0).distance(rig.demand.torqueBody), 3e-4);
  }

  @Test
  void thrustKeepsItsDirectionWhileTheBodySpins() {
    Rig rig = new Rig(Rig.IDEAL, "spacecraft=[{name: a, rate_radps: [0, 0, 0.2]}]");
    rig.demand.steering = Demand.Steering.FREE;
    rig.demand.accelerationLvlh.set(0.05, 0, 0);
    assertEquals(0, rig.flyTo(10.1).velocityEci().distance(new Vec3(0.5, 0, 0)), 2e-5);
    assertEquals(0, rig.rateBody().distance(new Vec3(0, 0, 0.2)), 1e-12);
  }

  @Test
  void anImpulseIsDeliveredInFull() {
    Rig rig = new Rig(Rig.IDEAL, "cycle_hz=1");
    rig.demand.impulseLvlh.set(0.35, -0.02, 0.11);
    assertEquals(0, rig.flyTo(5).velocityEci().distance(new Vec3(0.35, -0.02, 0.11)), 1e-12);
    assertEquals(List.of(), rig.events);
  }

  @Test
  void limitsEachBodyAxisAndSaysSoOnce() {
    Rig rig = new Rig(Rig.IDEAL);
    rig.demand.accelerationLvlh.set(5, -0.02, -3);
    assertEquals(0, rig.flyTo(10.1).velocityEci().distance(new Vec3(1, -0.2, -1)), 1e-12);
    rig.demand.steering = Demand.Steering.TORQUE;
    rig.demand.torqueBody.set(5, -0.02, -3);
    assertEquals(
        0, rig.flyTo(11.3).rateBody().scale(17).distance(new Vec3(0.1, -0.02, -0.1)), 1e-9);
    assertEquals(
        List.of("thrusters-saturated", "wheels-saturated"),
        rig.events.stream().map(Flights.Raised::name).toList());
  }

  @Test
  void allowsForTheMassThatBurns() {
    Rig rig = new Rig("vehicle.thrusters={scale_sigma: 0, alignment_sigma_deg: 0}");
    rig.demand.accelerationLvlh.set(0.08, 0, 0);
    // A tenth of the mass goes, so a driver that ignored it would give 84 m/s.
    assertEquals(80, rig.flyTo(1000.1).velocityEci().x, 0.01);
  }

  @Test
  void theFreeFlyerNeverTranslates() {
    Rig rig = new Rig(Rig.IDEAL, "spacecraft=[{name: a, free_flying: true}]");
    rig.demand.accelerationLvlh.set(0.05, 0, 0);
    assertEquals(0, rig.flyTo(5).velocityEci().norm());
  }

  @ParameterizedTest
  @ValueSource(strings = {"stale", "NaN", "1e300"})
  void anUnusableDemandMovesNothing(String fault) {
    Rig rig = new Rig(Rig.IDEAL, TUMBLING);
    rig.demand.impulseLvlh.set(5, 0, 0);
    rig.flyTo(1);
    rig.demanding = !fault.equals("stale");
    rig.demand.accelerationLvlh.x = rig.demanding ? Double.parseDouble(fault) : 0;
    Vec3 velocity = rig.flyTo(1.2).velocityEci();
    double rate = rig.rateBody().norm();
    assertEquals(0, rig.flyTo(5).velocityEci().distance(velocity));
    assertEquals(rate, rig.rateBody().norm(), 1e-12);
    assertEquals(List.of("demand-unusable"), rig.alarms());
  }

  @Test
  void onlyDampsTheRateUntilTheFrameIsKnown() {
    Rig rig = new Rig(Rig.IDEAL, TUMBLING);
    rig.frameKnown = false;
    rig.demand.accelerationLvlh.set(0.05, 0, 0);
    assertEquals(0, rig.flyTo(30).rateBody().norm(), 1e-9);
    assertEquals(0, rig.velocityEci().norm());
    assertTrue(rig.pointingErrorDeg() > 5);
  }

  @ParameterizedTest
  @CsvSource({"17, 10, 30", "17, 1, 90", "'[120, 200, 260]', 10, 150"})
  void capturesATumbleOfThreeDegreesASecond(String inertia, double hertz, double seconds) {
    Rig rig = new Rig(TUMBLING, "vehicle.inertia_kgm2=" + inertia, "cycle_hz=" + hertz);
    assertTrue(rig.flyTo(0).isRecovering());
    assertEquals(0, rig.flyTo(seconds).pointingErrorDeg(), 0.02);
    assertFalse(rig.isRecovering());
    assertEquals(List.of("tumble"), rig.alarms());
    assertEquals(0, rig.velocityEci().norm(), 0.005);
  }

  @Test
  void dumpsMomentumWithoutMovingOrTurningTheCraft() {
    // The gravity gradient pulls at 3e-4 N m, which is more than the wheels can store.
    Rig rig =
        new Rig(
            Rig.ORBIT,
            "environment.gravity_gradient=true",
            "vehicle={hardware: flight, inertia_kgm2: [[400, 90, 0], [90, 400, 0], [0, 0, 400]],"
                + " wheels: {max_momentum_nms: 0.5}}",
            "spacecraft=[{name: a, free_flying: true}]");
    rig.flyTo(100).flyTo(6000, () -> assertEquals(0, rig.pointingErrorDeg(), 0.02));
    assertTrue(rig.events("momentum-dump").size() >= 3, rig.events::toString);
    assertEquals(List.of(), rig.alarms());
    assertEquals(0, rig.deltaV(), 5e-4);
  }
}
