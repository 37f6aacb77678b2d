package dev.skein.hil.environment;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import java.util.List;

/**
 * A scenario's {@code environment}.
 *
 * @param disturbance 1-sigma white acceleration for each axis, held for 1 s
 */
public record Environment(Gravity gravity, boolean gravityGradient, double disturbance) {
  private static final Key<String> GRAVITY =
      Key.of("gravity", Type.choice(List.of("two-body", "j2")), "The Earth's field.")
          .byDefault("two-body");
  private static final Key<Double> MU =
      Key.of(
              "mu_m3ps2",
              Type.positive(1e18)
                  .where(mu -> mu > 1e9, "is far too small; km3/s2 may have been typed for m3/s2"),
              "The Earth's gravitational parameter.")
          .byDefault(3.986004418e14);
  private static final Key<Boolean> GRADIENT =
      Key.of("gravity_gradient", Type.FLAG, "The torque of gravity.").byDefault(false);
  private static final Key<Double> DISTURBANCE =
      Key.of(
              "disturbance_mps2",
              Type.number(0, 100),
              "White acceleration of each craft: 1-sigma for each axis, held for 1 s.")
          .byDefault(0);

  public static final Key<Section> KEY =
      Key.group(
          "environment", Keys.of(GRAVITY, MU, GRADIENT, DISTURBANCE), "The forces of nature.");

  public static Environment read(Section section, boolean inOrbit) {
    Gravity gravity =
        inOrbit ? new Gravity(section.get(MU), section.get(GRAVITY).equals("j2")) : Gravity.NONE;
    return new Environment(gravity, inOrbit && section.get(GRADIENT), section.get(DISTURBANCE));
  }

  /** All that the flight side is told of this: none, two-body, j2 or field. */
  public String gravityModel() {
    if (gravity.isNone()) {
      return "none";
    }
    return gravity.oblate() ? "j2" : "two-body";
  }
}
