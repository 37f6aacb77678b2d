package dev.skein.tools.scenario;

import dev.skein.fsw.application.Mission;
import dev.skein.fsw.application.Plant;
import dev.skein.fsw.application.PlantContext;
import dev.skein.fsw.application.Table;
import dev.skein.fsw.port.Peripheral;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.control.roe.RoeLaw;
import dev.skein.gnc.guidance.OrbitingSlots;
import dev.skein.hil.bench.FormationPlant;
import dev.skein.hil.bench.OrbitTables;
import dev.skein.hil.device.PluginDevice;
import dev.skein.hil.external.ComputerDevice;
import dev.skein.hil.failure.Expectations;
import dev.skein.hil.orbit.OrbitState;
import dev.skein.hil.setup.BenchConfiguration;
import dev.skein.hil.setup.BenchKeys;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.Member;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A formation's scenario, split between the bench and the flight side. */
record FormationMission(
    BenchConfiguration bench,
    List<PluginDevice> devices,
    FlightConfiguration flight,
    Node.Mapping whole)
    implements Mission {
  @Override
  public Plant start(PlantContext run) {
    ControlSettings control = flight.control();
    boolean steers = !control.first().name().equals(ControlSettings.NO_LAW);
    Expectations expected =
        new Expectations(control.keepOut(), steers, RoeLaw.toleratedShapeError(flight));
    FormationPlant plant = new FormationPlant(bench, devices, expected, run);
    if (logsOrbits()) {
      plant.logOrbits();
    }
    return plant;
  }

  @Override
  public List<Table> extraTables() {
    return logsOrbits() ? OrbitTables.ALL : List.of();
  }

  /** Only a scenario that speaks of relative orbits or planned moves pays for their tables. */
  private boolean logsOrbits() {
    Section top = new Section(whole);
    boolean commanded =
        top.find(CommandSchedule.KEY).orElse(List.of()).stream()
            .flatMap(entry -> entry.node().find("command").stream())
            .anyMatch(name -> Type.TEXT.read(name).equals(OrbitingSlots.COMMAND));
    boolean written =
        top.get(ScenarioKeys.SPACECRAFT).stream()
            .anyMatch(craft -> craft.has(Member.SLOT_ORBIT) || craft.has(BenchKeys.START_ORBIT));
    ControlSettings control = flight.control();
    return bench.origin().filter(OrbitState::hasNode).isPresent()
        && (commanded
            || written
            || OrbitingSlots.keptByBurns(control)
            || control.transfer().isPresent());
  }

  @Override
  public Optional<Node.Mapping> resolved() {
    return Optional.of(whole);
  }

  @Override
  public Optional<Node.Mapping> flightSettings() {
    return Optional.of(flight.source());
  }

  @Override
  public List<Peripheral.Opener> peripherals(int node) {
    String craft = bench.formation().member(node).name();
    return bench.attachments().stream()
        .filter(real -> real.device().craft() == node && real.computer().isPresent())
        .map(real -> ComputerDevice.opener(real, craft, bench.lastCycle()))
        .toList();
  }

  @Override
  public long startCycle() {
    return flight.control().startCycle();
  }

  /** Its own tables say more, and forty channels for each craft would double a run's files. */
  @Override
  public boolean logsTelemetry() {
    return false;
  }

  @Override
  public List<String> outline() {
    Formation formation = flight.formation();
    return List.of(
        formation.links().edges().size() + " links",
        Spelling.of(formation.navigation().source()) + " navigation",
        "law " + flight.control().first().name());
  }

  @Override
  public List<String> remarks() {
    return Stream.concat(
            LayoutCheck.describe(flight.formation()).stream(),
            SlotBudget.describe(bench, flight).stream())
        .toList();
  }
}
