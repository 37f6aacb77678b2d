package dev.skein.tools.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.settings.SettingsException;
import dev.skein.sensors.thruster.ThrusterCommand;
import dev.skein.tools.flight.Flights;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutCheckTest {
  private static final String PAIR =
      """
      format: 1
      duration_s: 10
      spacecraft:
        - {name: a, free_flying: true}
        - {name: b, position_m: [0, 20, 0], slot_m: [0, 20, 0]}
      control: {law: relay}
      """;
  private static final String ONE_UNIT =
      "[{position_m: [0, 0, 0], direction: [1, 0, 0], force_n: 1}]";

  @Test
  void aBoxHasTheAuthorityOfItsFacesAndEdges() {
    assertEquals(List.of(), Flights.parse(PAIR).mission().remarks());
    // Four units of 2.5 N push. Four turn on each of two levers, of half a side.
    assertEquals(
        List.of(
            "Layout of a, b:",
            "  force with no torque, N: +x 10, -x 10, +y 10, -y 10, +z 10, -z 10",
            "  torque with no force, N m: +x 7.5, -x 7.5, +y 12.5, -y 12.5, +z 15, -z 15",
            "  loss of any one thruster: survived",
            "  loss of any one wheel: survived"),
        Flights.parse(PAIR, "vehicle.size_m=[2, 1, 0.5]").mission().remarks());
  }

  @Test
  void craftWithDifferentCountsHaveTheirOwnPackets() {
    Scenario scenario = Flights.parse(PAIR, "spacecraft.0.vehicle.thrusters.units=" + ONE_UNIT);
    assertFalse(scenario.program().isAlike());
    int apid = ThrusterCommand.KIND.apid();
    assertEquals(
        1 + 1, scenario.program().dictionary(0).packet(apid).orElseThrow().fields().size());
    assertEquals(
        1 + 24, scenario.program().dictionary(1).packet(apid).orElseThrow().fields().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "vehicle.thrusters.units=" + ONE_UNIT + " | cannot push b along body -x, +y, -y, +z, -z",
        "vehicle.truth.thrusters.units="
            + ONE_UNIT
            + " | the truth has 1 and the flight side commands 24",
        "vehicle.thrusters.units=[{position_m: [0, 0, 0], direction: [0, 0, 0], force_n: 1}] | has no length",
        "vehicle.wheels.axes=[[1, 0, 0], [0, 1, 0], [1, 1, 0]] | lie in one plane",
        "vehicle.centre_of_mass_m=[0, 12, 0] | is outside the body",
        "vehicle.propellant_kg=100 | must be less than mass_kg",
        "vehicle.aff.antennas_m=[[0,0,0],[1,0,0],[2,0,0],[3,0,0],[4,0,0],[5,0,0],[6,0,0],[7,0,0]] | are in line",
        "faults=[{spacecraft: b, kind: wheel-dead, unit: 4}] | give 0 to 3"
      })
  void whatCannotBeFlownIsRefused(String change, String reason) {
    String message =
        assertThrows(SettingsException.class, () -> Flights.parse(PAIR, change)).getMessage();
    assertTrue(message.contains(reason), message);
  }
}
