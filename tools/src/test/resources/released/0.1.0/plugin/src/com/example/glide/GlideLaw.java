package com.example.glide;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Type;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.gnc.control.Controller;
import dev.skein.gnc.control.GroundKnowledge;
import dev.skein.gnc.control.Law;
import java.util.function.Consumer;

/** {@code law: glide}. Each craft flies straight to its slot at a set speed. */
public final class GlideLaw implements Law {
  static final Key<Double> CRUISE =
      Key.of("cruise_mps", Type.positive(100), "The speed toward the slot.").byDefault(0.1);
  static final Key<Double> RESPONSE =
      Key.of("response_s", Type.positive(1e4), "The time to match that speed.").byDefault(5);

  @Override
  public String name() {
    return "glide";
  }

  @Override
  public Keys keys() {
    return Keys.of(CRUISE, RESPONSE);
  }

  @Override
  public void check(
      FlightConfiguration configuration,
      LawSettings settings,
      GroundKnowledge ground,
      Consumer<String> warnings) {
    if (settings.section().get(RESPONSE) < configuration.rate().time(settings.period())) {
      throw settings.section().error(RESPONSE, "is shorter than the law's period; raise it");
    }
  }

  @Override
  public boolean usesLinks() {
    return false;
  }

  @Override
  public Controller create(Craft craft, LawSettings settings) {
    return new GlideController(craft, settings);
  }
}
