package dev.skein.tools.attitude;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.Demand;
import dev.skein.tools.flight.Flights;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Vehicles other than the default one, flown on the bench. */
class AnyLayoutTest {
  private static final String BOX = "vehicle.size_m=[1.6, 0.8, 0.5]";

  static void assertOnlyNamed(Rig rig, String name, int unit) {
    List<Flights.Raised> verdicts =
        rig.events.stream()
            .filter(
                e -> e.name().matches("thruster-(dead|stuck-open|set-aside)|tank-empty|wheel-dead"))
            .toList();
    assertEquals(
        List.of(name), verdicts.stream().map(Flights.Raised::name).toList(), rig.events::toString);
    assertTrue(verdicts.get(0).text().contains(" " + unit + " "), rig.events::toString);
  }

  /** Asks for a change of velocity, and checks what the craft really gains. */
  private static void assertDelivers(Rig rig, Vec3 asked) {
    Vec3 before = rig.velocityEci();
    rig.demand.impulseLvlh.set(asked);
    Vec3 gained = rig.flyTo(rig.time() + 30).velocityEci().subtract(before);
    assertEquals(0, gained.distance(asked), 0.04 * asked.norm(), rig.events::toString);
    assertEquals(0, rig.pointingErrorDeg(), 0.05);
  }

  @ParameterizedTest
  @ValueSource(strings = {"vehicle.hardware=flight", Rig.IDEAL, "cycle_hz=400"})
  void aBoxWithAnOffsetCentreOfMassGetsWhatItAsksFor(String change) {
    Rig rig = new Rig(BOX, "vehicle.centre_of_mass_m=[0.3, -0.1, 0.05]", change).flyTo(3);
    assertDelivers(rig, new Vec3(0.1, -0.05, 0.2));
    assertEquals(List.of(), rig.alarms());
  }

  @Test
  void aForceFarBelowTheLeastPulseIsDeliveredInTheEnd() {
    Rig rig = new Rig(BOX).flyTo(3);
    Vec3 asked = new Vec3(1e-4, -5e-5, 3e-5);
    rig.demand.accelerationLvlh.set(asked);
    assertEquals(0, rig.flyTo(203).velocityEci().distance(asked.scale(200)), 1e-3);
    assertEquals(0.036, rig.deltaV(), 0.002);
  }

  @Test
  void theWheelsTakeTheTorqueOfThrustersThatMissTheCentreOfMass() {
    List<String> six =
        Stream.of("[1, 0, 0]", "[-1, 0, 0]", "[0, 1, 0]", "[0, -1, 0]", "[0, 0, 1]", "[0, 0, -1]")
            .map("{position_m: [0.01, 0.02, -0.01], direction: %s, force_n: 1}"::formatted)
            .toList();
    Rig rig = new Rig("vehicle.thrusters.units=" + six).flyTo(3);
    assertDelivers(rig, new Vec3(0.05, 0.05, 0.05));
    assertEquals(List.of(), rig.alarms());
  }

  @Test
  void aTankThatRunsLowAndThenDryIsReportedAndNoThrusterIsBlamed() {
    Rig rig = new Rig("vehicle.propellant_kg=0.05").flyTo(3);
    rig.demand.accelerationLvlh.set(0.02, 0, 0);
    assertEquals(List.of("propellant-low", "propellant-spent"), rig.flyTo(40).alarms());
    // 2 N at 70 s uses nine tenths of the tank in 15.4 s.
    assertEquals(18.5, rig.events("propellant-low").get(0).time(), 0.2);
    assertEquals(70 * 9.80665 * Math.log(100 / 99.95), rig.velocityEci().norm(), 0.005);
  }

  @ParameterizedTest
  @CsvSource({
    "'[1, 1, 1]', '[0, 0, 0]', 0.08, 40",
    "'[1.6, 0.8, 0.5]', '[0.3, -0.1, 0.05]', 0.02, 140"
  })
  void aTankThatHoldsLessThanWasBelievedIsToldFromADeadThruster(
      String size, String centre, double push, double latest) {
    Rig rig =
        new Rig(
            "vehicle.size_m=" + size,
            "vehicle.centre_of_mass_m=" + centre,
            "vehicle.truth.propellant_kg=0.01");
    rig.flyTo(3).demand.accelerationLvlh.set(push, 0, 0);
    assertEquals(List.of("thruster-suspect", "tank-empty"), rig.flyTo(latest).alarms());
    assertEquals(0, rig.thrust().firing);
  }

