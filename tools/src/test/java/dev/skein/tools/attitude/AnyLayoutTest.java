package dev.skein.tools.attitude;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.allocation.ThrustAllocator;
import dev.skein.tools.flight.Flights;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Vehicles other than the default one, flown on the bench. */
class AnyLayoutTest {
  private static final double MASS = 100;
  private static final String BOX = "vehicle.size_m=[1.6, 0.8, 0.5]";

  /** 12 to 32 thrusters of 0.5 to 3 N anywhere in the body, and 3 to 6 wheels. */
  private static final class RandomCraft {
    final List<Vec3> forces = new ArrayList<>();
    final List<Vec3> torques = new ArrayList<>();
    final Random random;
    final String[] keys;

    RandomCraft(int seed) {
      random = new Random(new Random(seed).nextLong());
      Vec3 centre = inBody().scale(0.2);
      List<String> units = new ArrayList<>();
      for (int left = random.nextInt(12, 33); left > 0; left--) {
        Vec3 place = inBody();
        Vec3 direction = inBody().normalize();
        double force = random.nextDouble(0.5, 3);
        forces.add(direction.copy().scale(force));
        torques.add(new Vec3().setCross(place.copy().subtract(centre), direction).scale(force));
        units.add(
            "{position_m: %s, direction: %s, force_n: %s}"
                .formatted(yaml(place), yaml(direction), force));
      }
      List<String> axes = new ArrayList<>();
      for (int i = random.nextInt(3, 7); i > 0; i--) {
        axes.add(yaml(inBody().setAxis(i % 3, 1)));
      }
      keys =
          new String[] {
            "seed=" + seed,
            "vehicle.centre_of_mass_m=" + yaml(centre),
            "vehicle.thrusters.units=" + units,
            "vehicle.wheels.axes=" + axes
          };
    }

    private Vec3 inBody() {
      return new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble())
          .subtract(new Vec3(0.5, 0.5, 0.5));
    }

    /** Any whose torque is clear of the wheels' friction, as docs/vehicles.md asks. */
    int visibleUnit() {
      return random
          .ints(0, torques.size())
          .filter(unit -> torques.get(unit).norm() > 0.01)
          .findFirst()
          .orElseThrow();
    }

    /**
     * Writes a force, and returns a unit that it fires by more than 8 sigma of the others' errors.
     */
    int firedUnit(Vec3 force) {
      ThrustAllocator allocator = new ThrustAllocator(forces, torques);
      while (true) {
        Vec3 way = inBody().normalize();
        force.set(way).scale(0.8 * allocator.mostForce(way, 0, 0));
        allocator.solve(force, new Vec3(), forces.stream().mapToDouble(unit -> 1).toArray(), 0);
        double square = 0;
        for (int i = 0; i < forces.size(); i++) {
          square += Math.pow(allocator.onTime(i) * forces.get(i).norm(), 2);
        }
        int unit = visibleUnit();
        double missing = allocator.onTime(unit) * torques.get(unit).norm();
        // A thruster's error is at most 8 mm of lever.
        if (force.norm() > 0.1 && missing > Math.max(0.02, 8 * 0.008 * Math.sqrt(square))) {
          return unit;
        }
      }
    }

    Rig rig(String... more) {
      return new Rig(Stream.concat(Stream.of(keys), Stream.of(more)).toArray(String[]::new));
    }
  }

  private static String yaml(Vec3 v) {
    return List.of(v.x, v.y, v.z).toString();
  }

  static IntStream layouts() {
    return IntStream.range(0, Integer.getInteger("skein.layouts", 8));
  }

  private static void assertOnlyNamed(Rig rig, String name, int unit) {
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
  @MethodSource("layouts")
  void aStuckThrusterIsNamedAndNothingElseIs(int seed) {
    RandomCraft craft = new RandomCraft(seed);
    int unit = craft.visibleUnit();
    Rig rig = craft.rig(Rig.fault("kind: thruster-stuck-open, from_s: 40, unit: " + unit));
    for (int second = 5; second < 35; second += 3) {
      double size = StrictMath.pow(10, craft.random.nextDouble(-3.5, -1));
      rig.flyTo(second).demand.accelerationLvlh.set(craft.inBody().scale(size));
    }
    assertEquals(List.of(), rig.flyTo(39.9).alarms());
    rig.flyTo(41).demand.accelerationLvlh.zero();
    assertOnlyNamed(rig.flyTo(70), "thruster-stuck-open", unit);
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void aDeadThrusterIsNamedOnceItHasFired(int seed) {
    RandomCraft craft = new RandomCraft(seed);
    Vec3 force = new Vec3();
    int unit = craft.firedUnit(force);
    Rig rig = craft.rig(Rig.fault("kind: thruster-dead, from_s: 1, unit: " + unit));
    rig.flyTo(5).demand.accelerationLvlh.set(force.scale(1 / MASS));
    rig.flyTo(6).demand.accelerationLvlh.zero();
    assertOnlyNamed(rig.flyTo(30), "thruster-dead", unit);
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

  @Test
  void aTankThatHoldsLessThanWasBelievedIsToldFromADeadThruster() {
    Rig rig = new Rig(BOX, "vehicle.truth.propellant_kg=0.01").flyTo(3);
    rig.demand.accelerationLvlh.set(0.02, 0, 0);
    rig.flyTo(10).demand.accelerationLvlh.set(3e-4, 2e-4, 1e-4);
    assertEquals(List.of("thruster-suspect", "tank-empty"), rig.flyTo(60).alarms());
    assertEquals(0, rig.thrust().firing);
  }

  @Test
  void aLossOfPowerCondemnsNoThruster() {
    Rig rig = new RandomCraft(1).rig(Rig.fault("kind: actuators-off, from_s: 10, until_s: 100"));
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
