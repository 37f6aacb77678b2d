package dev.skein.tools.attitude;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.vehicle.Device;
import dev.skein.sensors.vehicle.ThrusterSpec;
import dev.skein.tools.flight.Flights;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ActuatorFaultTest {
  private static final String FREE_FLYER = "spacecraft=[{name: a, free_flying: true}]";

  static IntStream thrusters() {
    return IntStream.range(0, ThrusterSpec.COUNT);
  }

  /** The way that a thruster pushes. */
  private static Vec3 along(int unit) {
    int side = (unit / 3) & (4 >> (unit % 3));
    return new Vec3().setAxis(unit % 3, side == 0 ? 1 : -1);
  }

  private static void assertNamed(Rig rig, String name, int unit, double latest) {
    assertEquals(1, rig.events(name).size(), rig.events::toString);
    Flights.Raised event = rig.events(name).get(0);
    assertTrue(event.text().contains(" " + unit + " ") && event.time() <= latest, event::toString);
  }

  /** Asks for thrust both ways along every axis, and checks what the craft really gains. */
  private static void assertFlyable(Rig rig) {
    assertFalse(rig.isRecovering());
    for (int sign : new int[] {1, -1}) {
      rig.demand.accelerationLvlh.zero();
      Vec3 before = rig.flyTo(rig.time() + 2).velocityEci();
      Vec3 asked = new Vec3(0.1, 0.1, 0.1).scale(sign);
      rig.demand.impulseLvlh.set(asked);
      assertEquals(
          0, rig.flyTo(rig.time() + 40).velocityEci().subtract(before).distance(asked), 6e-3);
      assertEquals(0, rig.pointingErrorDeg(), 0.02);
    }
  }

  @ParameterizedTest
  @MethodSource("thrusters")
  void shutsAThrusterThatSticksOpen(int unit) {
    Rig rig =
        new Rig("seed=" + unit, Rig.fault("kind: thruster-stuck-open, from_s: 20, unit: " + unit));
    assertTrue(rig.flyTo(20.1).isRecovering());
    assertEquals(0.025, rig.thrust().doubtedAcceleration, 1e-4);
    rig.flyTo(30);
    assertNamed(rig, "thruster-stuck-open", unit, 21.2);
    assertEquals(0, rig.velocityEci().norm(), 0.01);
    assertFlyable(rig);
    assertEquals(List.of("thruster-suspect", "thruster-stuck-open"), rig.alarms());
  }

  @ParameterizedTest
  @MethodSource("thrusters")
  void findsADeadThrusterAtItsFirstFiring(int unit) {
    Rig rig = new Rig("seed=" + unit, Rig.fault("kind: thruster-dead, from_s: 1, unit: " + unit));
    rig.flyTo(20).demand.accelerationLvlh.set(along(unit).scale(0.08));
    rig.flyTo(30);
    assertNamed(rig, "thruster-dead", unit, 22.1);
    assertFlyable(rig);
    assertEquals(List.of("thruster-suspect", "thruster-dead"), rig.alarms());
  }

  @Test
  void oneLeastPulseShowsADeadThruster() {
    Rig rig = new Rig(Rig.fault("kind: thruster-dead, from_s: 1, unit: 0"));
    rig.flyTo(20).demand.impulseLvlh.set(2.6e-4, 0, 0);
    assertNamed(rig.flyTo(25), "thruster-dead", 0, 22.1);
  }

  @ParameterizedTest
  @CsvSource({
    "flight, 1, 17, 15",
    "flight, 100, 17, 1",
    "flight, 1000, 17, 1",
    "flight, 10, 500, 2",
    "ideal, 10, 17, 2"
  })
  void findsThrusterFaultsUnderThrustOnOtherVehicles(
      String hardware, double hertz, double inertia, double within) {
    for (String kind : List.of("thruster-stuck-open", "thruster-dead")) {
      Rig rig =
          new Rig(
              "cycle_hz=" + hertz,
              "vehicle={hardware: " + hardware + ", inertia_kgm2: " + inertia + "}",
              Rig.fault("kind: " + kind + ", from_s: 5, unit: 0"));
      rig.demand.accelerationLvlh.set(0.02, -0.03, 0.01);
      assertNamed(rig.flyTo(5 + 3 * within), kind, 0, 5 + within + 4 / hertz);
      assertEquals(List.of("thruster-suspect", kind), rig.alarms());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ideal, 'inertia_kgm2: [15, 17, 20]'",
    "flight, 'inertia_kgm2: [15, 17, 20], max_force_n: 9'",
    "flight, 'wheels: {friction_nm: 0.003}'",
    "flight, 'wheels: {friction_nm: 0}'"
  })
  void aWrongDataSheetIsNotAFaultAndHidesNone(String hardware, String truth) {
    Rig rig =
        new Rig(
            Rig.ORBIT,
            "vehicle={hardware: " + hardware + ", truth: {" + truth + "}}",
            Rig.fault("kind: thruster-stuck-open, from_s: 300, unit: 9"));
    rig.demand.bodyToLvlh.setRotationVector(new Vec3(1, 2, -1));
    rig.demand.accelerationLvlh.set(0.02, -0.03, 0.01);
    assertEquals(List.of(), rig.flyTo(299).alarms());
    assertNamed(rig.flyTo(310), "thruster-stuck-open", 9, 303);
  }

  @ParameterizedTest
  @CsvSource({"1, 10", "5, 10", "10, 10", "10, 50", "100, 10"})
  void burstsOfThrustRaiseNoAlarm(double hertz, double maxForce) {
    Rig rig = new Rig("cycle_hz=" + hertz, "vehicle.max_force_n=" + maxForce);
    Random random = new Random(4);
    for (int time = 4; time < 200; time += 4) {
      rig.demand.accelerationLvlh.set(random.nextGaussian(), random.nextGaussian(), 1);
      rig.flyTo(time - 2).demand.accelerationLvlh.zero();
      rig.flyTo(time);
    }
    assertEquals(List.of(), rig.alarms());
  }

  @Test
  void makesUpForTheFrictionOfAWheelThatSpinsDown() {
    Rig rig = new Rig("cycle_hz=1", Rig.fault("kind: wheel-dead, from_s: 100, unit: 2"));
    // Left to the attitude hold, this friction would keep the craft 0.15 degrees off.
    assertEquals(0, rig.flyTo(180).pointingErrorDeg(), 0.01);
  }

  @Test
  void findsTwoThrustersThatStickTogether() {
    Rig rig =
        new Rig(
            "faults=[{spacecraft: a, kind: thruster-stuck-open, from_s: 5, unit: 3},"
                + " {spacecraft: a, kind: thruster-stuck-open, from_s: 5, unit: 20}]");
    assertEquals(2, rig.flyTo(40).events("thruster-stuck-open").size(), rig.events::toString);
    assertFlyable(rig);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void carriesOnWithThreeWheels(int unit) {
    Rig rig =
        new Rig(FREE_FLYER, Rig.fault("kind: wheel-dead, from_s: 50, until_s: 200, unit: " + unit));
    rig.flyTo(100, () -> assertEquals(0, rig.pointingErrorDeg(), 0.02));
    assertNamed(rig, "wheel-dead", unit, 51);
    rig.demand.bodyToLvlh.setRotationVector(new Vec3(0.5, -0.5, 0.8));
    assertEquals(0, rig.flyTo(190).pointingErrorDeg(), 0.02);
    assertEquals(0, rig.velocityEci().norm());
    assertNamed(rig.flyTo(240), "wheel-restored", unit, 232);
    assertEquals(List.of("wheel-dead"), rig.alarms());
  }

  @Test
  void thrustersHoldAttitudeWithTwoWheelsIsolated() {
    Rig rig = new Rig(Rig.ORBIT).flyTo(50);
    rig.isolation.set(Device.WHEELS, 0, true);
    rig.isolation.set(Device.WHEELS, 3, true);
    rig.flyTo(500, () -> assertEquals(0, rig.pointingErrorDeg(), 0.2));
    assertEquals(List.of(), rig.alarms());
  }

  @Test
  void fliesWithoutIsolatedThrustersAndShutsThem() {
    Rig rig = new Rig(Rig.fault("kind: thruster-stuck-open, from_s: 5, unit: 0"));
    rig.isolation.set(Device.THRUSTERS, 0, true);
    rig.isolation.set(Device.THRUSTERS, 3, true);
    assertFlyable(rig.flyTo(10));
    assertEquals(List.of(), rig.alarms());
  }

  @ParameterizedTest
  @CsvSource({"5, 20, 120", "21, 21.2, 120", "25, 20, 400"})
  void findsAStuckThrusterAcrossAReboot(double sticks, double reboots, double settled) {
    Rig rig =
        new Rig(
            "vehicle.inertia_kgm2=[15, 17, 20]",
            "faults=[{spacecraft: a, kind: thruster-stuck-open, unit: 7, from_s: "
                + sticks
                + "},"
                + " {spacecraft: a, kind: reboot, from_s: "
                + reboots
                + ", until_s: 50}]");
    // One that was found before the reboot is remembered, and so is named only that once.
    rig.flyTo(50).demand.impulseLvlh.set(0.001, 0, 0);
    assertNamed(rig.flyTo(settled), "thruster-stuck-open", 7, 100);
    assertFlyable(rig);
  }

  @ParameterizedTest
  @CsvSource({"ideal, 50, 5", "flight, 10, 5", "flight, 10, 5.35", "flight, 1, 5"})
  void condemnsNothingWhenAllActuatorsAreOff(String hardware, double hertz, double from) {
    Rig rig =
        new Rig(
            "cycle_hz=" + hertz,
            "vehicle.hardware=" + hardware,
            Rig.fault("kind: actuators-off, until_s: 30, from_s: " + from));
    rig.demand.bodyToLvlh.setRotationVector(new Vec3(0, 0, 1.5));
    rig.demand.accelerationLvlh.set(0.01, 0.02, 0);
    rig.flyTo(29);
    assertFalse(rig.isRecovering());
    assertEquals(Math.hypot(0.01, 0.02), rig.thrust().doubtedAcceleration, 0.003);
    rig.flyTo(200);
    assertEquals(List.of("actuators-off"), rig.alarms());
    assertEquals(1, rig.events("actuators-restored").size());
    rig.demand.bodyToLvlh.identity();
    // At 1 Hz, the errors of thrust hold the craft degrees off, and that takes a minute to fade.
    rig.flyTo(350).demand.accelerationLvlh.zero();
    assertFlyable(rig.flyTo(400));
  }
}
