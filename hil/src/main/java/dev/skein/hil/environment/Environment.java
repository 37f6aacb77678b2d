package dev.skein.hil.environment;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.hil.almanac.Almanac;
import dev.skein.hil.almanac.Sources;
import dev.skein.hil.geometry.Vector;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.utils.Constants;

/**
 * A scenario's {@code environment}.
 *
 * @param field if present, it takes the place of the J2 in {@code gravity}
 * @param disturbance 1-sigma white acceleration for each axis, held for 1 s
 * @param almanac to be used only through {@link Almanac#fresh}
 */
public record Environment(
    Gravity gravity,
    Optional<NormalizedSphericalHarmonicsProvider> field,
    boolean drag,
    boolean sunAndMoon,
    boolean solarPressure,
    boolean gravityGradient,
    double disturbance,
    Almanac almanac) {

  /** The atmosphere's table ends at a height of 100 km. */
  private static final double LOWEST_RADIUS = Constants.WGS84_EARTH_EQUATORIAL_RADIUS + 100_001;

  /** What a scenario says of gravity: whether the Earth bulges, and any file that says how. */
  private record Model(boolean oblate, Optional<Section> file) {}

  private static final Key<Model> GRAVITY =
      Key.of(
              "gravity",
              Type.choice(List.of("two-body", "j2"))
                  .map(word -> new Model(word.equals("j2"), Optional.empty()))
                  .or(
                      node -> node instanceof Node.Mapping,
                      Type.section(GravityFile.KEYS)
                          .map(file -> new Model(true, Optional.of(file)))),
              "two-body, j2, or {file, degree}.")
          .byDefault("two-body");
  private static final Key<Double> MU =
      Key.of(
              "mu_m3ps2",
              Type.positive(1e16)
                  .where(mu -> mu > 1e9, "is far too small; km3/s2 may have been typed for m3/s2"),
              "The Earth's gravitational parameter.")
          .byDefault(3.986004418e14);
  private static final Key<Boolean> DRAG = toggle("drag", "In the Harris-Priester atmosphere.");
  private static final Key<Boolean> SUN_MOON = toggle("sun_moon", "Their attraction.");
  private static final Key<Boolean> SUNLIGHT = toggle("solar_pressure", "With the Earth's shadow.");
  private static final Key<Boolean> GRADIENT = toggle("gravity_gradient", "The torque of gravity.");
  private static final Key<Double> DISTURBANCE =
      Key.of(
              "disturbance_mps2",
              Type.number(0, 100),
              "White acceleration of each craft: 1-sigma for each axis, held for 1 s.")
          .byDefault(0);

  public static final Key<Section> KEY =
      Key.group(
          "environment",
          Keys.of(
              GRAVITY, MU, DRAG, SUN_MOON, SUNLIGHT, GRADIENT, DISTURBANCE, Sources.OREKIT_DATA),
          "The forces of nature.");

  /** For a run in orbit, from an epoch and for so many seconds. */
  public static Environment inOrbit(
      Section section, Sources sources, Instant epoch, double seconds) {
    Model model = section.get(GRAVITY);
    Almanac almanac = sources.almanac();
    boolean needsSun = section.get(DRAG) || section.get(SUN_MOON) || section.get(SUNLIGHT);
    if (needsSun && almanac.folder().isPresent() && !almanac.hasEphemerides(epoch, seconds)) {
      sources.warn(
          section
              .place(Sources.OREKIT_DATA)
              .say(
                  "has no planetary ephemerides for this run; the built-in Sun and Moon stand in"));
    }
    almanac
        .lackOfEarthOrientation(epoch, seconds)
        .ifPresent(lack -> sources.warn(section.place(Sources.OREKIT_DATA).say(lack)));
    if (!Gravity.isEarths(section.get(MU))) {
      sources.warn(
          section
              .place(MU)
              .say(
                  "is not the Earth's, and only the Earth can be the central body;"
                      + " its size, shape and air stay the Earth's"));
    }
    return new Environment(
        new Gravity(section.get(MU), model.oblate()),
        model.file().map(file -> GravityFile.read(file, sources, epoch)),
        section.get(DRAG),
        section.get(SUN_MOON),
        section.get(SUNLIGHT),
        section.get(GRADIENT),
        section.get(DISTURBANCE),
        almanac.fresh());
  }

  public static Environment inDeepSpace(Section section, Sources sources) {
    if (section.get(GRAVITY).oblate()
        || Stream.of(DRAG, SUN_MOON, SUNLIGHT, GRADIENT).anyMatch(section::get)) {
      sources.warn(
          section
              .place()
              .say("only disturbance_mps2 acts in deep space; did you mean to give an orbit?"));
    }
    return new Environment(
        Gravity.NONE,
        Optional.empty(),
        false,
        false,
        false,
        false,
        section.get(DISTURBANCE),
        sources.almanac().fresh());
  }

  /** Whether there is any force for {@link OrekitForces}, which are slow to load. */
  public boolean isPerturbed() {
    return field.isPresent() || drag || sunAndMoon || solarPressure;
  }

  /** False where a craft has fallen too low for the models. Only {@link Gravity} acts there. */
  public boolean covers(Vector positionEci) {
    return gravity.isNone() || positionEci.dot(positionEci) >= LOWEST_RADIUS * LOWEST_RADIUS;
  }

  /** All that the flight side is told of this: none, two-body, j2 or field. */
  public String gravityModel() {
    if (gravity.isNone()) {
      return "none";
    }
    if (field.isPresent()) {
      return "field";
    }
    return gravity.oblate() ? "j2" : "two-body";
  }

  private static Key<Boolean> toggle(String name, String description) {
    return Key.of(name, Type.FLAG, description).byDefault(false);
  }
}
