package dev.skein.tools.scenario;

import static dev.skein.gnc.control.tracking.LawChecks.others;
import static dev.skein.gnc.control.tracking.LawChecks.threeFigures;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.hil.dynamics.Start;
import dev.skein.hil.setup.BenchConfiguration;
import dev.skein.sensors.formation.LinkGraph.Edge;
import dev.skein.sensors.formation.Member;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Warns of links that are longer than the AFF can hear. The crosslink has no such limit. */
record RangeCheck(
    List<Section> spacecraft, BenchConfiguration bench, SlotPath path, Consumer<String> warnings) {

  private record Span(Edge link, double length, double range) {}

  void starts() {
    FormationFrame frame = path.frame(0);
    List<Vec3> starts = bench.starts().stream().map(start -> positionLvlh(start, frame)).toList();
    check(
        link -> starts.get(link.from()).distance(starts.get(link.to())),
        this::placeOfStart,
        "starts ",
        "so that link measures nothing until they come closer; start them closer");
  }

  void slots() {
    List<List<Vec3>> layouts = path.samples().stream().map(at -> layout(at.time())).toList();
    check(
        link ->
            layouts.stream()
                .mapToDouble(slots -> slots.get(link.from()).distance(slots.get(link.to())))
                .max()
                .orElse(0),
        craft -> SlotCheck.place(spacecraft.get(craft)),
        "on its slot gets ",
        "so that link is lost there; bring the slots closer");
  }

  private void check(
      ToDoubleFunction<Edge> length, IntFunction<Place> placeOf, String verb, String advice) {
    List<Span> tooLong =
        bench.formation().links().edges().stream()
            .filter(link -> bench.formation().usesAff() && Double.isFinite(range(link)))
            .map(link -> new Span(link, length.applyAsDouble(link), range(link)))
            .filter(span -> span.length > span.range)
            .sorted(Comparator.comparingDouble(span -> -span.length / span.range))
            .toList();
    if (tooLong.isEmpty()) {
      return;
    }
    Span worst = tooLong.get(0);
    int craft = Math.max(worst.link.from(), worst.link.to());
    int other = Math.min(worst.link.from(), worst.link.to());
    warnings.accept(
        placeOf
            .apply(craft)
            .say(
                member(craft).name()
                    + " "
                    + verb
                    + threeFigures(worst.length)
                    + " m from "
                    + member(other).name()
                    + ", beyond the AFF's range of "
                    + threeFigures(worst.range)
                    + " m"
                    + others(tooLong.size() - 1, "link")
                    + ", "
                    + advice
                    + ", change the links, or raise vehicle.aff.range_m"));
  }

  /** A link's filter needs the measurements of both ends. */
  private double range(Edge link) {
    return Math.min(
        member(link.from()).vehicle().aff().range(), member(link.to()).vehicle().aff().range());
  }

  private List<Vec3> layout(double time) {
    return IntStream.range(0, spacecraft.size())
        .mapToObj(craft -> path.slot(craft, time).positionLvlh)
        .toList();
  }

  private Member member(int craft) {
    return bench.formation().member(craft);
  }

  private Place placeOfStart(int craft) {
    Section section = spacecraft.get(craft);
    return List.of("position_m", "along_track_m", "roe_m", "orbit").stream()
        .flatMap(key -> section.node().find(key).stream())
        .map(node -> node.place())
        .findFirst()
        .orElse(section.place());
  }

  private static Vec3 positionLvlh(Start start, FormationFrame frame) {
    Vec3 position = start.position().into(new Vec3());
    return start.inertialPlace()
        ? position.subtract(frame.positionEci).rotateBack(frame.lvlhToEci)
        : position;
  }
}
