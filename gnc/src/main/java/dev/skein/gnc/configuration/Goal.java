package dev.skein.gnc.configuration;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;

/** Where a whole formation is to end: each slot is scaled, then turned, then moved. */
public record Goal(Vec3 position, Quat rotation, Vec3 scale) {
  private static final Key<Vec3> POSITION =
      Key.of("position_m", Type.vector(Type.number(-1e9, 1e9)), "The move.").byDefault(0, 0, 0);
  private static final Key<Vec3> ROTATION =
      Key.of("rotation_deg", Type.vector(Type.number(-360, 360)), "The turn, as a rotation vector.")
          .byDefault(0, 0, 0);
  private static final Key<Vec3> SCALE =
      Key.of("scale", Type.perAxis(Type.positive(1e6)), "The stretch along each axis.")
          .byDefault(1);

  /** A law that can move the whole formation lists this among its keys. */
  public static final Key<Goal> KEY =
      Key.of(
              "goal",
              Type.section(Keys.of(POSITION, ROTATION, SCALE)).map(Goal::read),
              "Where the whole formation is to end.")
          .byDefault(Node.Mapping.EMPTY);

  private static Goal read(Section section) {
    Quat rotation = new Quat().setRotationVector(section.get(ROTATION).scale(Math.PI / 180));
    return new Goal(section.get(POSITION), rotation, section.get(SCALE));
  }
}
