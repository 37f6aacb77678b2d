package dev.skein.sensors.thruster;

import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.allocation.ThrustAllocator;
import dev.skein.sensors.vehicle.Thruster;
import dev.skein.sensors.vehicle.ThrusterSpec;

/**
 * Turns a force and a torque into pulses with the least propellant, for any layout. What is less
 * than the least pulse is carried as an impulse, so that opposite remainders cancel unfired.
 *
 * <p>A linear programme finds the on-times, unless the layout has {@link BalancedSets} that cover
 * the demand. Those give a pure force as cheaply and with no search. They also stand in when the
 * programme's pulses for a torque are too short to fire, as they leave no unit to fire alone.
 */
final class PulseModulator {
  private static final double WHOLE = 1 - 1e-9;

  private final PulseSchedule schedule;
  private final double period;
  private final double leastPulse;
  private final double axisLimit;
  private final BalancedSets pushes;
  private final BalancedSets couples;
  private final ThrustAllocator allocator;
  private final Vec3[] forces;
  private final Vec3[] torques;
  private final double[] longest;

  // Along or about each body axis, in signed seconds at the strength of that axis's sets.
  private final Vec3 owedBurn = new Vec3();
  private final Vec3 owedPush = new Vec3();
  private final Vec3 owedTurn = new Vec3();
  private final Vec3 newPush = new Vec3();
  private final Vec3 newTurn = new Vec3();

  // In N s, N m s and N m.
  private final Vec3 impulse = new Vec3();
  private final Vec3 angularImpulse = new Vec3();
  private final Vec3 unbalanced = new Vec3();

  private int excluded;
  private boolean balances;
  private boolean saturated;

  /** Nothing that is owed can be fired until more is asked for. */
  private boolean resting;

  /** Takes the most steady force along each body axis, which may be infinite. */
  PulseModulator(ThrusterSpec spec, double axisLimit, double period, PulseSchedule schedule) {
    this.schedule = schedule;
    this.period = period;
    this.axisLimit = axisLimit;
    leastPulse = spec.leastPulse();
    pushes = BalancedSets.pushes(spec.units());
    couples = BalancedSets.couples(spec.units());
    allocator = spec.allocator();
    forces = spec.units().stream().map(Thruster::force).toArray(Vec3[]::new);
    torques = spec.units().stream().map(Thruster::torque).toArray(Vec3[]::new);
    longest = new double[spec.count()];
    balances = allocator.pushesEveryWay(0, 0);
  }

  /** Adds an impulse, in N s. It gets whatever thrust the steady force leaves, until it is done. */
  void addBurn(Vec3 impulseBody) {
    if (impulseBody.maxAbs() > 0) {
      addSeconds(impulseBody, pushes, owedBurn);
    }
  }

  /** Moves what is left of the burns, in N s, into a sum. */
  void withdrawBurn(Vec3 sum) {
    sum.add(owedBurn.multiply(pushes.strength));
    dropBurn();
  }

  void dropBurn() {
    owedBurn.zero();
  }

  /** Drops every remainder, and every pulse that is under way. */
  void reset() {
    owedBurn.zero();
    owedPush.zero();
    owedTurn.zero();
    unbalanced.zero();
    schedule.cancel();
  }

  /** By how much the last cycle's pulses exceed the torque asked, for the wheels to take. */
  Vec3 unbalancedTorque() {
    return unbalanced;
  }

  /**
   * Books one cycle's pulses, the torque's first. Returns false if either fell short.
   *
   * @param wheelTorque what the wheels can take about each axis, if a push cannot be balanced
   */
  boolean modulate(Vec3 forceBody, Vec3 torqueBody, int excludedUnits, double wheelTorque) {
    exclude(excludedUnits);
    unbalanced.zero();
    boolean turning = torqueBody.maxAbs() > 0;
    if (resting && !turning && forceBody.maxAbs() == 0 && owedBurn.maxAbs() == 0) {
      return true;
    }
    resting = false;
    saturated = forceBody.maxAbs() > axisLimit;
    boolean covered = takeDemand(forceBody, torqueBody, turning);
    if (!covered) {
      solve(wheelTorque, turning);
      unbalanced.set(torqueBody).negate();
      bookSolution(turning);
    } else if (turning && isTurnDue() && isSolvedForWholePulses()) {
      bookSolution(true);
      unbalanced.zero();
    } else {
      bookSets(turning);
    }
    return !saturated;
  }

  private void exclude(int units) {
    if (units != excluded) {
      excluded = units;
      pushes.exclude(units);
      couples.exclude(units);
      balances = allocator.pushesEveryWay(units, 0);
      resting = false;
    }
  }

