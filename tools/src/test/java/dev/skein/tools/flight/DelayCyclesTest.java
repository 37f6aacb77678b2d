package dev.skein.tools.flight;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.telemetry.Severity;
import dev.skein.hil.bench.TruthRow;
import dev.skein.tools.flight.Flights.Flight;
import dev.skein.tools.scenario.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flight software with commands that act several cycles after it makes them. */
class DelayCyclesTest {
  private static final String DELAY = "delay_cycles=5";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ideal  | ring  | law: consensus",
        "flight | ring  | law: consensus",
        "flight | ring  | law: ring, kg: 0.0025, kf: 0.001, dg: 0.09, df: 0.02, steer_attitude: false",
        "flight | full  | law: structure, kri: 0.0025, kvi: 0.09",
        "flight | chain | law: relay, kp: 0.0025, kd: 0.09",
        "ideal  | full  | law: lqg, period_s: 2, control_weights: 1000"
      })
  void quickstartPassesWithNoAlarm(String hardware, String links, String law) {
    Scenario scenario =
        Flights.shipped(
            "quickstart",
            DELAY,
            "vehicle.hardware=" + hardware,
            "links=" + links,
            "control={start_s: 30, " + law + "}");
    assertEquals(List.of(), scenario.warnings());
    assertEquals(List.of(), Flights.fly(scenario).assertPassed().alarms());
  }

  @Test
  void gainsThatTheDelayWouldUpsetAreFlownOnThePredictedState() {
    // With a plain lag of 0.4 s in a period of 1 s, the paper's gains would be unstable.
    Flight flight =
        Flights.fly("quickstart", DELAY, "links=full", "control={law: structure, start_s: 30}");
    assertTrue(flight.metric("shape_error_m") < 0.01);
  }

  @Test
  void writtenGainsAreKeptAndCheckSaysWhatTheDelayDoesToThem() {
    Scenario scenario = Flights.shipped("quickstart", DELAY, "control.velocity_gain=0.3");
    assertTrue(scenario.warnings().toString().contains("the consensus loop is unstable"));
    assertFalse(Flights.fly(scenario).result().passed());
  }

  @Test
  void firstThrustComesLaterByExactlyTheCyclesAdded() {
    assertEquals(firstThrust(1) + 0.4, firstThrust(5), 1e-9);
  }

  @Test
  void delayOfOneCycleLeavesTheConfigurationAsItIs() {
    assertEquals(
        Flights.shipped("quickstart").program().configuration().entries().keySet(),
        Flights.shipped("quickstart", "delay_cycles=1")
            .program()
            .configuration()
            .entries()
            .keySet());
  }

  @ParameterizedTest
  @CsvSource({
    "thruster-stuck-open, thruster-stuck-open, Thruster 3",
    "wheel-dead, wheel-dead, Wheel 3"
  })
  void failedUnitIsStillTheOneNamed(String fault, String event, String unit) {
    Flight flight =
        Flights.fly(
            "quickstart",
            DELAY,
            "duration_s=70",
            "vehicle.hardware=flight",
            "faults=[{kind: " + fault + ", spacecraft: left, unit: 3, from_s: 45}]");
    List<Flights.Raised> errors =
        flight.alarms().stream().filter(alarm -> alarm.severity() == Severity.ERROR).toList();
    assertEquals(List.of(event), errors.stream().map(Flights.Raised::name).toList());
    assertTrue(errors.get(0).text().startsWith(unit + " "), errors.toString());
  }

  private static double firstThrust(int delay) {
    Flight flight =
        Flights.fly(
            "quickstart",
            "delay_cycles=" + delay,
            "duration_s=33",
            "output_period_s=0.1",
            "navigation={source: tracker}");
    int spent = TruthRow.COLUMNS.indexOf("delta_v_mps");
    return flight.truth().stream()
        .filter(row -> row.values()[spent] > 0)
        .findFirst()
        .orElseThrow()
        .time();
  }
}
