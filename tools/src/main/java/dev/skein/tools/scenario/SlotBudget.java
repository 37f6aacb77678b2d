package dev.skein.tools.scenario;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.dynamics.MeanOrbit;
import dev.skein.gnc.elements.ElementDrift;
import dev.skein.gnc.elements.RelativeElements;
import dev.skein.gnc.guidance.OrbitingSlots;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.hil.setup.BenchConfiguration;
import dev.skein.sensors.formation.Member;
import dev.skein.sensors.formation.SlotFrame;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/** What {@code check} says of slots in orbit: how near they pass, and what they cost to hold. */
final class SlotBudget {
  private static final int MOST_ROWS = 10;
  private static final int STEPS = 128;
  private static final double DAY = 86_400;

  /** Two slots, and the step of the first orbit in which they are nearest. */
  private record Pair(int first, int second, int step, double distance) {}

  /** In m/s a day. */
  private record Cost(int craft, Optional<KeepingBurns> burns, double drag, double steady) {}

  private final BenchConfiguration bench;
  private final FlightConfiguration flight;
  private final SlotPath path;
  private final double step;
  private final List<SlotPath.Sample> orbit;

  private SlotBudget(BenchConfiguration bench, FlightConfiguration flight) {
    this.bench = bench;
    this.flight = flight;
    path = new SlotPath(bench, flight);
    step = 2 * Math.PI / bench.slotMeanMotion() / STEPS;
    orbit =
        IntStream.range(0, STEPS)
            .mapToObj(i -> new SlotPath.Sample(i * step, path.frame(i * step)))
            .toList();
  }

  /** Nothing in deep space, or if no law flies to the slots. */
  static List<String> describe(BenchConfiguration bench, FlightConfiguration flight) {
    if (!flight.inOrbit() || flight.control().first().name().equals(ControlSettings.NO_LAW)) {
      return List.of();
    }
    SlotBudget budget = new SlotBudget(bench, flight);
    return Stream.concat(budget.pairs().stream(), budget.costs().stream()).toList();
  }

  private List<String> pairs() {
    int size = flight.formation().size();
    Vec3[][] tracks = new Vec3[size][STEPS + 1];
    for (int i = 0; i <= STEPS; i++) {
      for (int craft = 0; craft < size; craft++) {
        tracks[craft][i] = radialNormal(craft, i * step);
      }
    }
    List<Pair> pairs = new ArrayList<>();
    for (int second = 1; second < size; second++) {
      for (int first = 0; first < second; first++) {
        pairs.add(nearest(first, second, tracks));
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::distance));
    return table(
        "Least distance of the slots in the radial and normal plane, over an orbit:",
        List.of("pair", "m"),
        pairs,
        pair ->
            List.of(
                name(pair.first) + ", " + name(pair.second),
                String.format(Locale.ROOT, "%.3f", refined(pair))),
        "no nearer");
  }

  private static Pair nearest(int first, int second, Vec3[][] tracks) {
    Pair nearest = new Pair(first, second, 0, Double.POSITIVE_INFINITY);
    Vec3 from = new Vec3();
    Vec3 to = new Vec3();
    for (int i = 0; i < STEPS; i++) {
      from.setDifference(tracks[first][i], tracks[second][i]);
      to.setDifference(tracks[first][i + 1], tracks[second][i + 1]);
      double distance = OrbitingSlots.nearestOnChord(from, to);
      if (distance < nearest.distance) {
        nearest = new Pair(first, second, i, distance);
      }
    }
    return nearest;
  }

  /** A chord cuts the corner, so the distance that is shown is sought on the path itself. */
  private double refined(Pair pair) {
    UnivariateFunction distance =
        time -> radialNormal(pair.first, time).distance(radialNormal(pair.second, time));
    return new BrentOptimizer(1e-12, 1e-6)
        .optimize(
            new UnivariateObjectiveFunction(distance),
            new SearchInterval(Math.max(0, pair.step - 1) * step, (pair.step + 2) * step),
            GoalType.MINIMIZE,
            MaxEval.unlimited())
        .getValue();
  }

