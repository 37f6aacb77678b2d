package com.example.receiver;

import dev.skein.fsw.application.Application;
import dev.skein.fsw.application.Deployment;
import dev.skein.fsw.application.PlantSpec;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.time.CycleRate;

/** One computer that reads a u-blox receiver. */
public final class GnssReceiver implements Application {
  static final String DEVICE = "receiver";

  @Override
  public String name() {
    return "gnss-receiver";
  }

  @Override
  public Keys keys() {
    return Keys.of();
  }

  @Override
  public Deployment deploy(Section settings, CycleRate rate) {
    return Deployment.of(
        "board",
        () -> {
          Topology.Builder topology = Topology.at(rate);
          topology.group("sensing", 1, 0, 0.5).add("gnss", new ReceiverDriver());
          return topology.build();
        });
  }

  @Override
  public PlantSpec plant() {
    return PlantSpec.of(Keys.of(), (scenario, run) -> new SimulatedReceiver(run));
  }
}
