package dev.skein.tools.flight;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.skein.tools.flight.Flights.Flight;
import dev.skein.tools.scenario.Scenario;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConsensusFlightTest {
  /** The figures are those of an independent NumPy model of the paper, which has no delays. */
  @Test
  void leoSquareMeetsItsBoundsAndFollowsTheReferenceModel() {
    Flight flight = Flights.fly("leo-square").assertPassed();
    Map.of("a", 1000.0, "b", 1336.2, "c", 1675.9, "d", 2018.2)
        .forEach((craft, y) -> assertEquals(y, flight.truth(craft, 2000, "y_m"), 1.0, craft));
    assertEquals(29.7, flight.metric("delta_v_mps"), 0.6);
  }

  @Test
  void aSeedFixesTheDigest() {
    String first = Flights.fly("quickstart", "duration_s=60").result().digest();
    assertEquals(first, Flights.fly("quickstart", "duration_s=60").result().digest());
    assertNotEquals(first, Flights.fly("quickstart", "duration_s=60", "seed=2").result().digest());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "crosslink.loss=0.3",
        "crosslink.delay_s=0.2",
        "cycle_hz=4",
        "links=chain",
        "control.start_s=0",
        "navigation=tracker",
        "navigation={source: tracker, period_s: 0.5, position_sigma_m: 0.001, measures_velocity: false}"
      })
  void theTriangleClosesUnderOtherConditions(String change) {
    Flights.fly("quickstart", "duration_s=600", change).assertPassed();
  }

  @Test
  void itFliesInDeepSpaceAndWithNoFreeFlyer() {
    Flights.fly("quickstart", "orbit=null", "environment=null").assertPassed();
    Flights.fly("quickstart", "navigation=tracker", "spacecraft.lead.free_flying=false")
        .assertPassed();
  }

  @Test
  void noLawMeansNoForceAndNoTorque() {
    Flight flight =
        Flights.fly(
            "quickstart",
            "duration_s=50",
            "control={law: none}",
            "spacecraft.lead.rate_radps=[0.01, 0, 0]");
    assertEquals(0, flight.metric("delta_v_mps"));
    assertEquals(0.01, flight.truth("lead", 50, "wx_radps"), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"0, false", "1.5, true"})
  void checkWarnsOfJustTheDelayThatKeepsTheLoopFromSettling(double delay, boolean unstable) {
    Scenario scenario =
        Flights.shipped("quickstart", "crosslink.delay_s=" + delay, "duration_s=600");
    assertEquals(unstable, scenario.warnings().toString().contains("loop is unstable"));
    assertEquals(unstable, Flights.fly(scenario).metric("delta_v_mps") > 10);
  }
}
