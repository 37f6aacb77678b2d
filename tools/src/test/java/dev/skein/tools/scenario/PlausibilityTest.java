package dev.skein.tools.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Mat3;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each warning, with a near case that raises none; and flights that show it to be earned. */
class PlausibilityTest {
  private static final Path CASES =
      Flights.ROOT.resolve("tools/src/test/resources/dev/skein/tools/scenario");
  private static final String PAIR =
      """
      format: 1
      duration_s: 10
      orbit: {radius_m: 7000000, inclination_deg: 50}
      spacecraft:
        - {name: a, free_flying: true}
        - {name: b, position_m: [0, 50, 0], slot_m: [0, 40, 0]}
      control: {law: consensus}
      """;

  /** Quick to fly for days. */
  private static final String PLAIN =
      "vehicle.hardware=ideal; vehicle.wheels=null; environment={gravity: j2}; cycle_hz=0.1;"
          + " navigation={source: tracker}; vehicle.inertia_kgm2=2800";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          weak-at-perigee | seed=1                          | slot_m: holding it against gravity takes 0.13 N along a body axis at 46
          weak-at-perigee | vehicle.max_force_n=0.125       | csc has 0.125 N; raise max_force_n
          weak-at-perigee | vehicle.max_force_n=1; vehicle.truth.max_force_n=0.1 | csc has 0.1 N
          weak-at-perigee | duration_s=1e7                  | takes 0.13
          eccentric-slot  | seed=1                          | slot_mps: drifts by the Clohessy-Wiltshire equations
          eccentric-slot  | orbit.eccentricity=0.021        | eccentricity of 0.021
          out-of-range    | seed=1                          | along_track_m: canx5 starts 3000 m from canx4, beyond the AFF's range of 2000 m
          out-of-range    | vehicle.aff.range_m=3010; spacecraft.canx4.vehicle.truth.aff.range_m=2990 | range of 2990 m
          out-of-range    | spacecraft.canx5={name: b, position_m: [0, 0, 2010], slot_m: [0, 9, 0]} | position_m: b starts 2010 m
          out-of-range    | spacecraft.canx5={name: b, position_m: [0, 9, 0], slot_m: [0, 2010, 0]} | slot_m: b on its slot gets 2010 m
          out-of-range    | spacecraft.canx5={name: b, position_m: [0, 9, 0], slot_m: [200, 0, 0], slot_mps: [0, 0, 0]} | b on its slot gets
          out-of-range    | spacecraft.canx5.along_track_m=900; control={law: structure, kqi: 1e-3, kwi: 1e-2, goal: {scale: 2.1}} | gets 2100 m
          lqg-windows     | seed=1                          | windows_s: a window closes before lqg has stopped the drift
          lqg-windows     | control.control_weights=1e8     | a window closes
          lqg-windows     | control.windows_s=[[0, 3000]]   | a window closes
          structure-soft  | control={law: relay, kp: 1e-6, kd: 0.00145} | kd: with this kp, relay is too soft
          """)
  void checkWarnsOnceAndNamesTheKey(String name, String changes, String warning) {
    String err = check(CASES.resolve(name + ".yaml"), changes);
    assertTrue(err.contains(warning), err);
    assertEquals(1, err.lines().count(), err);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          weak-at-perigee | vehicle.max_force_n=0.135
          weak-at-perigee | duration_s=40000
          weak-at-perigee | control.start_s=50000
          weak-at-perigee | control={law: none}
          eccentric-slot  | orbit.eccentricity=0.019
          eccentric-slot  | spacecraft.csc.slot_mps=null
          out-of-range    | spacecraft.canx5.along_track_m=1990
          out-of-range    | vehicle.aff.range_m=3010
          out-of-range    | navigation=tracker
          out-of-range    | spacecraft.canx5={name: b, position_m: [0, 9, 0], slot_m: [0, 1990, 0]}
          lqg-windows     | control.windows_s=null
          lqg-windows     | control.control_weights=1e6; vehicle.max_force_n=5
          lqg-windows     | duration_s=45700
          structure-soft  | seed=1
          structure-soft  | control={law: relay, kp: 1e-6, kd: 0.0015}
          """)
  void aNearCaseRaisesNoWarning(String name, String changes) {
    assertEquals("", check(CASES.resolve(name + ".yaml"), changes));
  }

  static List<Path> shipped() throws IOException {
    try (Stream<Path> files = Files.walk(Flights.ROOT.resolve("scenarios"))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("shipped")
  void noShippedScenarioRaisesAWarning(Path scenario) {
    assertEquals("", check(scenario, "seed=1"));
  }

  /** On a circular orbit a slot at height x takes 3 n^2 x: 0.0349 N for 100 kg at 100 m. */
  @Test
  void theThrustToHoldASlotIsThatOfTheClosedForm() {
    String slot = "spacecraft.b.slot_m=[100, 0, 0]";
    List<String> warnings = Flights.parse(PAIR, slot, "vehicle.max_force_n=0.0348").warnings();
    assertTrue(warnings.get(0).contains("takes 0.0349 N"), warnings::toString);
    assertEquals(List.of(), Flights.parse(PAIR, slot, "vehicle.max_force_n=0.035").warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          vehicle.inertia_kgm2=[1, 1, 3]                            | vehicle.inertia_kgm2: no body has the principal moments 1, 1, 3
          vehicle.inertia_kgm2=[[2, 1, 0], [1, 2, 0], [0, 0, 1]]    | principal moments 1, 1, 3
          vehicle.truth.inertia_kgm2=[1, 3, 1]                      | vehicle.truth.inertia_kgm2: no body
          spacecraft.b.vehicle.inertia_kgm2=[3, 1, 1]               | b.vehicle.inertia_kgm2: no body
          spacecraft.a.vehicle.truth.inertia_kgm2=[3, 1, 1]         | a.vehicle.truth.inertia_kgm2: no body
          vehicle={inertia_kgm2: [1, 1, 3], truth: {inertia_kgm2: 17}} | vehicle.inertia_kgm2: no body
          vehicle.inertia_kgm2=1e-6                                 | too small for 100 kg
          vehicle.inertia_kgm2=0.41                                 | too small for 100 kg
          vehicle.inertia_kgm2=170000                               | too large for 100 kg
          vehicle.mass_kg=1300                                      | inertia_kgm2: 17 kg m2 is too small for 1300 kg
          vehicle.inertia_kgm2=[10, 10, 20]                         |
          vehicle.inertia_kgm2=0.42                                 |
          vehicle={mass_kg: 5, inertia_kgm2: [3.8, 3.8, 7.4]}       |
          vehicle={mass_kg: 420000, inertia_kgm2: [1.3e8, 1.1e8, 2e8]} |
          """)
  void anInertiaMustBeThatOfSomeBody(String change, String warning) {
    List<String> warnings = Flights.parse(PAIR, change).warnings();
    assertEquals(warning == null ? 0 : 1, warnings.size(), warnings::toString);
    assertTrue(warning == null || warnings.get(0).contains(warning), warnings::toString);
  }

  @Property(tries = 50, seed = "1")
  void aBoxIsABodyInAnyAxesAndOneStretchedPastAPlateIsNot(@ForAll long seed) {
    Random random = new Random(seed);
    double[] squares = random.doubles(3, 0.3, 5).map(side -> 100 * side * side / 12).toArray();
    double xx = squares[1] + squares[2];
    double yy = squares[0] + squares[2];
    Quat turn =
        new Quat()
            .setRotationVector(
                new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()));
    assertEquals(0, inertiaWarnings(xx, yy, squares[0] + squares[1], turn));
    assertEquals(1, inertiaWarnings(xx, yy, 1.01 * (xx + yy), turn));
  }

  @Test
  void theStructureLawHoldsOnGainsSofterThanTheGravityGradient() throws IOException {
    String changes = PLAIN + "; duration_s=30000; control.kqi=0.5; control.kwi=50";
    assertTrue(worstError("structure-soft", changes) < 1);
  }

  @Test
  void theRelayLawDivergesJustWhereItIsWarnedOf() throws IOException {
    String relay =
        PLAIN
            + "; duration_s=60000; spacecraft.tdx.position_m=[10, 600, 400]; control={law: relay, kp: 1e-6, kd: ";
    assertTrue(worstError("structure-soft", relay + "0.0013}") > 1000);
    assertTrue(worstError("structure-soft", relay + "0.0016}") < 100);
  }

  @Test
  void windowsThatAreWarnedOfAreWorseThanCoastingAndTheRemedyIsBetter() throws IOException {
    String quick = PLAIN + "; duration_s=170000";
    double coasting = worstError("lqg-windows", quick + "; control={law: none}");
    assertTrue(worstError("lqg-windows", quick) > 2 * coasting);
    String remedy = "; control.control_weights=1e6; vehicle.max_force_n=5";
    assertTrue(worstError("lqg-windows", quick + remedy) < coasting);
  }

  private static int inertiaWarnings(double xx, double yy, double zz, Quat turn) {
    Mat3 tensor = new Mat3().setDiagonal(xx, yy, zz).rotate(turn);
    List<List<Double>> rows =
        Stream.of(tensor.rowX, tensor.rowY, tensor.rowZ).map(r -> List.of(r.x, r.y, r.z)).toList();
    return Flights.parse(PAIR, "vehicle.inertia_kgm2=" + rows).warnings().size();
  }

  /** The largest shape error of the whole run. */
  private static double worstError(String name, String changes) throws IOException {
    String yaml = Files.readString(CASES.resolve(name + ".yaml"));
    return Flights.fly(Flights.parse(yaml, (changes + "; scoring.hold_s=1e9").split("; ", -1)))
        .metric("shape_error_m");
  }

  private static String check(Path scenario, String changes) {
    Stream<String> sets = Arrays.stream(changes.split("; ", -1)).map(change -> "--set=" + change);
    return Cli.run(Stream.concat(Stream.of("check", scenario), sets).toArray())
        .assertStatus(0)
        .err();
  }
}
