package dev.skein.sensors.formation;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import java.util.List;
import java.util.Optional;

/**
 * How a craft points. The first aim is met exactly, and the second settles the turn about it as
 * nearly as it can. With no first aim, the craft holds what its law asks for.
 */
@Internal
public record PointingSpec(Aim first, Aim second) {
  public static final PointingSpec NONE = new PointingSpec(Aim.NONE, Aim.NONE);

  /** Two directions within this sine of one line, 1.1 degrees, settle no turn. */
  public static final double IN_LINE = 0.02;

  private static final Key<Section> SECOND =
      Key.of("second", Type.section(Aim.KEYS), "Settles the turn about the first axis.");
  static final Keys KEYS = Aim.KEYS.and(SECOND);

  public boolean has(Aim.Target target) {
    return first.target() == target || second.target() == target;
  }

  /** Why the second aim can never settle the turn, if so. */
  public Optional<String> conflict() {
    if (second.isNone()) {
      return Optional.empty();
    }
    if (inLine(first.axisBody(), second.axisBody())) {
      return Optional.of("the second axis is in line with the first; give one across it");
    }
    boolean sameTarget =
        first.target() == second.target()
            && first.craft() == second.craft()
            && inLine(first.directionEci(), second.directionEci());
    return sameTarget
        ? Optional.of("the second target is in line with the first; give another")
        : Optional.empty();
  }

  static PointingSpec read(Section section, List<String> names, String own) {
    PointingSpec spec =
        new PointingSpec(
            Aim.read(section, names, own),
            section.find(SECOND).map(aim -> Aim.read(aim, names, own)).orElse(Aim.NONE));
    Optional<String> conflict = spec.conflict();
    if (conflict.isPresent()) {
      throw section.error(SECOND, conflict.get());
    }
    return spec;
  }

  private static boolean inLine(Vec3 a, Vec3 b) {
    return new Vec3().setCross(a, b).norm() < IN_LINE;
  }
}
