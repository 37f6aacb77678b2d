package dev.skein.tools.flight;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.tools.scenario.Scenario;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LawAllocationTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{law: ring, kg: 0.01, kf: 0.005, dg: 0.2}",
        "{law: structure, kri: 0.01, kvi: 0.2, goal: {rotation_deg: [0, 0, 40], scale: 1.2}}",
        "{law: relay, kp: 0.01, kd: 0.2}",
        "{law: lqg, period_s: 5, control_weights: 1.0e+4}",
        // The slots lie inside this radius, so the guard never stops intervening.
        "{law: consensus, keep_out_m: 50}",
        "{law: consensus, keep_out_m: 5, transfer_s: 1000}"
      })
  void aSteadyCycleAllocatesNothing(String control) {
    Scenario scenario = Flights.shipped("quickstart", "control=" + control, "crosslink.loss=0.2");
    assertEquals(0, SteadyAllocationTest.leastBytesInAMinute(scenario, scenario::computer));
  }
}
