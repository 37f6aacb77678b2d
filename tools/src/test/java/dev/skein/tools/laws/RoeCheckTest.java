package dev.skein.tools.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.settings.SettingsException;
import dev.skein.tools.flight.Flights;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoeCheckTest {
  @ParameterizedTest
  @ValueSource(strings = {"helix", "reconfigure", "one-thruster", "tandem"})
  void aShippedScenarioHasNoWarning(String name) {
    assertEquals(List.of(), Flights.shipped(name).warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "orbit={semi_major_axis_m: 7.1e+6, eccentricity: 0.02, inclination_deg: 98} | of at most 0.01",
        "orbit.inclination_deg=9 | inclined to the equator by 10 degrees",
        "orbit.inclination_deg=180 | inclined to the equator by 10 degrees",
        "spacecraft.1.slot_m=[0, 300, 20] | no coast stays near the slot of deputy",
        "spacecraft.1.slot_mps=[0, 0.01, 0] | no coast stays near the slot of deputy",
        "control.slot_frame=inertial | leave out slot_frame",
        "control.period_s=1000 | 16 times an orbit",
        "control.transfer_s=1000000 | up to 64 orbits"
      })
  void whatCannotBeHeldIsRefused(String change, String reason) {
    String plain = "spacecraft.1={name: deputy, along_track_m: 300, slot_m: [0, 300, 0]}";
    String message =
        assertThrows(SettingsException.class, () -> Flights.shipped("reconfigure", plain, change))
            .getMessage();
    assertTrue(message.contains(reason), message);
  }

  /** A tolerance of 5 m allows 25 m along track, and 5 m across it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[0, 24, 0, 0, 0, 0] | null | far enough to meet",
        "[0, 26, 0, 0, 0, 0] | null |",
        "[0, 74, 0, 0, 0, 0] | 50 | within keep_out_m",
        "[0, 76, 0, 0, 0, 0] | 50 |",
        "[0, 0, 0, 54, 0, 54] | 50 | within keep_out_m",
        "[0, 0, 0, 56, 0, 56] | 50 |"
      })
  void slotsMustLeaveRoomForTheTolerance(String slot, String keepOut, String warning) {
    List<String> warnings =
        Flights.shipped(
                "reconfigure",
                "spacecraft.1={name: deputy, roe_m: %s, slot_roe_m: %s}".formatted(slot, slot),
                "control.keep_out_m=" + keepOut)
            .warnings();
    assertEquals(warning == null ? 0 : 1, warnings.size(), warnings::toString);
    warnings.forEach(text -> assertTrue(text.contains(warning), text));
  }
}
