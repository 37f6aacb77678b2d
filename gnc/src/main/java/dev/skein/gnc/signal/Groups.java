package dev.skein.gnc.signal;

import dev.skein.fsw.component.RateGroup;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.time.CycleRate;

/** The rate groups of one flight computer, in running order. */
public record Groups(
    RateGroup sensing,
    RateGroup estimation,
    RateGroup navigation,
    RateGroup guidance,
    RateGroup control,
    RateGroup actuation,
    RateGroup housekeeping) {

  /** All run in every cycle but housekeeping, which runs once a second, between AFF epochs. */
  public static Groups addTo(Topology.Builder topology, CycleRate rate) {
    int second = rate.roughly(1);
    return new Groups(
        topology.group("sensing", 1, 0, 0.1),
        topology.group("estimation", 1, 0, 0.1),
        topology.group("navigation", 1, 0, 0.3),
        topology.group("guidance", 1, 0, 0.05),
        topology.group("control", 1, 0, 0.15),
        topology.group("actuation", 1, 0, 0.15),
        topology.group("housekeeping", second, second / 2, 0.05));
  }
}
