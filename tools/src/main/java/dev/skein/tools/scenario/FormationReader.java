package dev.skein.tools.scenario;

import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.Goal;
import dev.skein.gnc.configuration.ReferenceOrbit;
import dev.skein.gnc.control.GroundKnowledge;
import dev.skein.hil.device.DeviceTypes;
import dev.skein.hil.device.PluginDevice;
import dev.skein.hil.setup.BenchConfiguration;
import dev.skein.hil.setup.BenchKeys;
import dev.skein.sensors.formation.Formation;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads a formation's scenario, and splits it between the bench and the flight side. */
record FormationReader(
    FlightSoftware software,
    DeviceTypes deviceTypes,
    Section top,
    Path folder,
    Consumer<String> warnings) {
  FormationMission read() {
    List<Section> spacecraft = top.get(ScenarioKeys.SPACECRAFT);
    Formation actual = Formation.read(top, spacecraft, this::trueVehicle);
    BenchConfiguration bench = BenchConfiguration.read(top, spacecraft, actual, folder, warnings);

    List<PluginDevice> devices =
        deviceTypes.type().read(top.find(BenchKeys.DEVICES).orElse(Node.Mapping.EMPTY));
    // Read first as written, so that errors have their lines; then as it will be recorded.
    FlightConfiguration written = software.configure(FlightSettings.extract(top, bench));
    Optional<ReferenceOrbit> orbit =
        bench.origin().map(state -> new ReferenceOrbit(state.positionEci(), state.velocityEci()));
    GroundKnowledge ground =
        new GroundKnowledge(bench.crosslinkDelay(), orbit, actual.rate().time(bench.lastCycle()));
    LayoutCheck.check(top, written, bench.formation(), software, warnings);
    software.check(written, ground, warnings);
    Plausibility.check(top, bench, written, ground, warnings);

    Node.Mapping resolved =
        new FormationResolver(folder).resolve(top, bench, written, software, deviceTypes);
    FlightConfiguration flight =
        software.configure(FlightSettings.extract(new Section(resolved), bench));
    return new FormationMission(
        withGoal(bench, flight.control().first().section()), devices, flight, resolved);
  }

  private Section trueVehicle(Section craft) {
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
}
