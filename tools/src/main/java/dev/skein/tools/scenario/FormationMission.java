package dev.skein.tools.scenario;

import dev.skein.fsw.application.Mission;
import dev.skein.fsw.application.Plant;
import dev.skein.fsw.application.PlantContext;
import dev.skein.fsw.port.Peripheral;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Spelling;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.hil.bench.FormationPlant;
import dev.skein.hil.device.PluginDevice;
import dev.skein.hil.external.ComputerDevice;
import dev.skein.hil.failure.Expectations;
import dev.skein.hil.setup.BenchConfiguration;
import dev.skein.sensors.formation.Formation;
import java.util.List;
import java.util.Optional;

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
    return new FormationPlant(bench, devices, new Expectations(control.keepOut(), steers), run);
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
    return LayoutCheck.describe(flight.formation());
  }
}
