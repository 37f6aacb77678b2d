package dev.skein.gnc.safety;

import dev.skein.fsw.api.Internal;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.sensors.vehicle.VehicleSpec;

/**
 * What {@code passive_s} asks of one craft.
 *
 * @param seconds how long a coast must stay clear; 0 for no such rule
 * @param kick the change of velocity that a thruster gives if it sticks open, before it is shut
 */
@Internal
public record PassiveSafety(double seconds, double kick) {
  static final PassiveSafety NONE = new PassiveSafety(0, 0);

  /** The margin is at most this share of the slot's own clearance, so that the slot is reached. */
  public static final double SLOT_SHARE = 0.5;

  /** Beyond the delay: to see the torque, to shut the valve, and to try it once more. */
  private static final int STUCK_CYCLES = 3;

  public static PassiveSafety of(FlightConfiguration configuration, int craft) {
    VehicleSpec vehicle = configuration.vehicle(craft);
    double open = configuration.rate().time(configuration.rate().delayCycles() + STUCK_CYCLES);
    return new PassiveSafety(
        configuration.control().passiveSeconds(),
        vehicle.thrusters().thrust() / vehicle.mass() * open);
  }

  /** The distance that the guard keeps when navigation is exact. */
  public static double kept(double radius) {
    return Barrier.STANDOFF * radius;
  }
}
