package dev.skein.gnc.control.lqg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RegulatorTest {
  private static final double N = Math.sqrt(3.986004418e14 / Math.pow(7178e3, 3));

  @Test
  void theGainIsThatOfASeparateNumPyModel() {
    double[][] reference = {
      {-2.124416e-4, 7.044897e-5, 0, -1.115392e-1, -3.662143e-2, 0},
      {-2.465354e-4, -1.909556e-5, 0, -6.408750e-2, -1.216946e-1, 0},
      {0, 0, -5.220528e-5, 0, 0, -7.764808e-2}
    };
    Regulator regulator = new Regulator(N, 60, Weights.PAPER);
    for (int axis = 0; axis < 3; axis++) {
      for (int state = 0; state < 6; state++) {
        double expected = reference[axis][state];
        assertEquals(expected, regulator.gain(axis, state), 5e-7 * Math.abs(expected));
      }
    }
  }

  @Property(tries = 200, seed = "1")
  void weightsAndPeriodsOverManyDecadesGiveAStableLoop(@ForAll long seed, @ForAll boolean inOrbit) {
    Random random = new Random(seed);
    DoubleSupplier weight = () -> Math.pow(10, 12 * random.nextDouble());
    Weights weights =
        new Weights(
            1,
            weight.getAsDouble() / 1e6,
            new Vec3(weight.getAsDouble(), weight.getAsDouble(), weight.getAsDouble()));
    double period = Math.pow(10, -1 + 4.1 * random.nextDouble());
    assertEquals(Optional.empty(), Regulator.objection(inOrbit ? N : 0, period, weights));
  }

  @Test
  void polesThatCrowdRoundOneAreFoundInsideTheCircle() {
    Weights weights =
        new Weights(
            1,
            68048.82030609767,
            new Vec3(1.7202082681593585e11, 1.868719009056377e8, 3.653039678591308e8));
    assertTrue(new Regulator(1e-3, 0.19917883744307696, weights).poles().get(0).norm() < 1);
  }
}
