package dev.skein.tools.scenario;

import dev.skein.fsw.application.Application;
import dev.skein.fsw.application.Deployment;
import dev.skein.fsw.application.PlantSpec;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.configuration.FlightConfiguration;

/** The formation under a configuration made in code, which may differ from its own source. */
record ConfiguredFormation(FormationApplication formation, FlightConfiguration flight)
    implements Application {
  @Override
  public String name() {
    return formation.name();
  }

  @Override
  public Keys keys() {
    return formation.keys();
  }

  @Override
  public Deployment deploy(Section settings, CycleRate rate) {
    return new Deployment(
        flight.formation().names(),
        craft -> formation.software().topology(flight, craft),
        flight.formation().hasLikeLayouts());
  }

  @Override
  public PlantSpec plant() {
    return formation.plant();
  }
}
