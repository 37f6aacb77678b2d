package dev.skein.gnc.navigation.formation;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.OwnState;
import dev.skein.sensors.thruster.CommandedThrust;

/** Carries a craft's state from cycle to cycle, under the orbital terms and its own thrust. */
final class DeadReckoning {
  private final CycleRate rate;
  private final Vec3 acceleration = new Vec3();
  private final Vec3 midPosition = new Vec3();
  private final Vec3 midVelocity = new Vec3();
  private long reached = -1;

  DeadReckoning(CycleRate rate) {
    this.rate = rate;
  }

  /**
   * Moves a state from the last cycle seen to this one, and notes in it the thrust that is about to
   * act. After skipped cycles the thrust last commanded has acted already, in the first of them.
   */
  void advance(
      long cycle,
      CommandedThrust thrust,
      AttitudeEstimate attitude,
      FormationFrame frame,
      OwnState own) {
    if (reached < 0) {
      reached = cycle;
      expect(thrust, attitude, frame, own.thrustLvlh);
    }
    while (reached < cycle) {
      // Thrust lasts one cycle, and what is left of a gap is a coast.
      long cycles =
          reached <= thrust.startCycle || own.thrustLvlh.maxAbs() > 0 ? 1 : cycle - reached;
      move(rate.time(cycles), frame, own);
      reached += cycles;
      expect(thrust, attitude, frame, own.thrustLvlh);
    }
    own.laterDeltaVLvlh.zero();
    own.laterDisplacementLvlh.zero();
    if (rate.delayCycles() > 1 && attitude.valid && frame.valid) {
      toLvlh(own.laterDeltaVLvlh.set(thrust.laterDeltaVBody), attitude, frame);
      toLvlh(own.laterDisplacementLvlh.set(thrust.laterDisplacementBody), attitude, frame);
    }
  }

  /** By the midpoint rule. */
  private void move(double seconds, FormationFrame frame, OwnState own) {
    Vec3 position = own.positionLvlh;
    Vec3 velocity = own.velocityLvlh;
    frame.freeAcceleration(position, velocity, acceleration).add(own.thrustLvlh);
    midPosition.set(position).addScaled(seconds / 2, velocity);
    midVelocity.set(velocity).addScaled(seconds / 2, acceleration);
    frame.freeAcceleration(midPosition, midVelocity, acceleration).add(own.thrustLvlh);
    position.addScaled(seconds, velocity).addScaled(seconds * seconds / 2, acceleration);
    velocity.addScaled(seconds, acceleration);
  }

  private void expect(
      CommandedThrust thrust, AttitudeEstimate attitude, FormationFrame frame, Vec3 thrustLvlh) {
    if (thrust.startCycle == reached && attitude.valid && frame.valid) {
      toLvlh(thrustLvlh.set(thrust.deltaVBody).scale(rate.hertz()), attitude, frame);
    } else {
      thrustLvlh.zero();
    }
  }

  private static void toLvlh(Vec3 body, AttitudeEstimate attitude, FormationFrame frame) {
    body.rotate(attitude.bodyToEci).rotateBack(frame.lvlhToEci);
  }
}
