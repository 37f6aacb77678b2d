package dev.skein.tools.scenario;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.Application;
import dev.skein.fsw.application.ExternalKeys;
import dev.skein.fsw.application.MetricSpec;
import dev.skein.fsw.application.PlantSpec;
import dev.skein.fsw.application.RunKeys;
import dev.skein.fsw.limit.LimitKeys;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.hil.bench.FormationPlant;
import dev.skein.hil.setup.BenchKeys;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.Member;
import dev.skein.sensors.vehicle.VehicleSpec;
import dev.skein.tools.dispersion.Dispersions;
import java.util.List;

/** The keys of a scenario, gathered from the modules that declare them. */
public final class ScenarioKeys {
  static final int VERSION = 1;

  static final Key<Integer> FORMAT =
      Key.of("format", Type.integer(VERSION, VERSION), "Begin the file with format: 1.").required();
  static final Key<String> NAME =
      Key.of(
          "name",
          Type.TEXT.where(name -> name.length() <= 1000, "is over 1000 characters; shorten it"),
          "Free text; by default the file's name.");
  static final Key<Section> TRUTH =
      Key.of(
          "truth",
          Type.section(VehicleSpec.KEYS),
          "Values that hold on the bench alone, while the flight side believes the others.");
  static final Key<Section> VEHICLE =
      Key.group("vehicle", VehicleSpec.KEYS.and(TRUTH), "Mass, limits and device errors.");
  static final Key<List<Section>> SPACECRAFT =
      Key.of(
              "spacecraft",
              Type.section(Member.KEYS.and(BenchKeys.SPACECRAFT).and(VEHICLE))
                  .list(1, Formation.MAX_SPACECRAFT),
              "The spacecraft, each with a name, a start and a slot.")
          .required();

  static final Keys FORMATION =
      BenchKeys.TOP
          .and(VEHICLE, SPACECRAFT)
          .and(Formation.KEYS)
          .and(FlightConfiguration.CONTROL, FlightConfiguration.PLUGINS);

  /**
   * A formation's. {@code control} and {@code components} take further keys from the law or plugin
   * named.
   */
  public static final Keys ALL =
      around(FORMATION, FormationPlant.METRICS, FormationPlant.FAILURE_KINDS);

  private ScenarioKeys() {}

  /** Of any application's scenario. */
  @Internal
  public static Keys of(Application application) {
    PlantSpec plant = application.plant();
    Keys own = plant.scenarioKeys(application);
    return around(
        ExternalKeys.appliesTo(application) ? own.and(ExternalKeys.EXTERNAL) : own,
        plant.metrics(),
        plant.failureKinds());
  }

  private static Keys around(Keys own, List<MetricSpec> metrics, List<String> failureKinds) {
    Keys first = Keys.of(FORMAT, NAME, RunKeys.APPLICATION);
    Keys usual = Keys.of(RunKeys.SEED, RunKeys.DURATION, RunKeys.CYCLE_HZ, RunKeys.DELAY_CYCLES);
    List<String> redeclared = own.names();
    return first
        .and(
            new Keys(usual.all().stream().filter(key -> !redeclared.contains(key.name())).toList()))
        .and(own)
        .and(
            CommandSchedule.KEY,
            LimitKeys.LIMITS,
            Requirement.key(metrics),
            AllowedFailures.key(failureKinds),
            Dispersions.KEY);
  }
}
