package dev.skein.tools.attitude;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.gnc.signal.Demand;
import dev.skein.tools.flight.Flights;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each key of a vehicle's table reaches the bench, and its truth reaches nothing else. */
class VehicleKeysTest {
  private static final String PAIR =
      """
      format: 1
      duration_s: 20
      spacecraft: [{name: a, free_flying: true}, {name: b, position_m: [40, 10, 5]}]
      control: {law: none}
      scoring: {hold_s: 5, nav_from_s: 10}
      """;

  /** A 0.6 by 0.5 by 0.4 m box that is a little skewed, and moved along x. */
  private static String antennas(double x) {
    return IntStream.range(0, 8)
        .mapToObj(
            n ->
                List.of(
                    x + 0.6 * ((n >> 2) - 0.5),
                    0.5 * ((n >> 1 & 1) - 0.5) + 0.05 * ((n & 1) - 0.5),
                    0.4 * ((n & 1) - 0.5)))
        .toList()
        .toString();
  }

  private static Flights.Flight fly(String... changes) {
    return Flights.fly(Flights.parse(PAIR, changes));
  }

  /** Craft b passes a at 100 m/s, with its centre of mass so far along y. Its box is 2 m long. */
  @ParameterizedTest
  @CsvSource({
    "vehicle, 0.4, 1.3, 1.491",
    "vehicle, -0.4, 0.7, ",
    "vehicle.truth, 0.4, 1.3, 1.491",
    "vehicle.truth, -0.4, 0.7, "
  })
  void theBoxThatCollidesIsAboutTheBodyOrigin(String key, double centre, double y, Double contact) {
    Flights.Flight flight =
        fly(
            "navigation.source=tracker",
            "spacecraft.b.position_m=[-150, " + y + ", 0]",
            "spacecraft.b.velocity_mps=[100, 0, 0]",
            "spacecraft.b."
                + key
                + "={size_m: [2, 1, 1], centre_of_mass_m: [0.6, "
                + centre
                + ", 0]}");
    // Its nose is 0.4 m ahead of its centre of mass, and meets a face that is 0.5 m from a's.
    assertEquals(
        contact == null ? List.of() : List.of(Math.round(1e4 * contact)),
        flight.result().verdict().failures().stream()
            .map(f -> Math.round(1e4 * f.time()))
            .toList());
  }

  @Test
  void navigationIsOfTheCentreOfMassWhereverTheAntennasAre() {
    Flights.Flight flight =
        fly("vehicle.aff.antennas_m=" + antennas(0.2), "vehicle.centre_of_mass_m=[-0.3, 0.2, 0.1]");
    assertEquals(0, flight.metric("nav_position_error_m"), 0.005);
    assertFalse(flight.events("ambiguities-fixed").isEmpty());
    assertEquals(List.of(), flight.alarms());
  }

  @Test
  void antennasOrACentreThatAreNotWhereTheyAreBelievedMoveTheEstimateAsFar() {
    String believed = "vehicle.aff.antennas_m=" + antennas(0);
    for (String truth :
        List.of("aff.antennas_m=" + antennas(0.1), "centre_of_mass_m=[-0.1, 0, 0]")) {
      Flights.Flight flight = fly(believed, "spacecraft.b.vehicle.truth." + truth);
      assertEquals(0.1, flight.metric("nav_position_error_m"), 0.005, truth);
    }
  }

  /** What the body gains from 1 N s along x and, from the wheels, 0.01 N m s about y. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{} | 0.01 | 0 | 0.01 | 0",
        "{centre_of_mass_m: [0, 0.005, 0]} | 0.01 | 0 | 0.01 | 0.005",
        "{max_force_n: 9} | 0.009 | 0 | 0.01 | 0",
        "{wheels: {axes: [[-1, 1, 1], [-1, -1, 1], [1, -1, 1], [1, 1, 1]]}} | 0.01 | -0.01 | 0 | 0"
      })
  void theTruthActsAndNotTheDataSheet(String truth, double speed, double x, double y, double z) {
    Rig rig = new Rig(Rig.IDEAL, "vehicle.truth=" + truth);
    rig.demand.steering = Demand.Steering.TORQUE;
    rig.flyTo(1).demand.impulseLvlh.set(0.01, 0, 0);
    rig.demand.torqueBody.set(0, 0.1, 0);
    rig.flyTo(1.1).demand.torqueBody.zero();
    assertEquals(speed, rig.flyTo(1.3).velocityEci().x, 1e-6);
    assertEquals(0, rig.rateBody().scale(17).distance(new Vec3(x, y, z)), 1e-5);
  }

  @Test
  void aCraftWithNoTankFailsOnlyIfItFires() {
    String[] dry = {"duration_s=11", "vehicle={hardware: flight, propellant_kg: 0}"};
    fly(dry).assertPassed();
    Flights.Flight steered =
        fly(dry[0], dry[1], "control.law=consensus", "spacecraft.b.slot_m=[30, 0, 0]");
    assertEquals(
        List.of("propellant-gone b"),
        steered.result().verdict().failures().stream()
            .map(f -> f.kind() + " " + f.node())
            .toList());
  }

  @Test
  void aPositionInMillimetresIsWarnedOf() {
    String unit = "{position_m: [170, 0, 0], direction: [1, 0, 0], force_n: 1}";
    for (String key :
        List.of("thrusters.units=[" + unit + "]", "aff.antennas_m=" + antennas(170))) {
      String warnings = Flights.parse(PAIR, "vehicle." + key).warnings().toString();
      assertTrue(warnings.contains("give positions in metres"), warnings);
    }
  }

  @Test
  void aTankGivesWhatItHoldsAndNoMore() {
    Rig rig =
        new Rig(
            "cycle_hz=1",
            "vehicle.thrusters={scale_sigma: 0, alignment_sigma_deg: 0}",
            "vehicle.truth.propellant_kg=0.02");
    rig.flyTo(3).demand.accelerationLvlh.set(0.09, 0, 0);
    assertEquals(70 * 9.80665 * Math.log(100 / 99.98), rig.flyTo(10).velocityEci().norm(), 1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "size_m: [1, 0, 1] | size_m",
        "size_m: [1, 1] | size_m",
        "centre_of_mass_m: [0.6, 0, 0] | is outside the body",
        "centre_of_mass_m: [.nan, 0, 0] | centre_of_mass_m",
        "propellant_kg: 100 | must be less than mass_kg",
        "propellant_kg: -1 | propellant_kg",
        "propellant_kg: 50, truth: {mass_kg: 40} | must be less than mass_kg",
        "thrusters: {units: []} | units",
        "thrusters: {units: [{position_m: [0, 0, 0], direction: [1, 0, 0]}]} | force_n",
        "thrusters: {units: [{position_m: [0, 0, 0], direction: [0, 0, 0], force_n: 1}]} | no length",
        "wheels: {axes: [[1, 0, 0], [0, 1, 0]]} | axes",
        "wheels: {axes: [[1, 0, 0], [0, 1, 0], [1, 1, 0]]} | in one plane",
        "truth: {wheels: {axes: [[1, 0, 0], [0, 1, 0], [0, 0, 1]]}} | list as many in both",
        "aff: {antennas_m: [[0, 0, 0]]} | antennas_m"
      })
  void aBadValueIsRefusedWithItsCause(String keys, String cause) {
    String message =
        assertThrows(SettingsException.class, () -> Flights.parse(PAIR + "vehicle: {" + keys + "}"))
            .getMessage();
    assertTrue(message.contains("test.yaml:6") && message.contains(cause), message);
  }
}
