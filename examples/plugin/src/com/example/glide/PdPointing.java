package com.example.glide;

import dev.skein.fsw.component.Topology;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.gnc.actuation.AttitudeController;
import dev.skein.gnc.computer.AttitudeControllerFactory;
import dev.skein.gnc.computer.Extension;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.Groups;
import dev.skein.gnc.signal.Signals;

/** {@code components: {pd: ...}}. Replaces the attitude controller with a {@link PdController}. */
public final class PdPointing implements Extension, AttitudeControllerFactory {
  private static final Key<Double> BANDWIDTH =
      Key.of("bandwidth_radps", Type.positive(1), "The natural frequency.").byDefault(0.1);

  @Override
  public String name() {
    return "pd";
  }

  @Override
  public Keys keys() {
    return Keys.of(BANDWIDTH);
  }

  @Override
  public AttitudeController attitudeController(Craft craft, Section settings, Groups groups) {
    return new PdController(craft, settings.get(BANDWIDTH));
  }

  @Override
  public void install(
      Craft craft, Section settings, Groups groups, Topology.Builder topology, Signals signals) {
    // It adds nothing but the controller.
  }
}
