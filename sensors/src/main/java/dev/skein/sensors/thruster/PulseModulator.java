package dev.skein.sensors.thruster;

import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.util.Arrays;

/**
 * Turns a force and a torque into pulses. What is too small for the least pulse is carried for each
 * body axis, not for each unit, so that units always fire in balanced sets.
 */
final class PulseModulator {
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
  private boolean saturated;

  PulseModulator(VehicleSpec vehicle, double period, PulseSchedule schedule) {
    this.schedule = schedule;
    this.period = period;
    leastPulse = vehicle.thrusters().leastPulse();
    pushForce = JetTable.PUSH_STRENGTH * vehicle.thrusters().thrust();
    coupleTorque = JetTable.COUPLE_ARM * vehicle.thrusters().thrust();
    maxForce = vehicle.maxForce();
  }

  /** Adds an impulse, in N s, that is delivered with whatever thrust the steady force leaves. */
  void addBurn(Vec3 impulseBody) {
    for (int axis = 0; axis < 3; axis++) {
      owedBurn[axis] += impulseBody.get(axis) / pushForce;
    }
  }

  void dropBurn() {
    Arrays.fill(owedBurn, 0);
  }

  /** Drops every remainder, and every pulse that is under way. */
  void reset() {
    dropBurn();
    Arrays.fill(owedTurn, 0);
    Arrays.fill(owedPush, 0);
    schedule.cancel();
  }

  /** Books one cycle's pulses, the torque's first. Returns false if some axis fell short. */
  boolean modulate(Vec3 forceBody, Vec3 torqueBody, int excluded) {
    saturated = false;
    for (int axis = 0; axis < 3; axis++) {
      turn(axis, torqueBody.get(axis), excluded);
    }
    for (int axis = 0; axis < 3; axis++) {
      push(axis, forceBody.get(axis), excluded);
    }
    return !saturated;
  }

  private void turn(int axis, double torque, int excluded) {
    // With no torque asked for, an old remainder would only upset the start of the next firing.
    double owed = torque == 0 ? 0 : owedTurn[axis] + torque * period / coupleTorque;
    owedTurn[axis] = carry(book(JetTable.couples(axis, owed > 0), excluded, owed));
  }

  private void push(int axis, double force, int excluded) {
    saturated |= Math.abs(force) > maxForce;
    double steady = Math.max(-maxForce, Math.min(maxForce, force)) * period / pushForce;
    double owed = owedPush[axis] + steady + owedBurn[axis];
    double left = book(JetTable.pushes(axis, owed > 0, excluded), excluded, owed);
    double burn = owedBurn[axis];
    owedBurn[axis] = Math.max(Math.min(burn, 0), Math.min(Math.max(burn, 0), left));
    owedPush[axis] = carry(left - owedBurn[axis]);
  }

  private double book(int[] sets, int excluded, double owed) {
    return Math.copySign(schedule.book(sets, excluded, Math.abs(owed)), owed);
  }

  /** Keeps what the least pulse held back. More than that is saturation, and would wind up. */
  private double carry(double left) {
    double most = 2 * leastPulse + 1e-9 * period;
    saturated |= Math.abs(left) > most;
    return Math.max(-most, Math.min(most, left));
  }
}
