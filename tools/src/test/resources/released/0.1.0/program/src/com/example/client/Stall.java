package com.example.client;

import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.computer.Extension;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.Groups;
import dev.skein.gnc.signal.Signals;
import java.util.concurrent.locks.LockSupport;

/** {@code components: {stall: {}}}. Its first cycle lasts until the thread is interrupted. */
public final class Stall implements Extension {
  @Override
  public String name() {
    return "stall";
  }

  @Override
  public Keys keys() {
    return Keys.of();
  }

  @Override
  public void install(
      Craft craft, Section settings, Groups groups, Topology.Builder topology, Signals signals) {
    groups
        .actuation()
        .add(
            "stall",
            new Component() {
              @Override
              protected void step(Cycle cycle) {
                while (!Thread.currentThread().isInterrupted()) {
                  LockSupport.park();
                }
              }
            });
  }
}
