package com.example.glide;

import dev.skein.fsw.component.Topology;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.computer.Extension;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.Groups;
import dev.skein.gnc.signal.Signals;

/** {@code components: {magnetometer: {}}}. Puts a {@link MagnetometerDriver} on every craft. */
public final class Magnetometer implements Extension {
  @Override
  public String name() {
    return "magnetometer";
  }

  @Override
  public Keys keys() {
    return Keys.of();
  }

  @Override
  public void install(
      Craft craft, Section settings, Groups groups, Topology.Builder topology, Signals signals) {
    groups.sensing().add(new MagnetometerDriver());
  }
}
