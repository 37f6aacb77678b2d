package dev.skein.gnc.safety;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.Demand;

/**
 * Predicts what the thrusters will make of a demand in the next cycle. They cut each body axis off
 * on its own, which can turn a large demand, and they spread an impulse over as many cycles as it
 * takes.
 */
final class ThrustPredictor {
  private final double authority;
  private final double period;
  private final Vec3 owedBody = new Vec3();
  private final Vec3 scratch = new Vec3();
  private boolean takenOver;
  private boolean impulsive;

  ThrustPredictor(double authority, double period) {
    this.authority = authority;
    this.period = period;
  }

  /** Call once a cycle. */
  void predict(Demand demand, Quat bodyToLvlh, Vec3 accelerationLvlh) {
    if (!demand.translating) {
      drop();
    }
    takenOver &= owedBody.maxAbs() > 0;
    owedBody.add(scratch.set(demand.impulseLvlh).rotateBack(bodyToLvlh));
    impulsive = owedBody.maxAbs() > 0;
    scratch.set(demand.accelerationLvlh).rotateBack(bodyToLvlh).clamp(authority);
    for (int axis = 0; axis < 3; axis++) {
      double steady = scratch.get(axis);
      double owed = owedBody.get(axis);
      double paid =
          Math.max((-authority - steady) * period, Math.min((authority - steady) * period, owed));
      owedBody.setAxis(axis, owed - paid);
      scratch.setAxis(axis, steady + paid / period);
    }
    accelerationLvlh.set(scratch).rotate(bodyToLvlh);
  }

  /** Whether the thrust predicted is part of an impulse. */
  boolean isImpulsive() {
    return impulsive;
  }

  void drop() {
    owedBody.zero();
  }

  /** Puts a thrust in the demand's place. The thrusters drop what is left of any impulse. */
  void takeOver(Demand demand, Vec3 accelerationLvlh) {
    demand.accelerationLvlh.set(accelerationLvlh);
    demand.impulseLvlh.zero();
    demand.translating = false;
    takenOver = true;
  }

  /** Whether the thrusters have dropped an impulse that is still being delivered. */
  boolean isTakenOver() {
    return takenOver;
  }
}
