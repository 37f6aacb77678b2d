package com.example.detumbler;

import dev.skein.fsw.application.Application;
import dev.skein.fsw.application.Deployment;
import dev.skein.fsw.application.PlantSpec;
import dev.skein.fsw.component.RateGroup;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.time.CycleRate;

/** The application: its settings, its one computer and that computer's wiring. */
public final class Detumbler implements Application {
  static final Key<Double> GAIN =
      Key.of("gain", Type.number(0, BDot.MAX_GAIN), "Of the law, in A m^2 s/T.").byDefault(1e5);
  static final Key<Double> MAX_DIPOLE =
      Key.of("max_dipole_am2", Type.positive(100), "Of each torquer.").byDefault(0.2);

  @Override
  public String name() {
    return "detumbler";
  }

  @Override
  public Keys keys() {
    return Keys.of(GAIN, MAX_DIPOLE);
  }

  @Override
  public Deployment deploy(Section settings, CycleRate rate) {
    return Deployment.of("cubesat", () -> topology(settings, rate));
  }

  @Override
  public PlantSpec plant() {
    return CubeSat.SPEC;
  }

  private static Topology topology(Section settings, CycleRate rate) {
    Topology.Builder topology = Topology.at(rate);
    // It runs in every cycle, and may take half of one.
    RateGroup control = topology.group("control", 1, 0, 0.5);
    Magnetometer magnetometer = control.add(new Magnetometer());
    BDot law = control.add(new BDot(settings.get(GAIN), settings.get(MAX_DIPOLE)));
    return topology.connect(magnetometer.fieldRate, law.fieldRate).build();
  }
}
