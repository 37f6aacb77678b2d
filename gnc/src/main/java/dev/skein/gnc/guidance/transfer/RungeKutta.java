package dev.skein.gnc.guidance.transfer;

import dev.skein.fsw.math.Vec3;

/** The classical fourth-order step, for a position and a velocity. */
final class RungeKutta {
  /** An acceleration at the step's start, middle or end: stage 0, 1 or 2. */
  interface Field {
    Vec3 acceleration(int stage, Vec3 position, Vec3 velocity, Vec3 result);
  }

  private static final int[] STAGES = {0, 1, 1, 2};
  private static final double[] WEIGHTS = {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};

  private final Vec3 trialPosition = new Vec3();
  private final Vec3 trialVelocity = new Vec3();
  private final Vec3 acceleration = new Vec3();
  private final Vec3 meanVelocity = new Vec3();
  private final Vec3 meanAcceleration = new Vec3();

  void advance(Field field, Vec3 position, Vec3 velocity, double seconds) {
    meanVelocity.zero();
    meanAcceleration.zero();
    trialVelocity.zero();
    acceleration.zero();
    for (int i = 0; i < STAGES.length; i++) {
      double lead = STAGES[i] * seconds / 2;
      trialPosition.set(position).addScaled(lead, trialVelocity);
      trialVelocity.set(velocity).addScaled(lead, acceleration);
      field.acceleration(STAGES[i], trialPosition, trialVelocity, acceleration);
      meanVelocity.addScaled(WEIGHTS[i], trialVelocity);
      meanAcceleration.addScaled(WEIGHTS[i], acceleration);
    }
    position.addScaled(seconds, meanVelocity);
    velocity.addScaled(seconds, meanAcceleration);
  }
}
