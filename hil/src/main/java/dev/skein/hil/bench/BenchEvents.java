package dev.skein.hil.bench;

import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.telemetry.Severity;
import dev.skein.fsw.time.CycleRate;
import dev.skein.hil.device.Avionics;
import dev.skein.hil.device.Carrier;
import dev.skein.hil.environment.Environment;
import dev.skein.hil.failure.FailureKind;
import dev.skein.hil.failure.FailureMonitor;
import dev.skein.hil.fault.Fault;
import dev.skein.hil.setup.BenchConfiguration;

/** Raises the bench's own events about one spacecraft. */
final class BenchEvents {
  private final Carrier craft;
  private final Environment environment;
  private final CycleRate rate;
  private final BenchObserver observer;
  private final FailureMonitor monitor;
  private boolean fallen;
  private boolean dry;
  private long nextMissToTell = 1;

  BenchEvents(
      Carrier craft,
      BenchConfiguration configuration,
      BenchObserver observer,
      FailureMonitor monitor) {
    this.monitor = monitor;
    this.craft = craft;
    this.observer = observer;
    environment = configuration.environment();
    rate = configuration.formation().rate();
  }

  void announce(long cycle, Avionics devices) {
    for (Fault fault : craft.faults().all()) {
      if (fault.from() == cycle) {
        raise(cycle, Severity.INFO, "fault-injected", "Injected " + describe(fault));
      } else if (fault.until() == cycle) {
        raise(cycle, Severity.INFO, "fault-cleared", "Cleared " + describe(fault));
      }
    }
    if (!fallen && !environment.covers(craft.truth().orbit().positionEci())) {
      fallen = true;
      monitor.fail(
          FailureKind.REENTRY, craft.number(), "Fell below 100 km, where the bench's models end");
    }
    if (!dry && devices.isOutOfPropellant()) {
      dry = true;
      monitor.fail(FailureKind.PROPELLANT_GONE, craft.number(), "The tank is empty");
    }
    long missed = devices.missedReplies();
    if (missed >= nextMissToTell) {
      nextMissToTell = 2 * missed;
      raise(
          cycle, Severity.WARNING, "external-late", "Late replies from the real device: " + missed);
    }
  }

  private static String describe(Fault fault) {
    return Spelling.of(fault.kind())
        + (fault.unit() == Fault.ANY ? "" : " on unit " + fault.unit());
  }

  private void raise(long cycle, Severity severity, String name, String text) {
    observer.event(
        rate.time(cycle), craft.member().name(), EventPacket.ofBench(severity, name, text));
  }
}
