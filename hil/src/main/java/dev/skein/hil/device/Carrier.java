package dev.skein.hil.device;

import dev.skein.hil.dynamics.Spacecraft;
import dev.skein.hil.fault.Faults;
import dev.skein.hil.noise.Noise;
import dev.skein.sensors.formation.Member;
import dev.skein.sensors.vehicle.VehicleSpec;

/** The spacecraft that a device is fitted to: its true state, its faults and its noise. */
public record Carrier(int number, Member member, Spacecraft truth, Faults faults, long seed) {
  VehicleSpec vehicle() {
    return member.vehicle();
  }

  Carrier with(VehicleSpec other) {
    Member refitted =
        new Member(
            member.name(),
            member.freeFlying(),
            member.slot(),
            member.slotVelocity(),
            member.via(),
            other,
            member.pointing(),
            member.slotOrbit());
    return new Carrier(number, refitted, truth, faults, seed);
  }

  Noise noise(String source) {
    return new Noise(seed, member.name(), source);
  }
}
