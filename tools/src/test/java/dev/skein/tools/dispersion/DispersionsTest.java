package dev.skein.tools.dispersion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.scenario.ScenarioKeys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.UniformRealDistribution;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.hipparchus.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispersionsTest {
  private static final int DRAWS = 4000;
  private static final String SCENARIO =
      """
      format: 1
      duration_s: 1
      vehicle: {mass_kg: 80}
      navigation: tracker
      control: {law: consensus}
      spacecraft:
        - {name: a, position_m: [1, 2, 3]}
        - {name: b, slot_m: [9, 0, 0], vehicle: {mass_kg: 200}}
      """;

  @TempDir Path folder;

  private static Dispersions of(String dispersions) {
    Scenario scenario = Flights.parse(SCENARIO + "dispersions: {" + dispersions + "}");
    return new Dispersions(scenario.resolved(), scenario.resolved(), ScenarioKeys.ALL);
  }

  private static Stream<Draw.Cell> column(Dispersions dispersions, String name) {
    return IntStream.rangeClosed(1, DRAWS)
        .mapToObj(run -> dispersions.draw(1, run))
        .flatMap(List::stream)
        .flatMap(draw -> draw.cells().stream())
        .filter(cell -> cell.column().equals(name));
  }

  private static double[] numbers(Dispersions dispersions, String name) {
    return column(dispersions, name).mapToDouble(cell -> cell.number().orElseThrow()).toArray();
  }

  @Test
  void drawsFollowTheirDistributionsAndAreIndependent() {
    Dispersions dispersions =
        of(
            "vehicle.mass_kg: {normal: {sigma: 4}}, spacecraft.a.position_m: {uniform: {within: [1, 5, 0]}}");
    double[] mass = numbers(dispersions, "vehicle.mass_kg");
    double[] x = numbers(dispersions, "spacecraft.a.position_m[0]");
    double[] y = numbers(dispersions, "spacecraft.a.position_m[1]");
    KolmogorovSmirnovTest fit = new KolmogorovSmirnovTest();
    double oneInAThousand = 1.95 / Math.sqrt(DRAWS);
    assertTrue(
        fit.kolmogorovSmirnovStatistic(new NormalDistribution(80, 4), mass) < oneInAThousand);
    assertTrue(
        fit.kolmogorovSmirnovStatistic(new UniformRealDistribution(-3, 7), y) < oneInAThousand);
    assertEquals(0, new PearsonsCorrelation().correlation(x, y), 4 / Math.sqrt(DRAWS));
    assertEquals(0, new PearsonsCorrelation().correlation(x, mass), 4 / Math.sqrt(DRAWS));
    assertTrue(
        Arrays.stream(numbers(dispersions, "spacecraft.a.position_m[2]")).allMatch(z -> z == 3));
  }

  @Test
  void aNormalCutAtItsMeanIsHalfNormal() {
    double[] delay =
        numbers(of("crosslink.delay_s: {normal: {sigma: 2, min: 0}}"), "crosslink.delay_s");
    assertTrue(Arrays.stream(delay).allMatch(value -> value > 0));
    assertEquals(2 * Math.sqrt(2 / Math.PI), Arrays.stream(delay).average().orElseThrow(), 0.08);
  }

  @Test
  void eachItemOfAListIsEquallyLikely() {
    Map<String, Long> counts =
        column(of("links: {list: [ring, full, [[a, b]]]}"), "links")
            .collect(Collectors.groupingBy(Draw.Cell::text, Collectors.counting()));
    assertEquals(Set.of("ring", "full", "[[a, b]]"), counts.keySet());
    counts.values().forEach(count -> assertEquals(DRAWS / 3.0, count, 120));
  }

  @Test
  void theTruthIsSpreadAboutWhatEachCraftBelieves() {
    List<Draw> draws =
        of("spacecraft.*.vehicle.truth.mass_kg: {normal: {sigma: 0}},"
                + " vehicle.truth.max_force_n: {normal: {sigma: 0}},"
                + " spacecraft.b.velocity_mps: {uniform: {within: 0}}")
            .draw(1, 1);
    assertEquals(
        List.of(
            "spacecraft.a.vehicle.truth.mass_kg=80.0",
            "spacecraft.b.vehicle.truth.mass_kg=200.0",
            "vehicle.truth.max_force_n=10.0",
            "spacecraft.b.velocity_mps=[0.0, 0.0, 0.0]"),
        draws.stream().map(Draw::assignment).toList());
  }

  @Property(tries = 20, seed = "1")
  void aDrawDependsOnlyOnTheSeedTheRunAndThePath(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 100_000) int run) {
    String mass = "spacecraft.b.vehicle.mass_kg: {normal: {sigma: 3}}";
    Draw alone = of(mass).draw(seed, run).get(0);
    Dispersions among =
        of("links: {list: [ring]}, spacecraft.*.vehicle.mass_kg: {normal: {sigma: 3}}");
    assertEquals(alone, among.draw(seed, run).get(2));
    assertNotEquals(alone, of(mass).draw(seed + 1, run).get(0));
    assertNotEquals(alone, of(mass).draw(seed, run + 1).get(0));
  }

  /** From: printf 1/1 | sha256sum. A change here would break every campaign that is to resume. */
  @Test
  void aRunsSeedIsTheStartOfAHash() {
    assertEquals(0x253d950f11ebL, KeyedRandom.seedOfRun(1, 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          vehicle.mas_kg: {normal: {sigma: 1}}                | did you mean 'mass_kg'
          vehicle.mas_kg: {list: [1]}                         | did you mean 'mass_kg'
          control.gian: {uniform: {min: 1, max: 2}}           | unknown key 'gian'
          spacecraft.c.position_m: {normal: {sigma: 1}}       | none is 'c'
          vehicle.mass_kg: {gauss: {sigma: 1}}                | unknown key 'gauss'
          vehicle.mass_kg: {normal: {sigma: -1}}              | at least 0
          vehicle.mass_kg: {normal: {sigma: 1, min: 90}}      | not between min and max
          vehicle.mass_kg: {normal: {sigma: 1}, list: [1]}    | give one of normal, uniform and list
          vehicle.mass_kg: {uniform: {min: 2, max: 1}}        | swap them
          vehicle.mass_kg: {uniform: {min: 2}}                | both min and max
          vehicle.mass_kg: {uniform: {min: -5, max: 100}}     | out of range
          vehicle.mass_kg: {list: [100, heavy]}               | give a number
          vehicle.mass_kg: {list: []}                         | has 0 items
          vehicle.hardware: {normal: {sigma: 1}}              | no number in the scenario
          control.period_s: {uniform: {min: 1, max: 3}}       | whole
          spacecraft.a.position_m: {normal: {sigma: [1, 2]}}  | give one, or 3
          faults.*.from_s: {list: [1]}                        | has no list faults
          seed: {list: [1, 2]}                                | cannot be dispersed
          mass kg: {list: [1]}                                | is not a path
          spacecraft.0.slot_m: {list: [[1, 1, 1]]}, spacecraft.a.slot_m: {list: [[2, 2, 2]]} | set again
          """)
  void checkRefusesAMistakeWithItsLine(String dispersions, String complaint) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.yaml"), SCENARIO + "dispersions: {" + dispersions + "}");
    String error = Cli.run("check", file).assertStatus(2).err();
    assertTrue(error.contains("s.yaml:9: ") && error.contains(complaint), error);
  }
}
