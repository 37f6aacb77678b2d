package dev.skein.tools.scenario;

import dev.skein.fsw.application.Application;
import dev.skein.fsw.application.ExternalKeys;
import dev.skein.fsw.application.FlightProgram;
import dev.skein.fsw.application.Mission;
import dev.skein.fsw.application.PlantSpec;
import dev.skein.fsw.application.RunKeys;
import dev.skein.fsw.limit.LimitKeys;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import java.util.ArrayList;
import java.util.List;

/** Checks the tree of any application's scenario, and has the application read its own keys. */
final class ScenarioReader {
  private final ScenarioSource source;
  private final List<String> warnings;

  ScenarioReader(ScenarioSource source) {
    this.source = source;
    warnings = new ArrayList<>(source.warnings());
  }

  Scenario read(Applications applications) {
    // A later format may have other keys, so its number must be the first complaint.
    source.tree().find(ScenarioKeys.FORMAT.name()).ifPresent(ScenarioReader::checkFormat);
    Application application = applications.find(source.tree());
    PlantSpec plant = application.plant();
    Keys keys = ScenarioKeys.of(application);
    Section written = keys.read(source.tree());
    String name =
        written.find(ScenarioKeys.NAME).filter(n -> !n.isBlank()).orElseGet(this::nameOfFile);
    Section top = new Section(written.node().with(ScenarioKeys.NAME.name(), Node.of(name)));

    Mission mission = plant.reader().read(top, source.folder(), warnings::add);
    Node.Mapping resolved =
        mission.resolved().orElseGet(() -> new Resolver(source.folder()).fill(keys, top.node()));
    if (mission.resolved().isEmpty()) {
      // Its plant gets what a later run of the resolved scenario would, such as absolute paths.
      mission = plant.reader().read(new Section(resolved), source.folder(), warnings::add);
    }
    FlightProgram program = new FlightProgram(application, flight(application, mission, resolved));
    ExternalKeys.read(top, program, 0);
    long lastCycle = RunKeys.lastCycle(top, program.rate());
    Scenario scenario =
        new Scenario(
            name,
            program,
            mission,
            top.get(RunKeys.SEED),
            lastCycle,
            CommandSchedule.read(top, program, lastCycle, warnings::add),
            Requirement.read(top, plant.metrics()),
            resolved,
            warnings.stream().distinct().toList());
    return scenario
        .withWarnings(new SlotCommands(scenario).warnings())
        .withWarnings(ScenarioPlans.doubts(scenario, top));
  }

  /**
   * The usual application goes unnamed and the usual delay and an empty list of limits unsaid, as
   * in the first recordings and handshakes.
   */
  private static Node.Mapping flight(
      Application application, Mission mission, Node.Mapping resolved) {
    List<String> own = application.keys().names();
    List<String> all = FlightProgram.keys(application).names();
    boolean usual = application.name().equals(RunKeys.USUAL_APPLICATION);
    boolean delayed = new Section(resolved).find(RunKeys.DELAY_CYCLES).orElse(1) > 1;
    boolean limited = !new Section(resolved).find(LimitKeys.LIMITS).orElse(List.of()).isEmpty();
    return mission
        .flightSettings()
        .orElseGet(() -> resolved.keeping(own::contains))
        .overlaidWith(resolved.keeping(key -> all.contains(key) && !own.contains(key)))
        .keeping(key -> !(usual && key.equals(RunKeys.APPLICATION.name())))
        .keeping(key -> delayed || !key.equals(RunKeys.DELAY_CYCLES.name()))
        .keeping(key -> limited || !key.equals(LimitKeys.LIMITS.name()));
  }

  private static void checkFormat(Node format) {
    if (Type.integer(1, Integer.MAX_VALUE).read(format) > ScenarioKeys.VERSION) {
      throw format.place().error("is newer than this Skein, which reads format 1; upgrade Skein");
    }
  }

  private String nameOfFile() {
    return String.valueOf(source.file().getFileName())
        .replaceFirst("(?i)(?<=.)\\.(ya?ml|json)$", "");
  }
}
