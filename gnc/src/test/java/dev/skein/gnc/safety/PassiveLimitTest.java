package dev.skein.gnc.safety;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.Demand;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One guarded point mass beside a free flyer. */
class PassiveLimitTest {
  private static final double RADIUS = 20;
  private static final double STEP = 1;
  private static final double AUTHORITY = 0.1;
  private static final double KICK = 0.01;
  private static final double N = Hill.LOW_ORBIT;

  private static final class Flight {
    final Encounter[] pairs = Encounter.forEach(2);
    final Encounter pair = pairs[0];
    final Vec3 r = pair.positionLvlh;
    final Vec3 v = pair.velocityLvlh;
    final SafetyFilter filter;
    final double n;
    final double horizon;
    double nearestCoast = Double.POSITIVE_INFINITY;
    double deltaV;

    Flight(double n, double horizon, Vec3 start, Vec3 slot) {
      this.n = n;
      this.horizon = horizon;
      PassiveSafety rule = new PassiveSafety(horizon, KICK);
      filter = new SafetyFilter(new double[] {0, AUTHORITY}, 1, RADIUS, 8, STEP, rule);
      pair.known = true;
      pair.meanMotion = n;
      r.set(start);
      pair.goalLvlh.set(pair.slotLvlh.set(slot));
    }

    /** Says whether the guard changed the demand. */
    boolean step(Vec3 acceleration, Vec3 impulse) {
      Demand demand = new Demand();
      demand.translating = true;
      demand.accelerationLvlh.set(acceleration);
      demand.impulseLvlh.set(impulse);
      pair.freeAccelerationLvlh.set(Hill.free(n, r, v));
      boolean changed = filter.apply(pairs, new Quat(), demand);
      Vec3 thrust = demand.accelerationLvlh.addScaled(1 / STEP, demand.impulseLvlh);
      deltaV += thrust.clamp(AUTHORITY).norm() * STEP;
      Hill.step(n, r, v, thrust, STEP);
      return changed;
    }

    /** Under a blind law that drives straight at the slot. Says whether it arrived. */
    boolean flyToSlot(double seconds) {
      for (int t = 0; t < seconds; t++) {
        Vec3 error = new Vec3().setDifference(pair.slotLvlh, r);
        if (error.norm() < 0.05) {
          return true;
        }
        step(error.scale(1e-4).addScaled(-0.02, v).subtract(Hill.free(n, r, v)), new Vec3());
        if (t % (int) (horizon / 20) == 0) {
          nearestCoast = Math.min(nearestCoast, Hill.nearest(n, r, v, horizon));
        }
      }
      return false;
    }
  }

  /** {@code -Dskein.moves=20} flies more. */
  @ParameterizedTest
  @CsvSource({"false, 240", "false, 3000", "true, 240", "true, 1500", "true, 2900", "true, 5800"})
  void randomMovesArriveAndNeverLeaveAnUnsafeCoast(boolean inOrbit, double horizon) {
    double n = inOrbit ? N : 0;
    Random random = new Random(1);
    for (int i = 0; i < Integer.getInteger("skein.moves", 3); i++) {
      Flight flight =
          new Flight(n, horizon, safePlace(random, n, horizon), safePlace(random, n, horizon));
      assertTrue(flight.flyToSlot(20_000 + 2 * horizon), "move " + i);
      assertTrue(flight.nearestCoast > RADIUS, "move " + i + ": " + flight.nearestCoast);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 240", "0, 5000", "1.083e-3, 240", "1.083e-3, 1500"})
  void aCraftHeadOnGoesRound(double n, double horizon) {
    Flight flight = new Flight(n, horizon, new Vec3(0, -100, 0), new Vec3(0, 60, 0));
    assertTrue(flight.flyToSlot(10_000));
    assertTrue(flight.nearestCoast > RADIUS, () -> flight.nearestCoast + " m");
  }

  /** The full margin would hold the craft 30 m further out. */
  @Test
  void theMarginYieldsToASlotThatIsBarelySafe() {
    assertTrue(new Flight(0, 3000, new Vec3(0, 60, 0), new Vec3(0, 23, 0)).flyToSlot(20_000));
  }

  @Test
  void aCraftOnItsWayHasRoomForAThrusterThatSticks() {
    Flight flight = new Flight(0, 240, new Vec3(0, 300, 0), new Vec3(0, 40, 0));
    double nearest = Double.POSITIVE_INFINITY;
    while (flight.r.y > 50) {
      flight.flyToSlot(1);
      nearest = Math.min(nearest, flight.r.y + 240 * (flight.v.y - KICK));
    }
    assertTrue(nearest > RADIUS && nearest < 1.5 * RADIUS, nearest + " m");
  }

  /** At rest a little above the track and ahead, a craft falls back onto the origin. */
  @Test
  void aCoastThatIsUnsafeIsMendedWithLittleFuel() {
    Flight flight = new Flight(N, 6000, new Vec3(2.5, 60, 0), new Vec3(0, 60, 0));
    assertTrue(Hill.nearest(N, flight.r, flight.v, 6000) < RADIUS);
    for (int t = 0; t < 60; t++) {
      flight.step(new Vec3(), new Vec3());
    }
    assertTrue(Hill.nearest(N, flight.r, flight.v, 6000) > RADIUS);
    assertTrue(flight.deltaV < 0.03, flight.deltaV + " m/s");
  }

  /** Its radial and normal distance is 60 m throughout, and it crosses the track of the other. */
  @Test
  void aSafeHelixAndItsBurnsAreLeftAlone() {
    Flight flight = helix();
    for (int t = 0; t < Hill.ORBIT_SECONDS; t++) {
      flight.pair.goalLvlh.set(flight.pair.slotLvlh.set(flight.r));
      flight.pair.slotVelocityLvlh.set(flight.v);
      Vec3 burn = new Vec3(0, t % 1000 == 0 ? 0.002 : t % 1000 == 100 ? -0.002 : 0, 0);
      assertFalse(flight.step(new Vec3(), burn), "at " + t);
    }
  }

  @Test
  void aLargeImpulsePassesOnlyIfItsWholeWayIsSafe() {
    assertFalse(helix().step(new Vec3(), new Vec3(0.03, 0, 0.04)));
    // This would flatten the helix into the orbit's plane, and set it drifting.
    assertTrue(helix().step(new Vec3(), new Vec3(0, 0.005, -0.065)));
  }

  private static Flight helix() {
    Vec3 start = new Vec3(60, 0, 0);
    Flight flight = new Flight(N, 3 * Hill.ORBIT_SECONDS, start, start);
    flight.pair.slotVelocityLvlh.set(flight.v.set(0, -120 * N, 60 * N));
    return flight;
  }

  private static Vec3 safePlace(Random random, double n, double horizon) {
    while (true) {
      Vec3 place = DriftClearanceTest.direction(random).scale(22 + 80 * random.nextDouble());
      place.x *= random.nextInt(2);
      if (Hill.nearest(n, place, new Vec3(), horizon + 20) > 1.05 * RADIUS) {
        return place;
      }
    }
  }
}
