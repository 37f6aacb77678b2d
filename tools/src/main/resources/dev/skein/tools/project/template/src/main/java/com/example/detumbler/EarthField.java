package com.example.detumbler;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import dev.skein.fsw.math.Vec3;

/**
 * The Earth's field along a circular orbit, as a tilted dipole that turns with the Earth. It uses
 * StrictMath, because Math's sine gives different bits on x86 and ARM.
 */
record EarthField(double altitude, double inclination) {
  private static final double RADIUS = 6_378_137;
  private static final double GM = 3.986004418e14;
  private static final double SPIN = 7.292115e-5;
  private static final double TILT = Math.toRadians(10);

  /** On the ground at the magnetic equator, in tesla. */
  private static final double STRENGTH = 3e-5;

  /** In inertial axes, at a time after the ascending node: B0 (R/r)^3 (3 (m . up) up - m). */
  Vec3 at(double time) {
    double r = RADIUS + altitude;
    double u = Math.sqrt(GM / (r * r * r)) * time;
    Vec3 up = new Vec3(cos(u), sin(u) * cos(inclination), sin(u) * sin(inclination));
    // The Earth's dipole points south.
    Vec3 m = new Vec3(sin(TILT) * cos(SPIN * time), sin(TILT) * sin(SPIN * time), -cos(TILT));
    return up.scale(3 * m.dot(up)).subtract(m).scale(STRENGTH * StrictMath.pow(RADIUS / r, 3));
  }
}
