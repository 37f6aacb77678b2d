package dev.skein.hil.fault;

import java.util.List;

/** One spacecraft's faults, as its device models ask about them. */
public final class Faults {
  private final Fault[] all;

  /** Keeps those of a scenario's faults that strike this craft. */
  public Faults(List<Fault> scenario, int craft) {
    all = scenario.stream().filter(fault -> fault.craft() == craft).toArray(Fault[]::new);
  }

  public boolean has(FaultKind kind, long cycle) {
    return has(kind, cycle, Fault.ANY, Fault.ANY);
  }

  public boolean has(FaultKind kind, long cycle, int unit, int peer) {
    for (Fault fault : all) {
      if (fault.inForce(cycle) && fault.strikes(kind, unit, peer)) {
        return true;
      }
    }
    return false;
  }

  /** The sizes of the faults in force, added up. */
  public double size(FaultKind kind, long cycle, int unit, int peer) {
    return sizeSince(0, kind, cycle, unit, peer);
  }

  /** As {@link #size}, but only of faults that began in a given cycle or later. */
  public double sizeSince(long earliest, FaultKind kind, long cycle, int unit, int peer) {
    double total = 0;
    for (Fault fault : all) {
      if (fault.from() >= earliest && fault.inForce(cycle) && fault.strikes(kind, unit, peer)) {
        total += fault.size();
      }
    }
    return total;
  }

  /** Read it only. */
  public Fault[] all() {
    return all;
  }
}
