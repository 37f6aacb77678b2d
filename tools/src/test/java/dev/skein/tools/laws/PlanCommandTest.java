package dev.skein.tools.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanCommandTest {
  private static String file(String name) {
    return Flights.ROOT.resolve("scenarios/" + name + ".yaml").toString();
  }

  /** By Clohessy-Wiltshire with impulses; J2, curvature and finite burns add little. */
  @Test
  void theSquaresMovesCostWhatIsKnown() throws IOException {
    JsonNode moves =
        new ObjectMapper()
            .readTree(Cli.run("plan", file("leo-square-planned"), "--json").assertStatus(0).out())
            .get("moves");
    double[] known = {0.769, 1.043, 0.998, 0.665};
    assertEquals(known.length, moves.size());
    for (int i = 0; i < known.length; i++) {
      JsonNode move = moves.get(i);
      double burns = 0;
      for (JsonNode burn : move.get("burns")) {
        burns += burn.get("cost_mps").asDouble();
      }
      assertEquals(known[i], burns, 0.005);
      assertEquals(known[i], move.get("lower_bound_mps").asDouble(), 0.005);
      assertEquals(3860, move.get("arrival_s").asDouble());
    }
  }

  @Test
  void aLawThatPlansItsOwnMovesIsShownToo() {
    String out = Cli.run("plan", file("reconfigure")).assertStatus(0).out();
    assertTrue(
        out.lines().anyMatch(line -> line.matches("all +0\\.2[23]\\d+ +0\\.2[23]\\d+")), out);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{law: structure, transfer_s: 500, goal: {scale: 2}} | carries the slots elsewhere",
        "{law: consensus, transfer_s: 0} | transfer_s"
      })
  void whatCannotBePlannedIsRefused(String control, String cause) {
    SettingsException refusal =
        assertThrows(
            SettingsException.class, () -> Flights.shipped("quickstart", "control=" + control));
    assertTrue(String.valueOf(refusal.getMessage()).contains(cause), refusal.getMessage());
  }

  @Test
  void waypointsAreRefused() {
    String err =
        Cli.run("check", file("waypoints"), "--set", "control.transfer_s=500")
            .assertStatus(2)
            .err();
    assertTrue(err.contains("has via_m"), err);
  }

  @Test
  void aScenarioThatPlansNothingSaysWhatToSet() {
    assertTrue(
        Cli.run("plan", file("swap")).assertStatus(2).err().contains("--set control.transfer_s"));
  }

  @ParameterizedTest
  @CsvSource({"100000, there is no plan", "20, s late"})
  void aMoveThatCannotBeMadeAsAskedFails(int seconds, String cause) {
    Cli plan = Cli.run("plan", file("swap"), "--set", "control.transfer_s=" + seconds);
    assertTrue(plan.assertStatus(1).out().contains(cause), plan.out());
  }

  @Test
  void aMoveOfTooManyOrbitsIsWarnedOf() {
    String warning = Flights.shipped("swap", "control.transfer_s=100000").warnings().get(0);
    assertTrue(warning.contains("limit of about 12 orbits"), warning);
  }
}
