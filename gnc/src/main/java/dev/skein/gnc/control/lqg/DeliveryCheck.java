package dev.skein.gnc.control.lqg;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.Demand;
import dev.skein.sensors.vehicle.VehicleSpec;

/**
 * Notices when the thrusters were told something other than what the law asked, as by the guard.
 */
final class DeliveryCheck {
  private static final double SHARE_TOLERATED = 0.1;
  private static final double SIGMAS_TOLERATED = 3;

  private final double floor;
  private final Vec3 asked = new Vec3();
  private final Vec3 delivered = new Vec3();

  DeliveryCheck(VehicleSpec vehicle, TeamModel model) {
    double leastImpulse = vehicle.maxForce() / vehicle.mass() * vehicle.thrusters().leastPulse();
    floor = SIGMAS_TOLERATED * (leastImpulse + model.processNoise() * Math.sqrt(model.period()));
  }

  void count(Demand demand, Vec3 thrustLvlh, double seconds) {
    asked.add(demand.impulseLvlh).addScaled(seconds, demand.accelerationLvlh);
    delivered.addScaled(seconds, thrustLvlh);
  }

  /** Whether the two have agreed since the last call. */
  boolean settle() {
    boolean agrees = asked.distance(delivered) <= floor + SHARE_TOLERATED * asked.norm();
    asked.zero();
    delivered.zero();
    return agrees;
  }
}
