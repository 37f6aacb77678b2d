package dev.skein.tools.dispersion;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import dev.skein.hil.equipment.Equipment;
import dev.skein.hil.fault.FaultKind;
import dev.skein.hil.fault.FaultLottery;
import dev.skein.hil.fault.FaultReader;
import dev.skein.hil.orbit.OrbitKeys;
import dev.skein.hil.setup.BenchKeys;
import dev.skein.sensors.formation.Formation;
import dev.skein.tools.yaml.YamlWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** {@code dispersions.faults.random}: faults that each run draws, after the scenario's own. */
record RandomFaults(Section settings) {
  static final String PATH = FaultReader.KEY.name();

  private static final int MOST = 100;

  /** Times are drawn in whole milliseconds, so that they are short to read. */
  private static final double TICKS_A_SECOND = 1000;

  private static final Key<Integer> COUNT =
      Key.of("count", Type.integer(1, MOST), "How many faults each run draws.").byDefault(1);
  private static final Key<List<Double>> FROM =
      Key.of(
          "from_s",
          span(Type.number(0, 1e8)),
          "When each begins: [least, most]. By default, at any time in the run.");
  private static final Key<List<Double>> LASTING =
      Key.of(
              "lasting_s",
              span(Type.number(1 / TICKS_A_SECOND, 1e8)),
              "How long each lasts: [least, most]. A failed unit stays failed, and a jump stays.")
          .byDefault(Node.ofNumbers(1, 60));
  private static final Key<List<FaultKind>> KINDS =
      Key.of(
          "kinds",
          Type.choice(FaultKind.values()).list(1, MOST),
          "The kinds to draw from. By default, every kind that the scenario can have.");

  static final Key<Section> KEY =
      Key.group(
          "random",
          Keys.of(COUNT, FROM, LASTING, KINDS),
          "Faults on any craft and unit, added to the scenario's own.");

  private static final Key<List<Section>> SPACECRAFT =
      Key.of(
          "spacecraft",
          Type.ANY
              .map(craft -> new Section(Keys.asMapping(craft)))
              .list(1, Formation.MAX_SPACECRAFT),
          "");
  private static final List<String> COLUMNS =
      List.of("kind", "spacecraft", "unit", "peer", "from_s", "until_s");

  /** {@code scenario} has the run's other draws in it, which may change what can break. */
  Draw draw(Node.Mapping scenario, long seed, int run) {
    FaultLottery lottery = lottery(scenario);
    List<FaultKind> kinds = kinds(lottery);
    List<Double> starts = starts(new Section(scenario).get(BenchKeys.DURATION));
    List<Node> faults = new ArrayList<>();
    if (scenario.find(PATH).orElse(scenario) instanceof Node.Sequence own) {
      faults.addAll(own.items());
    }
    List<Draw.Cell> cells = new ArrayList<>();
    for (int i = 0; i < settings.get(COUNT); i++) {
      int element = i;
      ToDoubleFunction<String> quantile =
          key -> KeyedRandom.quantile(seed, run, PATH + "/" + key, element);
      double from = ticks(starts, quantile.applyAsDouble(FROM.name()));
      double until = from + ticks(settings.get(LASTING), quantile.applyAsDouble(LASTING.name()));
      FaultLottery.Drawn fault =
          lottery.draw(
              dealt(kinds, seed, run, i), from / TICKS_A_SECOND, until / TICKS_A_SECOND, quantile);
      String prefix = PATH + "[" + faults.size() + "].";
      COLUMNS.forEach(key -> cells.add(cell(prefix + key, fault.written().find(key))));
      cells.add(cell(prefix + "size", fault.size()));
      faults.add(fault.written());
    }
    return new Draw(
        PATH + "=" + YamlWriter.inline(new Node.Sequence(faults, Place.NOWHERE)), cells);
  }

  /** Refuses a kind that was asked for, and that none of these variants of a scenario can have. */
  void requireKinds(List<Node.Mapping> variants) {
    List<FaultKind> possible =
        variants.stream().flatMap(tree -> lottery(tree).kinds().stream()).distinct().toList();
    for (FaultKind kind : settings.find(KINDS).orElse(List.of())) {
      if (!possible.contains(kind)) {
        throw settings.error(
            KINDS,
            "no craft here has the device that "
                + Spelling.of(kind)
                + " strikes; choose from "
                + names(possible));
      }
    }
  }

  private List<FaultKind> kinds(FaultLottery lottery) {
    List<FaultKind> possible = lottery.kinds();
    List<FaultKind> kinds =
        possible.stream().filter(settings.find(KINDS).orElse(possible)::contains).toList();
    if (kinds.isEmpty()) {
      throw settings.error(
          KINDS, "some runs could have none of these; add one of " + names(possible));
    }
    return kinds;
  }

  /** A fault after the end would pass for one that did no harm. */
  private List<Double> starts(double duration) {
    List<Double> asked = settings.find(FROM).orElse(List.of(0.0, duration));
    if (asked.get(0) >= duration) {
      throw settings.error(
          FROM,
          "is not before the run's end, so no fault would happen; lower it, or raise duration_s");
    }
    return List.of(asked.get(0), Math.min(duration, asked.get(1)));
  }

  /** Deals the kinds like a pack that is shuffled when it runs out, so that none is passed over. */
  private static FaultKind dealt(List<FaultKind> kinds, long seed, int run, int element) {
    int pack = Math.floorDiv(run - 1, kinds.size());
    Comparator<FaultKind> shuffled =
        Comparator.comparingDouble(
            kind -> KeyedRandom.quantile(seed, pack, PATH + "/" + Spelling.of(kind), element));
    return kinds.stream().sorted(shuffled).toList().get(Math.floorMod(run - 1, kinds.size()));
  }

  /** Reads no more than decides what can break: a whole scenario would open its files again. */
  private static FaultLottery lottery(Node.Mapping scenario) {
    Section top = new Section(scenario);
    List<Section> spacecraft = top.get(SPACECRAFT);
    Formation formation = Formation.read(top, spacecraft, craft -> new Section(Node.Mapping.EMPTY));
    boolean inOrbit =
        top.has(OrbitKeys.ORBIT)
            || (formation.hasFreeFlyer() && spacecraft.get(0).has(OrbitKeys.ORBIT));
    return new FaultLottery(new Equipment(formation, inOrbit));
  }

  private static double ticks(List<Double> span, double quantile) {
    return Math.rint((span.get(0) + quantile * (span.get(1) - span.get(0))) * TICKS_A_SECOND);
  }

  private static Draw.Cell cell(String column, Optional<Node> value) {
    return new Draw.Cell(column, value.map(Type.TEXT::read).orElse(""));
  }

  private static String names(List<FaultKind> kinds) {
    return kinds.stream().map(Spelling::of).collect(Collectors.joining(", "));
  }

  private static Type<List<Double>> span(Type<Double> time) {
    return time.map(one -> List.of(one, one))
        .or(Node.Sequence.class::isInstance, time.list(2, 2))
        .where(ends -> ends.get(0) <= ends.get(1), "is out of order; write [least, most]");
  }
}
