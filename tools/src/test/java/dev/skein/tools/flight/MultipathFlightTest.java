package dev.skein.tools.flight;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.hil.bench.NavRow;
import dev.skein.tools.flight.Flights.Flight;
import dev.skein.tools.flight.Flights.Raised;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Links that only a turn can fix. The property {@code skein.seeds} sets how many seeds fly. */
class MultipathFlightTest {
  @Test
  void everyLinkIsFixedRightlyInStandbyAndTheFormationIsHeld() {
    int seeds = Integer.getInteger("skein.seeds", 1);
    double nees = 0;
    for (int seed = 1; seed <= seeds; seed++) {
      Flight flight = Flights.fly("multipath", "seed=" + seed).assertPassed();
      assertEquals(List.of(), flight.alarms(), "seed " + seed);
      assertFixedRightlyBy(flight, 1200);
      nees += flight.metric("nav_nees") / seeds;
    }
    // One flight meets only a few values of each antenna's multipath.
    assertTrue(seeds < 10 ? nees < 20 : 3 < nees && nees < 10, "NEES " + nees);
  }

  @Test
  void aBiasThatNoDataSheetAdmitsIsReportedAndFixedByATurn() {
    Flight flight =
        Flights.fly(
            "quickstart",
            "vehicle.hardware=flight",
            "duration_s=500",
            "faults=[{kind: range-outlier, spacecraft: left, unit: 1, size_m: 0.004}]");
    assertEquals(2, flight.events("code-biased").size());
    assertFixedRightlyBy(flight, 450);
  }

  @Test
  void aLoopThatHoldsWrongFixesDoesNotClose() {
    String bias = "{kind: range-outlier, spacecraft: %s, unit: 1, size_m: 0.01}";
    Flight flight =
        Flights.fly(
            "quickstart",
            "vehicle.hardware=flight",
            "duration_s=70",
            "faults=" + Stream.of("lead", "left", "right").map(bias::formatted).toList());
    assertEquals(
        List.of("links-disagree", "links-disagree"),
        flight.alarms().stream().map(Raised::name).toList());
  }

  @Test
  void aTurnThatIsNotFlownIsTriedAgainAndASlowOneIsNotCutShort() {
    Flight flight =
        Flights.fly(
            "multipath",
            "spacecraft=[{name: lead, free_flying: true}, {name: left, position_m: [0, -55, 10]}]",
            "links=chain",
            "cycle_hz=1",
            "duration_s=900",
            "scoring=null",
            "require=null",
            "vehicle.inertia_kgm2=400",
            "faults=[{kind: actuators-off, spacecraft: lead, until_s: 45}]");
    assertEquals(1, flight.events("ambiguity-turn-interrupted").size());
    assertEquals(List.of(), flight.events("ambiguity-turn-failed"));
    double fixed = flight.events("ambiguities-fixed").get(0).time();
    assertTrue(fixed > flight.events("ambiguity-turn").get(1).time() + 300, "at " + fixed);
  }

  @Test
  void aCraftThatCannotTurnSaysThatItsLinkIsUnfixed() {
    Flight flight =
        Flights.fly(
            "multipath", "control={law: none}", "duration_s=450", "scoring=null", "require=null");
    assertEquals(3, flight.events("ambiguities-unfixed").size());
    assertEquals(3, flight.events("ambiguity-turn-failed").size());
    assertEquals(List.of(), flight.events("ambiguities-fixed"));
  }

  /** Each craft hosts one link. One wrong cycle would put it off by 0.7% of its length or more. */
  private static void assertFixedRightlyBy(Flight flight, double time) {
    for (String host : List.of("lead", "left", "right")) {
      double fixed =
          flight.events("ambiguities-fixed").stream()
              .filter(event -> event.spacecraft().equals(host))
              .mapToDouble(Raised::time)
              .min()
              .orElseThrow();
      assertTrue(fixed < time, host + " at " + fixed);
      for (NavRow row : flight.links()) {
        if (row.host().equals(host) && row.time() >= fixed) {
          assertTrue(
              length(row.error()) < 0.003 * length(row.values()), () -> host + " at " + row.time());
        }
      }
    }
  }

  private static double length(double[] vector) {
    return Math.sqrt(Arrays.stream(vector, 0, 3).map(x -> x * x).sum());
  }
}
