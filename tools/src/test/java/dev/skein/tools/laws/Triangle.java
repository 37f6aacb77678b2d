package dev.skein.tools.laws;

import dev.skein.tools.flight.Flights;
import java.util.List;

/** A small, quick task, with gains that settle it in a few minutes under each law. */
final class Triangle {
  static final List<String> LAWS =
      List.of(
          "law: ring, kg: 2.5e-3, kf: 1.0e-3, dg: 0.09, df: 0.02",
          "law: structure, kri: 2.5e-3, kvi: 0.09",
          "law: relay, kp: 2.5e-3, kd: 0.09",
          "law: lqg, period_s: 6, control_weights: 5000");

  static final String DEEP_SPACE =
      """
      format: 1
      duration_s: 600
      cycle_hz: 2
      spacecraft:
        - {name: ref, free_flying: true}
        - {name: a, position_m: [5, -110, 70], slot_m: [0, -100, 60]}
        - {name: b, position_m: [-10, -210, 5], slot_m: [0, -200, 0]}
        - {name: c, position_m: [10, -110, -70], slot_m: [0, -100, -60]}
      links: full
      scoring: {hold_s: 30}
      require: {shape_error_m: {max: 0.02}, pointing_error_deg: {max: 0.01}}
      """;

  static final String IN_ORBIT = DEEP_SPACE + "orbit: {radius_m: 6978137, inclination_deg: 97.8}\n";

  private Triangle() {}

  /** The law is what stands between the braces of {@code control}. */
  static Flights.Flight fly(String scenario, String law, String... changes) {
    return Flights.fly(Flights.parse(scenario + "control: {" + law + "}\n", changes));
  }
}
