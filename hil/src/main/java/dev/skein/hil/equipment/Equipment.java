package dev.skein.hil.equipment;

import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.vehicle.Device;

/** Tells which devices a formation's spacecraft use. */
public record Equipment(Formation formation, boolean inOrbit) {
  public boolean has(int craft, Device device) {
    return switch (device) {
      case AFF -> formation.usesAff();
      case TRACKER -> !formation.usesAff();
      case GNSS -> inOrbit && formation.member(craft).freeFlying();
      case STAR_TRACKER, GYRO, CROSSLINK, THRUSTERS, WHEELS -> true;
    };
  }
}
