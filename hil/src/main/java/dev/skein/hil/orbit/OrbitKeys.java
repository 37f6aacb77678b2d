package dev.skein.hil.orbit;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import java.util.Arrays;
import java.util.List;

/** The keys of an {@code orbit}, and the forms in which they go together. */
public final class OrbitKeys {
  private static final double FARTHEST = 1e10;
  private static final Type<Double> ANGLE = Type.number(-360, 360).map(Math::toRadians);

  static final Key<Double> RADIUS =
      Key.of("radius_m", Type.positive(FARTHEST), "A circular orbit's, from the Earth's centre.");
  static final Key<Double> AXIS =
      Key.of("semi_major_axis_m", Type.positive(FARTHEST), "For Keplerian elements, in EME2000.");
  static final Key<Double> ECCENTRICITY =
      Key.of("eccentricity", Type.number(0, 0.999), "With semi_major_axis_m.").byDefault(0);
  static final Key<Double> INCLINATION =
      Key.of("inclination_deg", Type.number(0, 180).map(Math::toRadians), "To EME2000's equator.")
          .byDefault(0);
  static final Key<Double> NODE =
      Key.of("raan_deg", ANGLE, "Right ascension of the ascending node.").byDefault(0);
  static final Key<Double> PERIGEE =
      Key.of("arg_perigee_deg", ANGLE, "Argument of perigee.").byDefault(0);
  static final Key<Double> TRUE_ANOMALY =
      Key.of("true_anomaly_deg", ANGLE, "From perigee; on a circle, from the node.").byDefault(0);
  static final Key<Double> MEAN_ANOMALY =
      Key.of("mean_anomaly_deg", ANGLE, "In place of true_anomaly_deg.");
  static final Key<Vec3> POSITION =
      Key.of(
          "eci_position_m", Type.vector(Type.number(-FARTHEST, FARTHEST)), "Position in EME2000.");
  static final Key<Vec3> VELOCITY =
      Key.of("eci_velocity_mps", Type.vector(Type.number(-1e6, 1e6)), "Velocity in EME2000.");

  static final Key<String> FILE =
      Key.of("file", Type.TEXT, "A TLE, OMM, OEM or OPM, relative to the scenario.");
  static final Key<String> OBJECT =
      Key.of("object", Type.TEXT, "Its name, number or designator, if the file has several.");

  /** A way to give an orbit. Its first key marks it. */
  enum Form {
    CIRCULAR,
    KEPLERIAN,
    CARTESIAN,
    FILE;

    List<Key<?>> keys() {
      return switch (this) {
        case CIRCULAR -> List.of(RADIUS, INCLINATION, NODE, TRUE_ANOMALY);
        case KEPLERIAN ->
            List.of(AXIS, ECCENTRICITY, INCLINATION, NODE, PERIGEE, TRUE_ANOMALY, MEAN_ANOMALY);
        case CARTESIAN -> List.of(POSITION, VELOCITY);
        case FILE -> List.of(OrbitKeys.FILE, OBJECT);
      };
    }

    Key<?> mark() {
      return keys().get(0);
    }
  }

  private static final Keys ALL =
      new Keys(Arrays.stream(Form.values()).flatMap(f -> f.keys().stream()).distinct().toList());

  public static final Key<Section> ORBIT =
      Key.of(
          "orbit",
          Type.section(ALL),
          "A circle, Keplerian elements, a state in EME2000, or a file.");

  private OrbitKeys() {}

  /** The form that an orbit is written in. Refuses a mixture. */
  static Form formOf(Section orbit) {
    for (Form form : Form.values()) {
      if (orbit.has(form.mark())) {
        refuseOtherKeys(orbit, form);
        return form;
      }
    }
    List<String> marks = Arrays.stream(Form.values()).map(form -> form.mark().name()).toList();
    throw orbit
        .place()
        .error(
            "does not say where the orbit is; give one of "
                + String.join(", ", marks)
                + ", or leave out orbit for deep space");
  }

  private static void refuseOtherKeys(Section orbit, Form form) {
    for (Key<?> key : ALL.all()) {
      if (orbit.has(key) && !form.keys().contains(key)) {
        throw orbit.error(
            key,
            "does not go with "
                + form.mark().name()
                + "; that form takes only "
                + String.join(", ", new Keys(form.keys()).names()));
      }
    }
  }
}
