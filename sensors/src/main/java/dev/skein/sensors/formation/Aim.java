package dev.skein.sensors.formation;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Shape;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import java.util.List;
import java.util.stream.Stream;

/**
 * A body axis and what it is held at. The vectors are of unit length, and must not be changed.
 *
 * @param directionEci of an {@code INERTIAL} target, and else zero
 * @param craft the number of a {@code CRAFT} target, and else zero
 */
@Internal
public record Aim(Vec3 axisBody, Target target, Vec3 directionEci, int craft) {
  /** Packets and retained numbers hold the ordinal, so add only at the end. */
  public enum Target {
    NONE,
    SUN,
    NADIR,
    VELOCITY,
    INERTIAL,
    CRAFT
  }

  public static final Aim NONE = new Aim(new Vec3(), Target.NONE, new Vec3(), 0);

  /** A shorter vector gives no direction. */
  public static final double SHORTEST = 1e-9;

  private static final List<Target> NAMED = List.of(Target.SUN, Target.NADIR, Target.VELOCITY);
  private static final List<String> WORDS = NAMED.stream().map(Spelling::of).toList();
  private static final Type<Vec3> DIRECTION =
      Type.VECTOR.where(v -> v.norm() >= SHORTEST, "has no length; give a direction");
  static final Key<Vec3> AXIS = Key.of("axis", DIRECTION, "In body axes.").required();
  static final Key<Node> AT =
      Key.of(
              "at",
              new Type<Node>(
                  new Shape.AnyOf(List.of(Type.TEXT.shape(), DIRECTION.shape())), node -> node),
              "sun, nadir, velocity, a craft's name, or a direction in EME2000.")
          .required();
  static final Keys KEYS = Keys.of(AXIS, AT);

  /** The words that {@link #at} takes in a formation of these craft. */
  public static List<String> words(List<String> names) {
    return Stream.concat(WORDS.stream(), names.stream()).distinct().toList();
  }

  public static Aim at(Vec3 axis, String word, List<String> names) {
    Vec3 unit = axis.copy().normalize();
    return WORDS.contains(word)
        ? new Aim(unit, NAMED.get(WORDS.indexOf(word)), new Vec3(), 0)
        : new Aim(unit, Target.CRAFT, new Vec3(), names.indexOf(word));
  }

  public static Aim inertial(Vec3 axis, Vec3 directionEci) {
    return new Aim(axis.copy().normalize(), Target.INERTIAL, directionEci.copy().normalize(), 0);
  }

  public boolean isNone() {
    return target == Target.NONE;
  }

  static Aim read(Section section, List<String> names, String own) {
    Node at = section.get(AT);
    if (at instanceof Node.Sequence) {
      return inertial(section.get(AXIS), DIRECTION.read(at));
    }
    String word = Type.choice(words(names)).read(at);
    if (WORDS.contains(word) && names.contains(word)) {
      throw section.error(AT, "'" + word + "' is also a spacecraft's name; rename that craft");
    }
    if (word.equals(own)) {
      throw section.error(AT, "a craft cannot point at itself; name another");
    }
    return at(section.get(AXIS), word, names);
  }
}
