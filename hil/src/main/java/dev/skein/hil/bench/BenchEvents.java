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
import java.util.function.Consumer;

/** Raises the bench's own events about one spacecraft. */
final class BenchEvents {
  private final Carrier craft;
  private final Environment environment;
  private final CycleRate rate;
  private final BenchObserver observer;
  private final FailureMonitor monitor;
  private boolean fallen;
  private boolean dry;
  private long now;
  private final Consumer<EventPacket> raiser = this::raise;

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
    now = cycle;
    for (Fault fault : craft.faults().all()) {
      if (fault.from() == cycle) {
        raise(Severity.INFO, "fault-injected", "Injected " + describe(fault));
      } else if (fault.until() == cycle) {
        raise(Severity.INFO, "fault-cleared", "Cleared " + describe(fault));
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
    devices.reportRealDevices(raiser);
  }

  private static String describe(Fault fault) {
    return Spelling.of(fault.kind())
        + (fault.unit() == Fault.ANY ? "" : " on unit " + fault.unit());
  }

  private void raise(Severity severity, String name, String text) {
    raise(EventPacket.ofBench(severity, name, text));
  }

  private void raise(EventPacket event) {
    observer.event(rate.time(now), craft.member().name(), event);
  }
}
