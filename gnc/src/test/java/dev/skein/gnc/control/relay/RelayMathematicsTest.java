package dev.skein.gnc.control.relay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class RelayMathematicsTest {
  private static final double N = 1e-3;

  @Property(tries = 50, seed = "1")
  void theOrbitTermEqualsEquations43And49AtAnyAngle(@ForAll long seed) {
    Random random = new Random(seed);
    double time = 6000 * random.nextDouble();
    Vec3 gap = new Vec3(random.nextGaussian(), random.nextGaussian(), 0).scale(100);
    Vec3 rate = new Vec3(random.nextGaussian(), random.nextGaussian(), 0).scale(0.1);

    Complex pRate =
        turned(gap.copy().add(rate), time + 1)
            .subtract(turned(gap.copy().subtract(rate), time - 1))
            .divide(2);
    Complex back =
        turned(gap, time)
            .multiply(1e-4)
            .add(pRate.multiply(0.02))
            .multiply(new Complex(0, -N * time).exp());

    Vec3 term = GapFeedback.inOrbit(1e-4, 0.02, N, gap, rate, new Vec3());
    assertEquals(0, term.distance(new Vec3(back.getReal(), 2 * back.getImaginary(), 0)), 1e-8);
  }

  @Test
  void thePlainLawPeaksAsASecondOrderSystem() {
    double zeta = 0.5 / 2 / Math.sqrt(0.5);
    assertEquals(
        1 / (2 * zeta * Math.sqrt(1 - zeta * zeta)),
        new StringResponse(0.5, 0.5, false, false, false, 0.01, 0).peak(),
        1e-3);
  }

  @Test
  void delayAmplifiesOnlyAGapThatIsMeasuredDirectly() {
    assertEquals(1, new StringResponse(0.5, 1, false, true, false, 1, 0).peak(), 1e-12);
    assertEquals(1, new StringResponse(0.5, 1, false, true, true, 0, 0).peak(), 1e-12);
    // A step of 1 m grows to 109 m over these 19 hops, and no step can outgrow the worst sine.
    assertTrue(Math.pow(new StringResponse(0.5, 1, false, true, true, 1, 0).peak(), 19) > 109);
  }

  @Test
  void aMeasuredGapThatIsTooOldMakesACraftUnstable() {
    assertTrue(new StringResponse(0.5, 1, true, true, true, 0.1, 0.3).isStable(0.1));
    assertFalse(new StringResponse(0.5, 1, true, true, true, 1, 2.1).isStable(0.1));
  }

  private static Complex turned(Vec3 gap, double time) {
    return new Complex(gap.x, gap.y / 2).multiply(new Complex(0, N * time).exp());
  }
}
