package dev.skein.sensors.thruster;

import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.vehicle.Thruster;
import dev.skein.sensors.vehicle.VehicleSpec;

/** Keeps the craft from pushing while the gyro listens for a fault, and then makes up for it. */
final class ThrustPause {
  /** The steady force that was missed is spread over this many times the pause. */
  private static final int SPREAD = 5;

  private final PulseModulator modulator;
  private final double period;
  private final Vec3[] forces;

  /** A craft that turns to burn may have no thrust against a test pulse, so its burn counts it. */
  private final boolean cancelsPulses;

  private final Vec3 burn = new Vec3();

  /** Summed over cycles, in N. */
  private final Vec3 missedForce = new Vec3();

  private int cyclesLeft;
  private boolean paused;

  ThrustPause(VehicleSpec vehicle, double period, PulseModulator modulator) {
    this.period = period;
    forces = vehicle.thrusters().units().stream().map(Thruster::force).toArray(Vec3[]::new);
    cancelsPulses = !vehicle.turnsToBurn();
    this.modulator = modulator;
  }

  /** Changes a cycle's force. While a fault is traced the law waits, and is owed no force. */
  void apply(ThrusterHealth health, int tested, Vec3 forceBody) {
    if (health.paused) {
      modulator.withdrawBurn(burn);
      if (health.doubtedForce == 0) {
        missedForce.add(forceBody);
        cyclesLeft += SPREAD;
        if (tested != 0 && cancelsPulses) {
          cancel(forces[Integer.numberOfTrailingZeros(tested)], health.testPulse);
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

  /** A burn takes the pulse in, as the craft may stop pushing as soon as that burn is over. */
  private void cancel(Vec3 force, double seconds) {
    if (burn.maxAbs() > 0) {
      burn.addScaled(-seconds, force);
    } else {
      missedForce.addScaled(-seconds / period, force);
    }
  }

  void drop() {
    burn.zero();
    missedForce.zero();
    cyclesLeft = 0;
  }
}
