package dev.skein.sensors.thruster;

import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.vehicle.Thruster;
import dev.skein.sensors.vehicle.ThrusterSpec;

/** Keeps the craft from pushing while the gyro listens for a fault, and then makes up for it. */
final class ThrustPause {
  /** The steady force that was missed is spread over this many times the pause. */
  private static final int SPREAD = 5;

  private final PulseModulator modulator;
  private final double period;
  private final Vec3[] forces;
  private final Vec3 burn = new Vec3();

  /** Summed over cycles, in N. */
  private final Vec3 missedForce = new Vec3();

  private int cyclesLeft;
  private boolean paused;

  ThrustPause(ThrusterSpec spec, double period, PulseModulator modulator) {
    this.period = period;
    forces = spec.units().stream().map(Thruster::force).toArray(Vec3[]::new);
    this.modulator = modulator;
  }

  /** Changes a cycle's force. While a fault is traced the law waits, and is owed no force. */
  void apply(ThrusterHealth health, Vec3 forceBody) {
    if (health.paused) {
      modulator.withdrawBurn(burn);
      if (health.doubtedForce == 0) {
        missedForce.add(forceBody);
        cyclesLeft += SPREAD;
        if (health.tested != 0) {
          Vec3 given = forces[Integer.numberOfTrailingZeros(health.tested)];
          missedForce.addScaled(-health.testPulse / period, given);
        }
      }
      forceBody.zero();
    } else if (paused) {
      modulator.addBurn(burn);
      burn.zero();
    }
    paused = health.paused;
    if (!paused && cyclesLeft > 0) {
      forceBody.addScaled(1.0 / cyclesLeft, missedForce);
      missedForce.scale(1 - 1.0 / cyclesLeft);
      cyclesLeft--;
    }
  }

  void drop() {
    burn.zero();
    missedForce.zero();
    cyclesLeft = 0;
  }
}
