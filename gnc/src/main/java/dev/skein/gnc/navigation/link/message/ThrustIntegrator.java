package dev.skein.gnc.navigation.link.message;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.sensors.thruster.CommandedThrust;

/** Sums this craft's commanded thrust, in inertial axes, as it takes effect. */
@Internal
public final class ThrustIntegrator {
  /** Up to the time of the last cycle recorded. */
  public final ThrustTotals totals = new ThrustTotals();

  private final double cyclePeriod;
  private final ThrustTotals firing = new ThrustTotals();
  private final Vec3 momentBody = new Vec3();
  private long firingCycle = -1;
  private boolean firingPending;
  private long lastCycle;

  public ThrustIntegrator(double cyclePeriod) {
    this.cyclePeriod = cyclePeriod;
  }

  /** Call in every cycle that runs. */
  public void record(long cycle, CommandedThrust thrust, AttitudeEstimate attitude) {
    if (totals.bootCycle < 0) {
      totals.bootCycle = cycle;
    }
    totals.displacementEci.addScaled((cycle - lastCycle) * cyclePeriod, totals.deltaVEci);
    lastCycle = cycle;
    settle(cycle);
    if (thrust.startCycle > firingCycle
        && (thrust.grossDeltaV > 0 || thrust.doubtedAcceleration > 0)) {
      note(cycle, thrust, attitude);
      // After a skipped cycle, the firing is already over.
      settle(cycle);
    }
  }

  private void note(long cycle, CommandedThrust thrust, AttitudeEstimate attitude) {
    firingCycle = thrust.startCycle;
    firingPending = true;
    // The body turns while it thrusts: weigh that by the first moment of the thrust about now.
    momentBody
        .set(thrust.deltaVBody)
        .scale((firingCycle + 1 - cycle) * cyclePeriod)
        .subtract(thrust.displacementBody);
    firing
        .deltaVEci
        .set(thrust.deltaVBody)
        .addCross(1, attitude.rateBody, momentBody)
        .rotate(attitude.bodyToEci);
    firing
        .displacementEci
        .set(thrust.displacementBody)
        .addCross(cyclePeriod / 3, attitude.rateBody, momentBody)
        .rotate(attitude.bodyToEci);
    firing.grossDeltaV = thrust.grossDeltaV;
    firing.doubtedDeltaV =
        thrust.doubtedAcceleration * cyclePeriod + (attitude.valid ? 0 : thrust.deltaVBody.norm());
  }

  private void settle(long cycle) {
    if (firingPending && firingCycle < cycle) {
      firingPending = false;
      totals.deltaVEci.add(firing.deltaVEci);
      totals
          .displacementEci
          .add(firing.displacementEci)
          .addScaled((cycle - firingCycle - 1) * cyclePeriod, firing.deltaVEci);
      totals.grossDeltaV += firing.grossDeltaV;
      totals.doubtedDeltaV += firing.doubtedDeltaV;
    }
  }
}
