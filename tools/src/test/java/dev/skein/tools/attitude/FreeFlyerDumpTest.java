package dev.skein.tools.attitude;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.vehicle.ThrusterSpec;
import dev.skein.tools.flight.Flights;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A free flyer fires only to dump momentum, so a dump's least pulses must show a dead unit. */
class FreeFlyerDumpTest {
  private static final String SCENARIO =
      """
      format: 1
      duration_s: 60
      vehicle: {hardware: flight}
      spacecraft:
        - {name: lead, free_flying: true, rate_radps: %s}
        - {name: other, position_m: [0, 50, 0], slot_m: [0, 50, 0]}
      navigation: {source: tracker}
      control: {law: consensus}
      commands:
        - {at_s: 20, command: set-parameter, args: {name: momentumManager.dumpThreshold, value: 0.1}}
      faults: [{spacecraft: lead, kind: thruster-dead, from_s: 1, unit: %s}]
      scoring: {hold_s: 5}
      """;

  @ParameterizedTest
  @MethodSource("dev.skein.tools.attitude.ActuatorFaultTest#thrusters")
  void aDumpShowsADeadThruster(int unit) {
    Vec3 spin =
        new ThrusterSpec(1, true, 0, 0, 0, 1).units().get(unit).lever().normalize().scale(-0.02);
    Flights.Flight flight =
        Flights.fly(Flights.parse(SCENARIO.formatted(spin, unit), "seed=" + unit));
    assertEquals(
        List.of("Thruster " + unit + " is dead; flying without it"),
        flight.events("thruster-dead").stream().map(Flights.Raised::text).toList());
    // By then, each couple has had one turn.
    assertEquals(20, flight.events("thruster-suspect").get(0).time(), 3);
    assertEquals(0, flight.metric("pointing_error_deg"), 0.02);
  }
}
