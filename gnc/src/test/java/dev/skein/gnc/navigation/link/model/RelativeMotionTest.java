package dev.skein.gnc.navigation.link.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Gravity;
import dev.skein.gnc.dynamics.ClohessyWiltshire;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

class RelativeMotionTest {
  private static final double MU = 3.986004418e14;
  private static final Gravity TWO_BODY = new Gravity(MU, 0, true);
  private static final AbsoluteDate DATE = AbsoluteDate.ARBITRARY_EPOCH;

  /** The third-order term, mu d^3 / r^5, at 2 km in low orbit. */
  private static final double LEFT_OUT_ACCELERATION = 2e-10;

  private static final Vec3 NONE = new Vec3();

  /**
   * Unaided for a whole orbit, about 1 km apart. The steps are the filter's, or one long gap each.
   */
  @ParameterizedTest
  @CsvSource({"0, 1", "0.1, 1", "0.3, 1", "0.3, 60", "0.7, 1"})
  void itFollowsTwoOfOrekitsKeplerianOrbits(double eccentricity, double step) {
    Orbit host = orbit(eccentricity, 0);
    Orbit guest = orbit(eccentricity, 3e-5);
    PVCoordinates offset = new PVCoordinates(host.getPVCoordinates(), guest.getPVCoordinates());
    Vec3 position = vec(offset.getPosition());
    Vec3 velocity = vec(offset.getVelocity());
    RelativeMotion motion = new RelativeMotion(TWO_BODY);
    for (double time = 0; time < host.getKeplerianPeriod(); time += step) {
      PVCoordinates from = host.shiftedBy(time).getPVCoordinates();
      PVCoordinates truth = new PVCoordinates(from, guest.shiftedBy(time).getPVCoordinates());
      double drift = 1.5 * LEFT_OUT_ACCELERATION * time * time;
      assertEquals(0, position.distance(vec(truth.getPosition())), 1e-5 + drift);
      motion.over(
          step,
          vec(from.getPosition()).addScaled(0.5, position),
          vec(from.getVelocity()).addScaled(0.5, velocity),
          NONE,
          NONE);
      motion.move(position, velocity);
    }
  }

  @Test
  void onACircularOrbitThrustActsAsClohessyAndWiltshireSay() {
    double radius = 7e6;
    double n = Math.sqrt(MU / radius) / radius;
    double seconds = 20;
    double push = 0.01;
    // A steady push along track, as it adds up in inertial axes.
    double turn = n * seconds;
    Vec3 deltaV = new Vec3(Math.cos(turn) - 1, Math.sin(turn), 0).scale(push / n);
    Vec3 displacement =
        new Vec3(Math.sin(turn) - turn, 1 - Math.cos(turn), 0).scale(push / (n * n));
    RelativeMotion motion = new RelativeMotion(TWO_BODY);
    motion.over(seconds, new Vec3(radius, 0, 0), new Vec3(0, n * radius, 0), deltaV, displacement);
    Vec3 position = new Vec3(100, 0, 50);
    motion.move(position, new Vec3(0, 100 * n, 0));

    Vec3 expected = new Vec3(100, 0, 50);
    new ClohessyWiltshire().over(n, seconds).drift(expected, new Vec3(), new Vec3(0, push, 0));
    position.rotateBack(new Quat().setRotationVector(new Vec3(0, 0, turn)));
    assertEquals(0, position.distance(expected), 1e-6);
  }

  /** The nudge changes every element but the period, so that two craft stay together. */
  private static Orbit orbit(double eccentricity, double nudge) {
    return new KeplerianOrbit(
        7e6 / (1 - eccentricity),
        eccentricity + nudge,
        1 + nudge,
        0.5 + nudge,
        2 + nudge,
        -1 + nudge,
        PositionAngleType.TRUE,
        Frame.getRoot(),
        DATE,
        MU);
  }

  private static Vec3 vec(Vector3D v) {
    return new Vec3(v.getX(), v.getY(), v.getZ());
  }
}
