package dev.skein.gnc.control.roe;

import dev.skein.gnc.actuation.BurnSteering;
import dev.skein.gnc.configuration.Craft;
import dev.skein.sensors.vehicle.ThrusterSpec;
import dev.skein.sensors.vehicle.VehicleSpec;

/**
 * What a craft's thrusters can do, by their data sheet.
 *
 * @param acceleration in any direction, in m/s2
 * @param perAxis whether it has that much along each body axis at once
 * @param leastImpulse in m/s
 * @param turn the longest that turning for a burn takes, in s
 * @param turns whether every burn needs a turn. If not, one may after a failure
 * @param error of each burn: 1-sigma, as a fraction
 */
record Propulsion(
    double acceleration,
    boolean perAxis,
    double leastImpulse,
    double turn,
    boolean turns,
    double error) {

  static Propulsion of(Craft craft) {
    VehicleSpec vehicle = craft.vehicle();
    ThrusterSpec thrusters = vehicle.thrusters();
    boolean turns = vehicle.turnsToBurn();
    // For a craft that turns, maxForce is each axis's part of its whole force.
    double acceleration = vehicle.maxForce() / vehicle.mass() * (turns ? Math.sqrt(3) : 1);
    // Units fire in pairs at least, unless one is all that there is.
    double pair = Math.min(2, thrusters.count()) * thrusters.thrust() / vehicle.mass();
    return new Propulsion(
        acceleration,
        Double.isFinite(vehicle.axisLimit()) && vehicle.structure().centreOfMass().maxAbs() == 0,
        pair * thrusters.leastPulse(),
        BurnSteering.longestTurn(vehicle, craft.rate()),
        turns,
        thrusters.scaleSigma() + thrusters.alignmentSigma());
  }
}
