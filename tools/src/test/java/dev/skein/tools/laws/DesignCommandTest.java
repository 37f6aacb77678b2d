package dev.skein.tools.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DesignCommandTest {
  @Test
  void theRingsGainsCanBePastedAndGiveTheResponseAsked() {
    String design =
        Cli.run(
                "design",
                "ring",
                "--craft",
                4,
                "--omega",
                0.05,
                "--zeta",
                1,
                "--formation-omega",
                0.05)
            .assertStatus(0)
            .out();
    Flights.Flight flight =
        Flights.fly(Flights.parse(Triangle.DEEP_SPACE + design, "navigation=tracker"));
    // Critically damped, with the goal and shape modes alike: a's 10 m along z decays on its own.
    assertEquals(
        60 + 10 * (1 + 0.05 * 40) * Math.exp(-0.05 * 40), flight.truth("a", 40, "z_m"), 0.1);
  }

  @Test
  void keepPrintsThePolesOfThePapersGains() {
    String out = Cli.run("design", "ring", "--keep").assertStatus(0).out();
    assertTrue(out.contains("-0.7027 +- 0.69936") && out.contains("-0.70705 +- 1.86772"), out);
  }

  @Test
  void theLqgsGainIsPrintedToSevenFigures() {
    String out = Cli.run("design", "lqg").assertStatus(0).out();
    assertTrue(out.contains("-2.124416e-04") && out.contains("-7.764808e-02"), out);
    assertEquals("lqg", Flights.parse(Triangle.IN_ORBIT + out).flight().control().first().name());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "ring --craft 0",
        "ring --omega NaN",
        "ring --guess 1,2",
        "ring --formation-omega 0.5",
        "lqg --radius-m 7178",
        "lqg --period-s 3000",
        "lqg --control-weights [1,"
      })
  void aBadSpecificationIsRefused(String arguments) {
    Cli refused = Cli.run((Object[]) ("design " + arguments).split(" ")).assertStatus(2);
    assertTrue(refused.err().startsWith("error: "), refused.err());
  }
}
