package com.example.detumbler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.math.Vec3;
import org.junit.jupiter.api.Test;

/** The plant, against closed forms. */
class PhysicsTest {
  private static final Vec3 NONE = new Vec3();

  @Test
  void aFreeSymmetricBodyPrecessesAsEulerFound() {
    RigidBody body = new RigidBody(new Vec3(0.04, 0.04, 0.01), new Vec3(0.1, 0, 0.2));
    for (int step = 0; step < 4000; step++) {
      body.advance(NONE, NONE, 0.025);
    }
    double angle = (0.01 - 0.04) / 0.04 * 0.2 * 100;
    Vec3 expected = new Vec3(0.1 * Math.cos(angle), 0.1 * Math.sin(angle), 0.2);
    assertEquals(0, body.rate().distance(expected), 1e-5);
  }

  @Test
  void aMagnetSwingsIntoTheFieldWithTheEnergyThatItHad() {
    RigidBody body = new RigidBody(new Vec3(0.03, 0.04, 0.01), NONE);
    Vec3 dipole = new Vec3(0.2, 0.1, 0);
    Vec3 field = new Vec3(0, 0, 3e-5);
    for (int step = 0; step < 4000; step++) {
      body.advance(dipole, field, 0.025);
    }
    assertEquals(1, dipole.rotate(body.attitude).dot(field) / body.energy(), 1e-6);
  }

  @Test
  void theFieldPointsNorthAtTheEquatorAndDownAtTheNorthPole() {
    EarthField polar = new EarthField(500e3, Math.PI / 2);
    double quarterOrbit = 5677 / 4.0;
    assertEquals(23.6e-6, polar.at(0).z, 0.1e-6);
    assertEquals(-2 * polar.at(0).z, polar.at(quarterOrbit).z, 0.1e-6);
  }
}
