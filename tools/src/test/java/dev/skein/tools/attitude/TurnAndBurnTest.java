package dev.skein.tools.attitude;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.settings.SettingsException;
import dev.skein.tools.flight.Flights;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TurnAndBurnTest {
  private static final String SCENARIO = "turn-and-burn";

  @Test
  void oneThrusterDeliversEachImpulse() {
    Flights.Flight flight = Flights.fly(SCENARIO).assertPassed();
    assertEquals(List.of(), flight.alarms());
    List<Flights.Raised> turns = flight.events("burn-turn");
    List<Flights.Raised> burns = flight.events("burn-done");
    // At most one in each of the 58 periods.
    assertTrue(burns.size() > 10 && turns.size() <= 58, burns::toString);
    for (int i = 0; i < burns.size(); i++) {
      assertTrue(burns.get(i).time() - turns.get(i).time() < 150, burns.get(i)::toString);
    }
  }

  @Test
  void aBurnWithNoThrusterLeftIsReportedAndNotCountedAsDone() {
    Flights.Flight flight =
        Flights.fly(
            SCENARIO,
            "duration_s=1000",
            "scoring.hold_s=100",
            "commands=[{at_s: 610, spacecraft: deputy, command: isolate,"
                + " args: {device: thrusters, unit: 0}}]");
    assertEquals(610, flight.events("burn-dropped").get(0).time(), 3);
    assertEquals(List.of(), flight.events("burn-done"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "control={law: relay} | the law relay thrusts all the time",
        "control.period_s=20 | give the law lqg a period_s of at least",
        "control.keep_out_m=20 | the keep-out guard cannot wait for a turn"
      })
  void whatCannotWaitForATurnIsRefused(String change, String reason) {
    String message =
        assertThrows(SettingsException.class, () -> Flights.shipped(SCENARIO, change)).getMessage();
    assertTrue(message.contains(reason), message);
  }
}
