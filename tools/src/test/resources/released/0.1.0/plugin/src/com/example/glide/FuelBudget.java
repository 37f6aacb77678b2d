package com.example.glide;

import dev.skein.fsw.component.Topology;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.gnc.computer.Extension;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.Groups;
import dev.skein.gnc.signal.Signals;

/** {@code components: {fuel: ...}}. Puts a {@link FuelGauge} on every craft. */
public final class FuelBudget implements Extension {
  private static final Key<Double> BUDGET =
      Key.of("budget_mps", Type.POSITIVE, "The delta-v after which to warn.").required();

  @Override
  public String name() {
    return "fuel";
  }

  @Override
  public Keys keys() {
    return Keys.of(BUDGET);
  }

  @Override
  public void install(
      Craft craft, Section settings, Groups groups, Topology.Builder topology, Signals signals) {
    FuelGauge gauge = groups.actuation().add(new FuelGauge(settings.get(BUDGET)));
    topology.connect(signals.thrust(), gauge.thrust);
  }
}
