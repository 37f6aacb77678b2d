package dev.skein.gnc.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DriftClearanceTest {
  private static final double RADIUS = 20;

  private final DriftClearance coast = new DriftClearance();

  @Test
  void atRestInDeepSpaceItIsTheSpeedThatJustArrives() {
    assertEquals(80.0 / 400, coast.find(new Vec3(60, 0, 80), new Vec3(), 0, RADIUS, 400), 1e-9);
  }

  /** The unsafe velocities are a cone, of half-angle asin(radius / distance). */
  @Test
  void aFastPassIsFoundBetweenSamples() {
    double off = 0.3;
    Vec3 velocity = new Vec3(Math.sin(off), -Math.cos(off), 0).scale(5);
    assertEquals(
        5 * Math.sin(off - Math.asin(RADIUS / 100)),
        coast.find(new Vec3(0, 100, 0), velocity, 0, RADIUS, 1000),
        1e-4);
  }

  @Test
  void twoCraftHeadOnLeaveToOppositeSides() {
    assertTrue(coast.find(new Vec3(0, 100, 0), new Vec3(0, -1, 0), 0, RADIUS, 300) < 0);
    Vec3 side = coast.pass(0).away.copy();
    coast.find(new Vec3(0, -100, 0), new Vec3(0, 1, 0), 0, RADIUS, 300);
    assertEquals(0, side.y, 1e-9);
    assertEquals(-1, side.dot(coast.pass(0).away), 1e-9);
  }

  /** Any smaller change of velocity misses the radius, and one a little larger can reach it. */
  @Property(tries = 150, seed = "14")
  void itIsTheLeastChangeOfVelocityThatEnters(@ForAll long seed) {
    Random random = new Random(seed);
    double n = random.nextInt(5) == 0 ? 0 : Hill.LOW_ORBIT;
    double seconds = 100 * Math.pow(150, random.nextDouble());
    Vec3 r = direction(random).scale(25 + 200 * random.nextDouble());
    Vec3 v = direction(random).scale(0.3 * random.nextDouble() * random.nextDouble());
    v.y -= random.nextBoolean() ? 2 * n * r.x : 0;

    double clearance = coast.find(r, v, n, RADIUS, seconds);
    assertEquals(Hill.nearest(n, r, v, seconds) < RADIUS, clearance < 0);
    for (int i = 0; clearance > 0 && i < coast.passCount(); i++) {
      Vec3 toward = coast.pass(i).away.copy().scale(-clearance);
      assertTrue(Hill.nearest(n, r, v.copy().addScaled(0.98, toward), seconds) > RADIUS - 0.01);
      if (coast.pass(i).clearance == clearance) {
        assertEquals(RADIUS, Hill.nearest(n, r, v.copy().add(toward), seconds), 0.5);
      }
      Vec3 anyWay = v.copy().addScaled(0.98 * clearance, direction(random));
      assertTrue(Hill.nearest(n, r, anyWay, seconds) > RADIUS - 0.01);
    }
  }

  static Vec3 direction(Random random) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .normalize();
  }
}
