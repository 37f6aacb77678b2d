package dev.skein.sensors.formation;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;

/** The axes in which slots are given. All have the formation frame's origin. */
@Internal
public enum SlotFrame {
  LVLH,
  /** EME2000. */
  INERTIAL,
  /** x from the origin toward the Sun, and z toward the ecliptic's north. */
  SUN;

  /** Of {@code control}. A declared default would be written into every stored configuration. */
  public static final Key<SlotFrame> KEY =
      Key.of(
          "slot_frame",
          Type.choice(values()),
          "The axes in which slots are fixed; lvlh by default.");

  /** The one that a scenario's top section asks for. */
  public static SlotFrame of(Section top) {
    return top.node().find("control").orElse(Node.Mapping.EMPTY) instanceof Node.Mapping control
        ? new Section(control).find(KEY).orElse(LVLH)
        : LVLH;
  }
}
