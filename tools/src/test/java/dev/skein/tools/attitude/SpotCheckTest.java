package dev.skein.tools.attitude;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import dev.skein.tools.flight.Flights;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A spot check must not disturb what the craft is doing. */
class SpotCheckTest {
  private static final String EXACT = "vehicle.thrusters={scale_sigma: 0, alignment_sigma_deg: 0}";

  private static Rig pushing(String... changes) {
    Rig rig = new Rig(changes);
    rig.demand.accelerationLvlh.set(0.08, 0, 0);
    return rig;
  }

  private static boolean firesAlone(Rig rig) {
    return Integer.bitCount(rig.thrust().firing) == 1;
  }

  /** Flies on to a check's pulse, and returns its time. */
  private static double nextPulse(Rig rig) {
    double latest = rig.time() + 35;
    while (!firesAlone(rig.flyTo(rig.time() + 0.1))) {
      assertTrue(rig.time() < latest, "no spot check was made");
    }
    return rig.time();
  }

  @Test
  void spotChecksLeaveNoTraceOnASoundCraft() {
    Rig rig = new Rig(EXACT).flyTo(20);
    rig.demand.accelerationLvlh.set(0.05, 0, 0);
    int[] alone = {0};
    rig.flyTo(
        140,
        () -> {
          alone[0] += firesAlone(rig) ? 1 : 0;
          assertEquals(0, rig.pointingErrorDeg(), 0.005);
        });
    // 240 s of balanced firing, and a check for each 100.
    assertEquals(2, alone[0]);
    assertEquals(0.05 * 119.8, rig.velocityEci().x, 5e-4);
    assertEquals(List.of(), rig.alarms());
  }

  /** A loss of power, for one, silences the check's pulse too. */
  @ParameterizedTest
  @ValueSource(strings = {"actuators-off", "wheel-dead, unit: 1", "gyro-bias-jump", "reboot"})
  void anotherFaultDuringASpotCheckCondemnsNoThruster(String kind) {
    double pulse = nextPulse(pushing());
    for (double from = pulse - 0.6; from < pulse + 0.3; from += 0.2) {
      String until = kind.matches("actuators-off|reboot") ? ", until_s: " + (from + 2) : "";
      Rig rig = pushing(Rig.fault("kind: " + kind + ", from_s: " + from + until));
      assertTrue(
          rig.flyTo(50).alarms().stream()
              .noneMatch(name -> name.matches("thruster-(dead|stuck-open|set-aside)|tank-empty")),
          rig.events::toString);
    }
  }

  @Test
  void aCheckThatIsDueWaitsWhileTheCraftMustNotPush() {
    double pulse = nextPulse(pushing(EXACT));
    // A check falls due three cycles before its pulse.
    for (int cycles = 1; cycles <= 3; cycles++) {
      Rig rig = pushing(EXACT).flyTo(pulse - 0.1 * cycles);
      rig.demand.accelerationLvlh.zero();
      rig.demand.translating = false;
      rig.flyTo(pulse + 15, () -> assertEquals(0, rig.thrust().firing));
      rig.demand.translating = true;
      assertEquals(pulse + 15, nextPulse(rig), 1);
    }
  }

  @Test
  void theGuardsThrustIsCheckedLikeALaws() {
    Rig guarded = pushing();
    guarded.demand.translating = false;
    assertEquals(nextPulse(pushing()), nextPulse(guarded));
  }

  /** The large inertia calls for a long pulse. */
  @Test
  void aBurnThatEndsSoonAfterACheckIsExact() {
    Rig rig = new Rig(EXACT, "vehicle.inertia_kgm2=2000").flyTo(20);
    rig.demand.impulseLvlh.set(2.55, 0, 0);
    nextPulse(rig);
    rig.flyTo(rig.time() + 0.5);
    while (rig.thrust().firing != 0) {
      rig.flyTo(rig.time() + 0.1);
    }
    rig.demand.translating = false;
    // The impulse is worked out for the mass at its start.
    double exhaust = 70 * 9.80665;
    Vec3 expected = new Vec3(-exhaust * Math.log(1 - 2.55 / exhaust), 0, 0);
    assertEquals(0, rig.flyTo(60).velocityEci().distance(expected), 3e-4);
  }

  /** Each unit is a position and a direction. The second layout cannot undo one unit's pulse. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,.08,.08 1,0,0; 0,-.08,.08 1,0,0; 0,.08,-.08 1,0,0; 0,-.08,-.08 1,0,0",
        "0,.08,0 1,0,0; 0,-.08,0 1,0,0; .08,0,0 0,1,0; -.08,0,0 0,1,0"
      })
  void aCraftThatTurnsToBurnGetsTheWholeOfEachBurn(String layout) {
    List<String> units =
        Arrays.stream(layout.split("; ", -1))
            .map(unit -> unit.replace(" ", "], direction: ["))
            .map("{force_n: 0.005, position_m: [%s]}"::formatted)
            .toList();
    Flights.Flight flight =
        Flights.fly(
            "turn-and-burn",
            "duration_s=1400",
            "scoring.hold_s=100",
            "environment={}",
            "spacecraft[1].position_m=[0, -500, 0]",
            "vehicle.thrusters.units=" + units);
    assertEquals(List.of(), flight.alarms());
    List<Double> asked = sizes(flight.events("burn-turn"));
    List<Double> burned = sizes(flight.events("burn-done"));
    assertEquals(3, burned.size());
    for (int burn = 0; burn < burned.size(); burn++) {
      assertEquals(1, burned.get(burn) / asked.get(burn), 1e-3);
    }
  }

  private static List<Double> sizes(List<Flights.Raised> events) {
    return events.stream().map(e -> Double.valueOf(e.text().replaceAll("[^0-9.]", ""))).toList();
  }
}
