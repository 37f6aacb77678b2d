package dev.skein.gnc.navigation.orbit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Gravity;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.sensors.position.GnssFix;
import dev.skein.sensors.vehicle.GnssSpec;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OrbitNavigationTest {
  private static final double MU = 3.986004418e14;
  private static final Gravity OBLATE = new Gravity(MU, Gravity.EARTH_J2, true);

  private final Vec3 position = new Vec3(6.9e6, 0, 1e6);
  private final Vec3 velocity = new Vec3(500, 4000, 7000);

  private static double energy(Vec3 r, Vec3 v) {
    double ratio = Gravity.EARTH_RADIUS / r.norm();
    double sine = r.z / r.norm();
    return v.dot(v) / 2
        - MU / r.norm() * (1 - Gravity.EARTH_J2 * ratio * ratio * (3 * sine * sine - 1) / 2);
  }

  @Test
  void aKeplerOrbitClosesAfterItsPeriod() {
    double axis = 1 / (2 / position.norm() - velocity.dot(velocity) / MU);
    Vec3 start = position.copy();
    new OrbitPropagator(new Gravity(MU, 0, true))
        .advance(position, velocity, 2 * Math.PI * Math.sqrt(axis * axis * axis / MU));
    assertEquals(0, position.distance(start), 1e-3);
  }

  @Test
  void oblatenessConservesEnergy() {
    double before = energy(position, velocity);
    new OrbitPropagator(OBLATE).advance(position, velocity, 2000);
    assertEquals(before, energy(position, velocity), 1e-11 * -before);
  }

  /** Two craft fall freely in EME2000; their relative motion is differenced numerically. */
  @Test
  void theFramesAccelerationMatchesTwoFreeFalls() {
    Vec3 other = position.copy().add(new Vec3(400, -900, 700));
    Vec3 otherVelocity = velocity.copy().add(new Vec3(0.5, 0.2, -0.4));
    OrbitPropagator propagator = new OrbitPropagator(OBLATE);
    FormationFrame[] frames = {new FormationFrame(), new FormationFrame(), new FormationFrame()};
    Vec3[] relative = new Vec3[3];
    double step = 2;
    for (int i = 0; i < 3; i++) {
      frames[i].follow(OBLATE, position, velocity);
      relative[i] = other.copy().subtract(position).rotateBack(frames[i].lvlhToEci);
      propagator.advance(position, velocity, step);
      propagator.advance(other, otherVelocity, step);
    }
    Vec3 rate = relative[2].copy().subtract(relative[0]).scale(1 / (2 * step));
    Vec3 expected =
        relative[2].copy().add(relative[0]).addScaled(-2, relative[1]).scale(1 / (step * step));
    assertEquals(
        0, frames[1].freeAcceleration(relative[1], rate, new Vec3()).distance(expected), 2e-8);
  }

  @Test
  void theFilterBeatsItsFixesSetsAnOutlierAsideAndRestartsAfterAKick() {
    Random random = new Random(1);
    OrbitFilter filter = new OrbitFilter(OBLATE, new GnssSpec(1, 3, 0.01));
    for (int second = 0; second < 1000; second++) {
      assertEquals(OrbitFilter.Result.USED, fix(filter, random, 0));
    }
    assertTrue(filter.position().distance(position) < 1.5);
    assertTrue(filter.velocity().distance(velocity) < 0.004);
    assertEquals(OrbitFilter.Result.REJECTED, fix(filter, random, 100));
    assertEquals(OrbitFilter.Result.USED, fix(filter, random, 0));

    velocity.x += 1;
    assertEquals(
        List.of(
            OrbitFilter.Result.REJECTED, OrbitFilter.Result.REJECTED, OrbitFilter.Result.RESTARTED),
        List.of(fix(filter, random, 0), fix(filter, random, 0), fix(filter, random, 0)));
    assertTrue(filter.velocity().distance(velocity) < 0.05);
  }

  private OrbitFilter.Result fix(OrbitFilter filter, Random random, double outlier) {
    new OrbitPropagator(OBLATE).advance(position, velocity, 1);
    filter.advance(1, 0);
    GnssFix fix = new GnssFix();
    for (int axis = 0; axis < 3; axis++) {
      fix.positionEci.setAxis(axis, position.get(axis) + 3 * random.nextGaussian() + outlier);
      fix.velocityEci.setAxis(axis, velocity.get(axis) + 0.01 * random.nextGaussian());
    }
    return filter.update(fix);
  }
}
