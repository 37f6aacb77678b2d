package dev.skein.gnc.navigation.formation;

import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.sensors.thruster.CommandedThrust;

/** Carries a craft's state from cycle to cycle, under the orbital terms and its own thrust. */
final class DeadReckoning {
  /** The acceleration by thrust from the last cycle seen to the next. */
  final Vec3 thrustLvlh = new Vec3();

  private final Vec3 acceleration = new Vec3();
  private final Vec3 midPosition = new Vec3();
  private final Vec3 midVelocity = new Vec3();
  private long lastCycle = -1;

  /** Moves a state from the last cycle seen to this one, by the midpoint rule. */
  void advance(Cycle cycle, FormationFrame frame, Vec3 position, Vec3 velocity) {
    if (lastCycle >= 0) {
      double seconds = cycle.rate().time(cycle.number() - lastCycle);
      // Thrust lasts one cycle, also when later ones were skipped.
      thrustLvlh.scale(cycle.period() / seconds);
      frame.freeAcceleration(position, velocity, acceleration).add(thrustLvlh);
      midPosition.set(position).addScaled(seconds / 2, velocity);
      midVelocity.set(velocity).addScaled(seconds / 2, acceleration);
      frame.freeAcceleration(midPosition, midVelocity, acceleration).add(thrustLvlh);
      position.addScaled(seconds, velocity).addScaled(seconds * seconds / 2, acceleration);
      velocity.addScaled(seconds, acceleration);
    }
    lastCycle = cycle.number();
  }

  /** Notes the thrust that is about to act. */
  void expect(
      Cycle cycle, CommandedThrust thrust, AttitudeEstimate attitude, FormationFrame frame) {
    if (thrust.startCycle == cycle.number() && attitude.valid && frame.valid) {
      thrustLvlh.set(thrust.deltaVBody).scale(cycle.rate().hertz());
      thrustLvlh.rotate(attitude.bodyToEci).rotateBack(frame.lvlhToEci);
    } else {
      thrustLvlh.zero();
    }
  }
}
