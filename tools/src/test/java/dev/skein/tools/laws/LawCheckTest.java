package dev.skein.tools.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LawCheckTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          waypoints      | links=chain                                    | lacks a link between a and c
          cartwheel      | links=[[ref,a],[ref,b],[b,c],[c,d]]            | lacks a link between a and b
          five-laws      | control={law: structure}                       | linked to every other
          quickstart     | control={law: structure, goal: {position_m: [1,0,0]}} | would move the free flyer
          five-laws      | control={law: lqg}                             | lacks a link between a and c
          quickstart     | control={law: lqg, period_s: 2, wait_s: 1.9}   | no time to fire
          sparse-radar   | control.period_s=90                            | multiple of navigation
          sparse-radar   | control.period_s=3000                          | four times an orbit
          sparse-radar   | control.windows_s=[[600, 0]]                   | ends before it begins
          sparse-radar   | orbit={eci_position_m: [7e6,0,0], eci_velocity_mps: [0,8500,0]} | eccentricity of 0.269
          """)
  void whatCannotWorkIsRefused(String scenario, String change, String reason) {
    String err = check(scenario, change).assertStatus(2).err();
    assertTrue(err.contains(reason), err);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          waypoints      | crosslink.delay_s=2          | is unstable
          interferometer | control.period_s=2           | is unstable
          interferometer | vehicle.inertia_kgm2=0.01    | cannot hold the attitude
          string         | control.relay=false          | can amplify
          string         | control.period_s=5           | is unstable
          waypoints      | control={law: relay}         | ignores via_m
          swap           | control.keep_out_m=100       | too close for the guard
          """)
  void whatIsDoubtfulIsWarnedOf(String scenario, String change, String doubt) {
    String err = check(scenario, change).assertStatus(0).err();
    assertTrue(err.contains(doubt), err);
  }

  @Test
  void delayAmplifiesDownAnAffChainAndNotWithATracker() {
    String[] slow = {
      "control={law: relay, kp: 0.02, kd: 0.25}", "crosslink.delay_s=1", "navigation=aff"
    };
    assertTrue(check("leo-square", slow).err().contains("can amplify"));
    assertEquals("", check("string", "crosslink.delay_s=1").err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"waypoints", "interferometer", "string", "cartwheel", "sparse-radar", "swap"})
  void theShippedScenariosRaiseNoDoubt(String scenario) {
    assertEquals("", check(scenario).assertStatus(0).err());
  }

  private static Cli check(String scenario, String... changes) {
    Stream<String> command =
        Stream.of("check", Flights.ROOT.resolve("scenarios/" + scenario + ".yaml").toString());
    return Cli.run(
        Stream.concat(command, Arrays.stream(changes).map(change -> "--set=" + change)).toArray());
  }
}
