package dev.skein.gnc.actuation;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.thruster.CommandedThrust;
import dev.skein.sensors.thruster.ThrusterHealth;
import dev.skein.sensors.vehicle.Thruster;
import dev.skein.sensors.vehicle.ThrusterSpec;

/**
 * Brings out a fault that the craft's own thrust may be hiding. It pauses that thrust, so that a
 * leak shows, and fires one unproven unit alone. The {@link StrayTorqueWatch} judges the result.
 */
final class SpotCheck {
  // In s.
  private static final double LEAST_INTERVAL = 10;
  private static final double LEAST_PAUSE = 0.3;
  private static final double LONGEST_PULSE = 0.3;

  private static final int IDLE = -1;

  private final CycleRate rate;
  private final StrayTorqueWatch watch;
  private final double leastPulse;
  private final Vec3[] torques;

  /** The cycles in which earlier pulses end. */
  private final int lead;

  private int unproven;
  private boolean mayHideLeak;
  private double notBefore;
  private int step = IDLE;
  private int pauseCycles;
  private int pulseCycles;
  private int unit;
  private int tested;
  private double pulse;

  SpotCheck(ThrusterSpec spec, CycleRate rate, StrayTorqueWatch watch) {
    this.rate = rate;
    this.watch = watch;
    leastPulse = spec.leastPulse();
    torques = spec.units().stream().map(Thruster::torque).toArray(Vec3[]::new);
    lead = 1 + (int) (2 * leastPulse / rate.period());
  }

  /**
   * Takes in the cycle that has just ended, once the watch has found nothing wrong in it. A check
   * pushes the craft, so it waits until the craft {@code mayPush}.
   */
  void advance(double time, CommandedThrust acted, boolean mayPush, int outOfUse) {
    if (!mayPush && step != IDLE && step <= lead) {
      unproven |= tested;
      cancel();
    }
    unproven = (unproven | acted.unproven) & ~outOfUse;
    mayHideLeak |= acted.mayHideLeak;
    if (step != IDLE) {
      if (++step == lead + rate.delayCycles()) {
        // The last of the thrust has been seen, and its errors need no more allowance.
        watch.forget();
      }
      step = step > pauseCycles + rate.delayCycles() ? IDLE : step;
    } else if (mayPush && (unproven != 0 || mayHideLeak) && time >= notBefore) {
      begin();
      notBefore = time + Math.max(LEAST_INTERVAL, 30 * rate.time(pauseCycles));
    }
  }

  void cancel() {
    step = IDLE;
  }

  /** Adds this cycle's orders to a health that holds the standing exclusions. */
  void command(ThrusterHealth health) {
    health.paused = step != IDLE && step < pauseCycles;
    health.tested = step == lead ? tested & ~health.excluded : 0;
    health.testPulse = pulse;
    // The wheels take the pulse's torque, half before and half after, so the body hardly turns.
    int since = step - lead;
    if (step != IDLE && (tested & ~health.excluded) != 0 && since >= -1 && since < pulseCycles) {
      double share = pulse / rate.time(pulseCycles + 1);
      health.unbalancedTorqueBody.addScaled(share, torques[unit]);
    }
  }

  private void begin() {
    tested = 0;
    pulse = 0;
    if (unproven != 0) {
      // In turn, so that none waits for ever.
      int later = unproven & (-2 << unit);
      unit = Integer.numberOfTrailingZeros(later != 0 ? later : unproven);
      tested = 1 << unit;
      pulse =
          Math.max(
              leastPulse, Math.min(LONGEST_PULSE, watch.clearImpulse() / torques[unit].norm()));
    }
    unproven &= ~tested;
    mayHideLeak = false;
    pulseCycles = (int) Math.max(1, rate.firstCycleFrom(pulse));
    pauseCycles = (int) Math.max(lead + pulseCycles + 1, rate.firstCycleFrom(LEAST_PAUSE));
    step = 0;
  }
}