  @Test
  void theCountTellsWhyTheOnlyThrusterWithATorqueIsSilent() {
    String lone =
        "vehicle.thrusters.units="
            + Stream.of("1, 0, 0", "-1, 0, 0", "0, 1, 0", "0, -1, 0", "0, 0, 1", "0, 0, -1")
                .map(
                    way ->
                        "{position_m: [0, %s, 0], direction: [%s], force_n: 1}"
                            .formatted(way.startsWith("1") ? 0.1 : 0, way))
                .toList();
    Rig dry = new Rig(lone, "vehicle.propellant_kg=0.01");
    Rig dead = new Rig(lone, Rig.fault("kind: thruster-dead, from_s: 10, unit: 0"));
    for (Rig rig : List.of(dry, dead)) {
      rig.flyTo(3).demand.impulseLvlh.set(0.2, 0, 0);
      rig.flyTo(60);
    }
    assertOnlyNamed(dead, "thruster-dead", 0);
    assertEquals(1, dry.events("tank-empty").size(), dry.events::toString);
    assertEquals(List.of(), dry.events("thruster-dead"));
  }

  /** Left to spin, the craft is never quiet enough for a trial. */
  private static Rig spinningWithStuck(int... units) {
    String fault = "{spacecraft: a, kind: thruster-stuck-open, from_s: 5, unit: %s}";
    Rig rig =
        new Rig(
            "spacecraft=[{name: a, rate_radps: [0, 0, 0.36]}]",
            "faults=" + IntStream.of(units).mapToObj(fault::formatted).toList());
    rig.demand.steering = Demand.Steering.FREE;
    return rig.flyTo(140);
  }

  private static List<Integer> setAside(Rig rig) {
    return rig.events("thruster-set-aside").stream()
        .map(event -> Integer.valueOf(event.text().replaceAll("\\D", "")))
        .toList();
  }

  @Test
  void suspectsThatCannotBeTriedAreSetAsideAndTheCraftFliesOn() {
    Rig rig = spinningWithStuck(3);
    assertEquals(List.of(3, 18), setAside(rig));
    rig.demand.steering = Demand.Steering.HOLD;
    assertDelivers(rig.flyTo(400), new Vec3(0.1, -0.1, 0.1));
  }

  @Test
  void twoLeaksThatLookLikeAThirdLeaveHalfOfTheUnitsInUse() {
    List<Integer> aside = setAside(spinningWithStuck(3, 20));
    assertTrue(aside.containsAll(List.of(3, 20)) && aside.size() <= 12, aside::toString);
  }

  @Test
  void aLossOfPowerCondemnsNoThruster() {
    Rig rig =
        new RandomCraft(1, false).rig(Rig.fault("kind: actuators-off, from_s: 10, until_s: 100"));
    rig.flyTo(3).demand.accelerationLvlh.set(1e-3, 0, 0);
    rig.flyTo(130);
    assertEquals(
        List.of(),
        rig.alarms().stream()
            .filter(name -> !name.matches("actuators-off|thruster-suspect"))
            .toList());
    assertFalse(rig.isRecovering());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", [1, 1, 1]", ", [1, 1, 0], [0, 1, 1]"})
  void aDeadWheelIsNamedOnAnyAxes(String spares) {
    Rig rig =
        new Rig(
            "vehicle.wheels.axes=[[1, 0, 0], [0, 1, 0], [0, 0, 1]" + spares + "]",
            Rig.fault("kind: wheel-dead, from_s: 5, unit: 2"));
    rig.flyTo(6).demand.bodyToLvlh.setRotationVector(new Vec3(0.1, 0.1, 0.2));
    assertOnlyNamed(rig.flyTo(60), "wheel-dead", 2);
    assertEquals(0, rig.pointingErrorDeg(), 0.1);
  }
}
