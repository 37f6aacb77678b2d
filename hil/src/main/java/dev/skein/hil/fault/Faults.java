package dev.skein.hil.fault;

import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.telemetry.EventPacket;
import java.util.List;
import java.util.function.Consumer;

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

  /** Passes on an event for each fault that begins or ends in a cycle. */
  public void announce(long cycle, Consumer<EventPacket> events) {
    for (Fault fault : all) {
      if (fault.from() == cycle) {
        events.accept(event(fault, "fault-injected", "Injected {subject}"));
      } else if (fault.until() == cycle) {
        events.accept(event(fault, "fault-cleared", "Cleared {subject}"));
      }
    }
  }

  private static EventPacket event(Fault fault, String name, String template) {
    EventPacket event = new EventPacket();
    event.component = "bench";
    event.name = name;
    event.template = fault.unit() == Fault.ANY ? template : template + " on unit {0}";
    event.subject = Spelling.of(fault.kind());
    event.first = fault.unit();
    return event;
  }
}
