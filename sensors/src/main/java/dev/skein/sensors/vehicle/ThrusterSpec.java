package dev.skein.sensors.vehicle;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;

/**
 * The thrusters: three at each corner of a 1 m cube, each pushing inward along one body axis. Unit
 * = 3 corner + axis, with corner = 4 [x > 0] + 2 [y > 0] + [z > 0].
 *
 * @param thrust of each unit
 * @param pulsed true if a unit is fully on from a cycle's start for its on-time; false if the same
 *     impulse is spread evenly over the cycle
 * @param specificImpulse in seconds; infinite if no propellant is used
 */
public record ThrusterSpec(
    double thrust,
    boolean pulsed,
    double leastPulse,
    double scaleSigma,
    double alignmentSigma,
    double specificImpulse) {
  public static final int COUNT = 24;
  public static final double CUBE_SIDE = 1;

  private static final int UNITS_ON_A_FACE = 4;
  private static final Key<Double> LEAST_PULSE =
      Key.of("least_pulse_s", Type.number(0, 10), "The shortest firing.").byDefault(0.005);
  private static final Key<Double> SCALE =
      Key.of("scale_sigma", Type.number(0, 0.2), "Error of each unit's thrust, as a fraction.")
          .byDefault(0.01);
  private static final Key<Double> ALIGNMENT =
      Key.of("alignment_sigma_deg", Type.number(0, 10), "Error of its direction.").byDefault(0.2);
  private static final Key<Double> ISP =
      Key.of("isp_s", Type.number(1, 1e5), "Specific impulse.").byDefault(70);
  static final Keys KEYS = Keys.of(LEAST_PULSE, SCALE, ALIGNMENT, ISP);

  static ThrusterSpec read(Section section, boolean ideal, double maxForce) {
    double thrust = maxForce / UNITS_ON_A_FACE;
    return ideal
        ? new ThrusterSpec(thrust, false, 0, 0, 0, Double.POSITIVE_INFINITY)
        : new ThrusterSpec(
            thrust,
            true,
            section.get(LEAST_PULSE),
            section.get(SCALE),
            Math.toRadians(section.get(ALIGNMENT)),
            section.get(ISP));
  }
}
