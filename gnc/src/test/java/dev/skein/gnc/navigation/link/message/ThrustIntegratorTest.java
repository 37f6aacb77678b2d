package dev.skein.gnc.navigation.link.message;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.sensors.thruster.CommandedThrust;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThrustIntegratorTest {
  private static final double PERIOD = 0.1;
  private static final double PUSH = 0.05;
  private static final double SPIN = 0.05;

  private final ThrustIntegrator integrator = new ThrustIntegrator(PERIOD);

  /** A steady push along x of a body that spins about z has a closed form. */
  @ParameterizedTest
  @ValueSource(longs = {0, 7_000_000})
  void anyTwoTotalsGiveTheThrustOfASpinningBodyBetweenThem(long boot) {
    ThrustTotals earlier = new ThrustTotals();
    for (long k = -30; k <= 100; k++) {
      integrator.record(boot + 30 + k, firing(boot + 30 + k), spun(k * PERIOD));
      if (k == 0) {
        earlier.set(integrator.totals);
      }
    }
    ThrustTotals between = new ThrustTotals();
    between.setBetween(earlier, integrator.totals, 10);
    double turn = SPIN * 10;
    Vec3 deltaV = new Vec3(Math.sin(turn), 1 - Math.cos(turn), 0).scale(PUSH / SPIN);
    Vec3 displacement =
        new Vec3(1 - Math.cos(turn), turn - Math.sin(turn), 0).scale(PUSH / (SPIN * SPIN));
    assertEquals(0, between.deltaVEci.distance(deltaV), 1e-5 * deltaV.norm());
    assertEquals(0, between.displacementEci.distance(displacement), 1e-5 * displacement.norm());
    assertEquals(PUSH * 10, between.grossDeltaV, 1e-12);
  }

  @Test
  void aFiringFirstSeenAfterSkippedCyclesCountsOnceAndFromItsOwnTime() {
    integrator.record(4, new CommandedThrust(), spun(0));
    integrator.record(8, firing(5), new AttitudeEstimate());
    integrator.record(9, firing(5), new AttitudeEstimate());
    assertEquals(PUSH * PERIOD, integrator.totals.deltaVEci.x, 1e-15);
    assertEquals(PUSH * PERIOD * 3.5 * PERIOD, integrator.totals.displacementEci.x, 1e-15);
    assertEquals(PUSH * PERIOD, integrator.totals.doubtedDeltaV, 1e-15, "it had no attitude");
  }

  private static CommandedThrust firing(long cycle) {
    CommandedThrust thrust = new CommandedThrust();
    thrust.startCycle = cycle;
    thrust.grossDeltaV = PUSH * PERIOD;
    thrust.deltaVBody.x = PUSH * PERIOD;
    thrust.displacementBody.x = PUSH * PERIOD * PERIOD / 2;
    return thrust;
  }

  private static AttitudeEstimate spun(double time) {
    AttitudeEstimate attitude = new AttitudeEstimate();
    attitude.valid = true;
    attitude.rateBody.z = SPIN;
    attitude.bodyToEci.setRotationVector(new Vec3(0, 0, SPIN * time));
    return attitude;
  }
}
