package dev.skein.hil.device;

import dev.skein.hil.fault.Fault;
import dev.skein.hil.fault.FaultKind;
import dev.skein.hil.fault.Faults;
import dev.skein.hil.noise.Noise;
import dev.skein.sensors.vehicle.AffSpec;

/** An AFF's clock, as a distance: an offset that walks. */
final class AffClock {
  private final Faults faults;
  private final Noise noise;
  private final double stepSigma;
  private double offset;

  AffClock(Carrier craft, double secondsBetweenEpochs) {
    AffSpec spec = craft.vehicle().aff();
    faults = craft.faults();
    noise = craft.noise("aff-clock");
    stepSigma = spec.clockWalk() * Math.sqrt(secondsBetweenEpochs);
    offset = noise.normal(spec.clockSigma());
  }

  void walk() {
    offset += noise.normal(stepSigma);
  }

  double offset(long cycle) {
    return offset + faults.size(FaultKind.CLOCK_JUMP, cycle, Fault.ANY, Fault.ANY);
  }
}
