package dev.skein.sensors.thruster;

import dev.skein.fsw.math.Vec3;

/** Turns a force and a torque into pulses, and carries what is too small for the least pulse. */
interface Modulator {
  /** Adds an impulse, in N s, that is delivered over as many cycles as it takes. */
  void addBurn(Vec3 impulseBody);

  void dropBurn();

  /** Drops every remainder, and every pulse that is under way. */
  void reset();

  /**
   * Books one cycle's pulses, the torque's first. Returns false if either fell short.
   *
   * @param wheelTorque what the wheels can take about each axis, if a push cannot be balanced
   */
  boolean modulate(Vec3 forceBody, Vec3 torqueBody, int excludedUnits, double wheelTorque);

  /** Writes by how much the last cycle's pulses exceed the torque asked, for the wheels to take. */
  void unbalancedTorque(Vec3 result);
}
