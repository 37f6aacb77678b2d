package dev.skein.tools.scenario;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.Application;
import dev.skein.fsw.application.ExternalKeys;
import dev.skein.fsw.application.FlightProgram;
import dev.skein.fsw.application.MetricSpec;
import dev.skein.fsw.application.Mission;
import dev.skein.fsw.computer.FlightComputer;
import dev.skein.fsw.dictionary.Dictionary;
import dev.skein.fsw.port.Peripheral;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.hil.host.RunPlan;
import dev.skein.hil.setup.BenchConfiguration;
import java.util.List;
import java.util.stream.Stream;

/**
 * A scenario of any application that has been read and checked. It can be flown any number of
 * times, on any thread.
 *
 * @param program what its computers are loaded with
 * @param mission what its bench plays
 * @param lastCycle cycles 0 to this are flown
 * @param resolved the whole scenario with its changes and defaults written in; it reads back as
 *     this
 * @param warnings a sentence for each doubt, with its place
 */
public record Scenario(
    String name,
    FlightProgram program,
    Mission mission,
    long seed,
    long lastCycle,
    CommandSchedule commands,
    List<Requirement> requirements,
    Node.Mapping resolved,
    List<String> warnings) {
  /** Of a formation. */
  public Scenario(
      String name,
      BenchConfiguration bench,
      FlightConfiguration flight,
      FlightSoftware software,
      CommandSchedule commands,
      List<Requirement> requirements,
      Node.Mapping resolved,
      List<String> warnings) {
    this(
        name,
        new FlightProgram(
            new ConfiguredFormation(new FormationApplication(software), flight), flight.source()),
        new FormationMission(bench, List.of(), flight, resolved),
        bench.seed(),
        bench.lastCycle(),
        commands,
        requirements,
        resolved,
        warnings);
  }

  /** The computers' names, in order. */
  public List<String> spacecraft() {
    return program.nodes();
  }

  public Application application() {
    return program.application();
  }

  public CycleRate rate() {
    return program.rate();
  }

  /** Those that its plant can measure. */
  public List<MetricSpec> metrics() {
    return application().plant().metrics();
  }

  /** The kinds of failure that do not fail it. */
  public List<String> allowed() {
    return AllowedFailures.read(new Section(resolved), application().plant().failureKinds());
  }

  public FlightComputer computer(int node) {
    return program.computer(node);
  }

  /** The first computer's. In a formation, it is the same for every craft. */
  public Dictionary dictionary() {
    return program.dictionary(0);
  }

  @Internal
  public RunPlan plan() {
    return new RunPlan(
        name,
        program,
        mission,
        seed,
        lastCycle,
        commands.byCycle(),
        warnings,
        allowed(),
        this::peripherals);
  }

  /** The real devices on one computer's host. */
  @Internal
  public List<Peripheral.Opener> peripherals(int node) {
    return Stream.concat(
            mission.peripherals(node).stream(),
            ExternalKeys.read(new Section(resolved), program, node).stream())
        .toList();
  }

  @Internal
  public Scenario withWarnings(List<String> more) {
    List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
    return new Scenario(
        name, program, mission, seed, lastCycle, commands, requirements, resolved, all);
  }

  /** Only then does it have a {@link #bench}, a {@link #flight} and a {@link #software}. */
  public boolean isFormation() {
    return mission instanceof FormationMission;
  }

  public BenchConfiguration bench() {
    return formation().bench();
  }

  public FlightConfiguration flight() {
    return formation().flight();
  }

  public FlightSoftware software() {
    if (application() instanceof ConfiguredFormation configured) {
      return configured.formation().software();
    }
    if (application() instanceof FormationApplication formation) {
      return formation.software();
    }
    throw notFormation();
  }

  private FormationMission formation() {
    if (mission instanceof FormationMission formation) {
      return formation;
    }
    throw notFormation();
  }

  private SettingsException notFormation() {
    return resolved.place().error("flies " + application().name() + ", and this needs a formation");
  }
}
