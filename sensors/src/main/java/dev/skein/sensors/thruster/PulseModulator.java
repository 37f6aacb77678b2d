package dev.skein.sensors.thruster;

import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.util.Arrays;

/**
 * Pulses for the default cube, from its jet table. What is too small for the least pulse is carried
 * for each body axis, not for each unit, so that units always fire in balanced sets.
 */
final class PulseModulator implements Modulator {
  private final PulseSchedule schedule;
  private final double period;
  private final double leastPulse;
  private final double pushForce;
  private final double coupleTorque;
  private final double maxForce;

  // What is owed about or along each body axis, in signed seconds of one set's firing.
  private final double[] owedTurn = new double[3];
  private final double[] owedPush = new double[3];
  private final double[] owedBurn = new double[3];
  // The set that goes first in each direction. Taking turns leaves no unit's failure hidden.
  private final int[] nextCouple = new int[JetTable.DIRECTIONS];
  private final int[] nextPush = new int[JetTable.DIRECTIONS];
  private int excluded;
  private boolean saturated;

  PulseModulator(VehicleSpec vehicle, double period, PulseSchedule schedule) {
    this.schedule = schedule;
    this.period = period;
    leastPulse = vehicle.thrusters().leastPulse();
    pushForce = JetTable.PUSH_STRENGTH * vehicle.thrusters().thrust();
    coupleTorque = JetTable.COUPLE_ARM * vehicle.thrusters().thrust();
    maxForce = vehicle.maxForce();
  }

  /** A burn gets whatever thrust the steady force leaves. */
  @Override
  public void addBurn(Vec3 impulseBody) {
    for (int axis = 0; axis < 3; axis++) {
      owedBurn[axis] += impulseBody.get(axis) / pushForce;
    }
  }

  @Override
  public void dropBurn() {
    Arrays.fill(owedBurn, 0);
  }

  @Override
  public void reset() {
    dropBurn();
    Arrays.fill(owedTurn, 0);
    Arrays.fill(owedPush, 0);
    schedule.cancel();
  }

  /** Its sets are balanced. */
  @Override
  public void unbalancedTorque(Vec3 result) {
    result.zero();
  }

  @Override
  public boolean modulate(Vec3 forceBody, Vec3 torqueBody, int excludedUnits, double wheelTorque) {
    excluded = excludedUnits;
    saturated = false;
    for (int axis = 0; axis < 3; axis++) {
      turn(axis, torqueBody.get(axis));
    }
    for (int axis = 0; axis < 3; axis++) {
      push(axis, forceBody.get(axis));
    }
    return !saturated;
  }

  private void turn(int axis, double torque) {
    // With no torque asked for, an old remainder would only upset the start of the next firing.
    double owed = torque == 0 ? 0 : owedTurn[axis] + torque * period / coupleTorque;
    int direction = JetTable.direction(axis, owed);
    owedTurn[axis] = carry(book(JetTable.couples(direction), nextCouple, direction, owed));
  }

  private void push(int axis, double force) {
    saturated |= Math.abs(force) > maxForce;
    double steady = Math.max(-maxForce, Math.min(maxForce, force)) * period / pushForce;
    double owed = owedPush[axis] + steady + owedBurn[axis];
    int direction = JetTable.direction(axis, owed);
    double left = book(JetTable.pushes(direction, excluded), nextPush, direction, owed);
    double burn = owedBurn[axis];
    owedBurn[axis] = Math.max(Math.min(burn, 0), Math.min(Math.max(burn, 0), left));
    owedPush[axis] = carry(left - owedBurn[axis]);
  }

  private double book(int[] sets, int[] next, int direction, double owed) {
    double left = schedule.book(sets, next[direction], excluded, Math.abs(owed));
    if (left < Math.abs(owed)) {
      next[direction] = (next[direction] + 1) % sets.length;
    }
    return Math.copySign(left, owed);
  }

  /** Keeps what the least pulse held back. More than that is saturation, and would wind up. */
  private double carry(double left) {
    double most = 2 * leastPulse + 1e-9 * period;
    saturated |= Math.abs(left) > most;
    return Math.max(-most, Math.min(most, left));
  }
}