  private Vec3 radialNormal(int craft, double time) {
    Vec3 position = path.slot(craft, time).positionLvlh;
    return position.set(position.x, 0, position.z);
  }

  private List<String> costs() {
    DifferentialDrag drag = new DifferentialDrag(bench, orbit);
    List<Cost> costs =
        IntStream.range(flight.formation().hasFreeFlyer() ? 1 : 0, flight.formation().size())
            .mapToObj(craft -> cost(craft, drag.on(bench.formation().member(craft).vehicle())))
            .sorted(Comparator.comparingDouble(cost -> -cost.steady))
            .toList();
    return table(
        "Cost of holding each slot against nature, with perfect knowledge, in m/s a day:",
        List.of("slot", "by steady thrust", "by burns", "drag alone", "burns in each orbit, mm/s"),
        costs,
        cost ->
            List.of(
                name(cost.craft),
                threeFigures(cost.steady),
                cost.burns.map(b -> threeFigures(b.total() * DAY / b.period())).orElse("-"),
                threeFigures(cost.drag),
                cost.burns.map(KeepingBurns::describe).orElse("-")),
        "no costlier by steady thrust");
  }

  /** {@code drag} is along track, at each sample of the orbit. */
  private Cost cost(int craft, double[] drag) {
    double steady = 0;
    for (int i = 0; i < STEPS; i++) {
      Vec3 holding = path.holdingLvlh(craft, orbit.get(i));
      steady += holding.set(holding.x, holding.y - drag[i], holding.z).norm() / STEPS;
    }
    double meanDrag = Arrays.stream(drag).sum() / STEPS;
    FormationFrame start = orbit.get(0).frame();
    ElementDrift drift =
        new MeanOrbit(flight.gravity())
            .set(start.positionEci, start.velocityEci)
            .drift(new ElementDrift());
    return new Cost(
        craft,
        freeOrbit(craft).map(slot -> KeepingBurns.of(slot, drift, meanDrag)),
        Math.abs(meanDrag) * DAY,
        steady * DAY);
  }

  /** A slot's elements, if nature nearly keeps it by itself. */
  private Optional<RelativeElements> freeOrbit(int craft) {
    if (flight.control().slotFrame() != SlotFrame.LVLH
        || path.isMovedByGoal()
        || !bench.origin().orElseThrow().hasNode()) {
      return Optional.empty();
    }
    Member member = flight.formation().member(craft);
    RelativeElements elements = new RelativeElements();
    if (member.slotOrbit().isPresent()) {
      return Optional.of(elements.set(member.slotOrbit().get().toArray())).filter(e -> e.da == 0);
    }
    Vec3 slot = member.slot();
    boolean trails =
        slot.x == 0 && slot.z == 0 && member.slotVelocity().map(Vec3::maxAbs).orElse(0.0) == 0;
    return trails ? Optional.of(elements.set(0, slot.y, 0, 0, 0, 0)) : Optional.empty();
  }

  /** To a micrometre a second at the finest, so that rounding error reads as 0. */
  private static String threeFigures(double value) {
    return new BigDecimal(value, new MathContext(3))
        .setScale(6, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  private String name(int craft) {
    return flight.formation().member(craft).name();
  }

  /** The first rows of a list that is in order, and a count of the rest. */
  private static <T> List<String> table(
      String title,
      List<String> headings,
      List<T> all,
      Function<T, List<String>> row,
      String ofTheRest) {
    if (all.isEmpty()) {
      return List.of();
    }
    List<List<String>> rows = new ArrayList<>(List.of(headings));
    all.stream().limit(MOST_ROWS).map(row).forEach(rows::add);
    List<String> lines = new ArrayList<>(List.of("", title));
    for (List<String> cells : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < cells.size(); i++) {
        int column = i;
        int width = rows.stream().mapToInt(other -> other.get(column).length()).max().orElse(0);
        line.append("  ").append(cells.get(i)).append(" ".repeat(width - cells.get(i).length()));
      }
      lines.add(line.toString().stripTrailing());
    }
    if (all.size() > MOST_ROWS) {
      lines.add("  and " + (all.size() - MOST_ROWS) + " more, " + ofTheRest);
    }
    return lines;
  }
}