  /** Notes this cycle's demand, and says whether the balanced sets cover all that is then owed. */
  private boolean takeDemand(Vec3 forceBody, Vec3 torqueBody, boolean turning) {
    boolean covered = true;
    newTurn.zero();
    for (int axis = 0; axis < 3; axis++) {
      double push = clamp(forceBody.get(axis), axisLimit) * period / pushes.strength.get(axis);
      newPush.setAxis(axis, push);
      covered &= pushes.cover(axis, owedPush.get(axis) + push + owedBurn.get(axis), push, period);
      if (turning) {
        double turn = torqueBody.get(axis) * period / couples.strength.get(axis);
        newTurn.setAxis(axis, turn);
        covered &= couples.cover(axis, owedTurn.get(axis) + turn, turn, period);
      }
    }
    return covered;
  }

  private boolean isTurnDue() {
    return angularImpulse.set(owedTurn).add(newTurn).maxAbs() >= leastPulse;
  }

  /** Sets that are full limit each axis alone, which is right only where that is the limit. */
  private boolean isSolvedForWholePulses() {
    boolean enough = solve(0, true);
    return enough ? isFireable() : Double.isInfinite(axisLimit) && leastPulse <= period;
  }

  private void bookSets(boolean turning) {
    if (turning) {
      for (int axis = 0; axis < 3; axis++) {
        double owed = newTurn.get(axis) == 0 ? 0 : owedTurn.get(axis) + newTurn.get(axis);
        owedTurn.setAxis(axis, carry(couples.book(axis, owed, schedule)));
      }
    } else {
      // With no torque asked for, an old remainder would only upset the start of the next firing.
      owedTurn.zero();
    }
    for (int axis = 0; axis < 3; axis++) {
      double burn = owedBurn.get(axis);
      double left = pushes.book(axis, owedPush.get(axis) + newPush.get(axis) + burn, schedule);
      double burnLeft = Math.max(Math.min(burn, 0), Math.min(Math.max(burn, 0), left));
      owedBurn.setAxis(axis, burnLeft);
      owedPush.setAxis(axis, carry(left - burnLeft));
    }
    double most = owedPush.maxAbs();
    resting = !turning && (most == 0 || most < leastPulse);
  }

  /** Keeps what the least pulse held back. More than that is saturation, and would wind up. */
  private double carry(double left) {
    double most = 2 * leastPulse + schedule.rounding();
    saturated |= Math.abs(left) > most;
    return clamp(left, most);
  }

  /** Runs the programme on all that is owed, and says whether it can all be given in this cycle. */
  private boolean solve(double wheelTorque, boolean turning) {
    impulse.set(owedPush).add(newPush).add(owedBurn).multiply(pushes.strength);
    // Where pushes cannot be balanced, the wheels have taken the remainder of their torque.
    angularImpulse.set(newTurn).addScaled(balances || turning ? 1 : 0, owedTurn);
    angularImpulse.multiply(couples.strength);
    for (int unit = 0; unit < longest.length; unit++) {
      longest[unit] = (excluded >> unit & 1) == 0 ? Math.max(0, schedule.room(1 << unit)) : 0;
    }
    allocator.solve(impulse, angularImpulse, longest, balances ? 0 : wheelTorque * period);
    return allocator.pushShare() > WHOLE && allocator.turnShare() > WHOLE;
  }

  private boolean isFireable() {
    for (int unit = 0; unit < longest.length; unit++) {
      double onTime = allocator.onTime(unit);
      if (onTime > schedule.rounding() && !schedule.accepts(unit, onTime)) {
        return false;
      }
    }
    return true;
  }

  /** Only burns, and what the least pulse held back, stay owed. More would wind up. */
  private void bookSolution(boolean turning) {
    boolean pushed = allocator.pushShare() > WHOLE;
    saturated |= (!pushed && newPush.maxAbs() > 0) || (turning && allocator.turnShare() <= WHOLE);
    if (owedBurn.maxAbs() > 0) {
      // A burn's remainder is part of it, and must outlast saturation with it.
      owedBurn.add(owedPush).scale(pushed ? 0 : 1 - allocator.pushShare());
    }
    impulse.zero();
    angularImpulse.zero();
    resting = true;
    for (int unit = 0; unit < longest.length; unit++) {
      double onTime = allocator.onTime(unit);
      if (schedule.accepts(unit, onTime)) {
        schedule.add(1 << unit, onTime);
        unbalanced.addScaled(onTime / period, torques[unit]);
        resting = false;
      } else if (onTime > schedule.rounding()) {
        impulse.addScaled(onTime, forces[unit]);
        angularImpulse.addScaled(onTime, torques[unit]);
      }
    }
    addSeconds(impulse, pushes, owedPush.zero());
    addSeconds(angularImpulse, couples, owedTurn.zero());
  }

  private static void addSeconds(Vec3 amount, BalancedSets sets, Vec3 seconds) {
    for (int axis = 0; axis < 3; axis++) {
      seconds.setAxis(axis, seconds.get(axis) + amount.get(axis) / sets.strength.get(axis));
    }
  }

  private static double clamp(double value, double limit) {
    return value > limit ? limit : value < -limit ? -limit : value;
  }
}
