package dev.skein.tools.scenario;

import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.Goal;
import dev.skein.gnc.configuration.ReferenceOrbit;
import dev.skein.gnc.control.GroundKnowledge;
import dev.skein.hil.setup.BenchConfiguration;
import dev.skein.sensors.formation.Formation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks a scenario's tree, and splits it between the bench and the flight side. */
final class ScenarioReader {
  private final ScenarioSource source;
  private final FlightSoftware software;
  private final List<String> warnings;

  ScenarioReader(ScenarioSource source, FlightSoftware software) {
    this.source = source;
    this.software = software;
    warnings = new ArrayList<>(source.warnings());
  }

  Scenario read() {
    // A later format may have other keys, so its number must be the first complaint.
    source.tree().find(ScenarioKeys.FORMAT.name()).ifPresent(ScenarioReader::checkFormat);
    Section top = ScenarioKeys.ALL.read(source.tree());
    List<Section> spacecraft = top.get(ScenarioKeys.SPACECRAFT);
    Formation actual = Formation.read(top, spacecraft, craft -> trueVehicle(top, craft));
    BenchConfiguration bench =
        BenchConfiguration.read(top, spacecraft, actual, source.folder(), warnings::add);

    // Read first as written, so that errors have their lines; then as it will be recorded.
    FlightConfiguration written = software.configure(FlightSettings.extract(top, bench));
    Optional<ReferenceOrbit> orbit =
        bench.origin().map(state -> new ReferenceOrbit(state.positionEci(), state.velocityEci()));
    GroundKnowledge ground =
        new GroundKnowledge(bench.crosslinkDelay(), orbit, actual.rate().time(bench.lastCycle()));
    software.check(written, ground, warnings::add);
    Plausibility.check(top, bench, written, ground, warnings::add);

    String name = top.find(ScenarioKeys.NAME).filter(n -> !n.isBlank()).orElseGet(this::nameOfFile);
    Node.Mapping resolved = Resolver.resolve(top, name, bench, written, software, source.folder());
    FlightConfiguration flight =
        software.configure(FlightSettings.extract(new Section(resolved), bench));
    return new Scenario(
        name,
        withGoal(bench, flight.control().first().section()),
        flight,
        software,
        CommandSchedule.read(
            top, bench, () -> software.computer(flight, 0).dictionary(), warnings::add),
        Requirement.read(top),
        resolved,
        warnings.stream().distinct().toList());
  }

  private static void checkFormat(Node format) {
    if (Type.integer(1, Integer.MAX_VALUE).read(format) > ScenarioKeys.VERSION) {
      throw format.place().error("is newer than this Skein, which reads format 1; upgrade Skein");
    }
  }

  private static Section trueVehicle(Section top, Section craft) {
    Section merged =
        new Section(
            top.get(ScenarioKeys.VEHICLE)
                .node()
                .overlaidWith(craft.get(ScenarioKeys.VEHICLE).node()));
    return merged
        .find(ScenarioKeys.TRUTH)
        .map(truth -> new Section(merged.node().overlaidWith(truth.node())))
        .orElse(merged);
  }

  private static BenchConfiguration withGoal(BenchConfiguration bench, Section control) {
    if (!control.has(Goal.KEY)) {
      return bench;
    }
    Goal goal = control.get(Goal.KEY);
    return bench.withGoal(goal.position(), goal.rotation(), goal.scale());
  }

  private String nameOfFile() {
    return String.valueOf(source.file().getFileName())
        .replaceFirst("(?i)(?<=.)\\.(ya?ml|json)$", "");
  }
}
