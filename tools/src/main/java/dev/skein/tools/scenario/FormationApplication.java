package dev.skein.tools.scenario;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.Application;
import dev.skein.fsw.application.Deployment;
import dev.skein.fsw.application.MetricSpec;
import dev.skein.fsw.application.PlantSpec;
import dev.skein.fsw.application.RunKeys;
import dev.skein.fsw.application.Table;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.hil.bench.FormationPlant;
import dev.skein.hil.bench.FormationTables;
import dev.skein.hil.device.DeviceTypes;
import dev.skein.hil.setup.BenchKeys;

/** Joins the formation's flight software to its bench, neither of which sees the other. */
@Internal
public record FormationApplication(FlightSoftware software, DeviceTypes devices)
    implements Application {
  public FormationApplication(FlightSoftware software) {
    this(software, DeviceTypes.NONE);
  }

  @Override
  public String name() {
    return RunKeys.USUAL_APPLICATION;
  }

  @Override
  public Keys keys() {
    return FlightConfiguration.KEYS;
  }

  @Override
  public Deployment deploy(Section settings, CycleRate rate) {
    FlightConfiguration flight = software.configure(settings.node());
    return new Deployment(
        flight.formation().names(),
        craft -> software.topology(flight, craft),
        flight.formation().hasLikeLayouts());
  }

  @Override
  public PlantSpec plant() {
    return PlantSpec.reading(
            new Keys(ScenarioKeys.FORMATION.all().stream().<Key<?>>map(this::withDevices).toList()),
            (scenario, folder, warnings) ->
                new FormationReader(software, devices, scenario, folder, warnings).read())
        .withTables(FormationTables.ALL.toArray(Table[]::new))
        .withMetrics(FormationPlant.METRICS.toArray(MetricSpec[]::new))
        .withFailureKinds(FormationPlant.FAILURE_KINDS.toArray(String[]::new));
  }

  private Key<?> withDevices(Key<?> key) {
    return key.name().equals(BenchKeys.DEVICES.name())
        ? Key.of(key.name(), devices.type(), key.description())
        : key;
  }
}
