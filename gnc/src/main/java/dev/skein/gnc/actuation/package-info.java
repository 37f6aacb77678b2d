/**
 * From a law's demand to the thrusters and wheels: attitude hold, momentum, and actuator faults.
 */
package dev.skein.gnc.actuation;
