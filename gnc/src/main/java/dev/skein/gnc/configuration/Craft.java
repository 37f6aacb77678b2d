package dev.skein.gnc.configuration;

import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.Member;
import dev.skein.sensors.vehicle.VehicleSpec;

/** A configuration as one spacecraft's computer sees it. */
public record Craft(FlightConfiguration configuration, int self) {

  public Formation formation() {
    return configuration.formation();
  }

  public CycleRate rate() {
    return configuration.rate();
  }

  public Member member() {
    return formation().member(self);
  }

  public VehicleSpec vehicle() {
    return member().vehicle();
  }

  /** In rising order. Allocates a copy. */
  public int[] neighbours() {
    return formation().links().neighbours(self);
  }

  public int degree() {
    return formation().links().degree(self);
  }

  /** Where another craft stands among the neighbours; -1 if it is not one. */
  public int neighbourIndex(int other) {
    return formation().links().neighbourIndex(self, other);
  }
}
