package dev.skein.gnc.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.math.Vec3;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

class ClohessyWiltshireTest {
  @Property(seed = "1", tries = 60)
  void theClosedFormSolvesHillsEquations(@ForAll long seed, @ForAll boolean deepSpace) {
    Random random = new Random(seed);
    double n = deepSpace ? 0 : 1.1e-3;
    double seconds = Math.pow(10, random.nextDouble(-1, 3.8)) * (random.nextBoolean() ? 1 : -1);
    double[] s = random.doubles(6, -1, 1).toArray();
    Vec3 u =
        new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).scale(1e-3);
    OrdinaryDifferentialEquation hill =
        new OrdinaryDifferentialEquation() {
          @Override
          public int getDimension() {
            return 6;
          }

          @Override
          public double[] computeDerivatives(double t, double[] y) {
            return new double[] {
              y[3],
              y[4],
              y[5],
              3 * n * n * y[0] + 2 * n * y[4] + u.x,
              -2 * n * y[3] + u.y,
              -n * n * y[2] + u.z
            };
          }
        };
    double[] end =
        new DormandPrince853Integrator(1e-6, 100, 1e-13, 1e-13)
            .integrate(hill, new ODEState(0, s), seconds)
            .getPrimaryState();

    Vec3 position = new Vec3(s[0], s[1], s[2]);
    Vec3 velocity = new Vec3(s[3], s[4], s[5]);
    new ClohessyWiltshire().over(n, seconds).drift(position, velocity, u);
    assertEquals(
        0, position.distance(new Vec3(end[0], end[1], end[2])), 1e-11 * (1 + position.norm()));
    assertEquals(
        0, velocity.distance(new Vec3(end[3], end[4], end[5])), 1e-11 * (1 + velocity.norm()));
  }
}
