package dev.skein.gnc.control.ring;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class RingDesignTest {
  @Test
  void thePapersGainsGiveTheReferencePoles() {
    RingDesign ring = new RingDesign(3);
    assertEquals(
        0,
        ring.poles(RingGains.PAPER, 0).get(0).subtract(new Complex(-0.70270, 0.69937)).norm(),
        1e-5);
    assertEquals(
        0,
        ring.poles(RingGains.PAPER, 1).get(0).subtract(new Complex(-0.70705, 1.86772)).norm(),
        1e-5);
    assertEquals(2, ring.multiplicity(1));
  }

  @Property(tries = 40, seed = "1")
  void assignedPolesAreEigenvaluesOfTheWholeRing(
      @ForAll @IntRange(min = 2, max = 9) int craft,
      @ForAll @DoubleRange(min = 0.1, max = 3) double omega,
      @ForAll @DoubleRange(min = 0.2, max = 0.95) double zeta) {
    List<RingDesign.Target> targets =
        List.of(new RingDesign.Target(0, omega, zeta), new RingDesign.Target(1, 2 * omega, zeta));
    RingGains gains = new RingDesign(craft).assign(RingGains.PAPER, targets);

    Complex[] poles = new EigenDecompositionNonSymmetric(closedLoop(craft, gains)).getEigenvalues();
    for (RingDesign.Target target : targets) {
      Complex wanted = new Complex(-zeta, Math.sqrt(1 - zeta * zeta)).multiply(target.omega());
      assertTrue(Arrays.stream(poles).anyMatch(pole -> pole.subtract(wanted).norm() < 1e-6));
    }
  }

  @Test
  void theCorrectionIsTheSmallestThatWillDo() {
    // Mode 1 of three has kg + 3 kf, so from (1, 1) the nearest point with 14 lies along (1, 3).
    RingGains gains =
        new RingDesign(3)
            .assign(
                new RingGains(1, 1, 1, 0),
                List.of(new RingDesign.Target(1, Math.sqrt(14), 0.5 / Math.sqrt(14))));
    assertArrayEquals(
        new double[] {2, 4, 1, 0},
        new double[] {gains.kg(), gains.kf(), gains.dg(), gains.df()},
        1e-12);
  }

  @Test
  void delayAndALongPeriodAreFoundUnstable() {
    assertTrue(RingLaw.isStable(3, RingGains.PAPER, 0.01, 0.01));
    assertFalse(RingLaw.isStable(3, RingGains.PAPER, 0.01, 2));
    assertFalse(RingLaw.isStable(3, RingGains.PAPER, 2, 0.1));
  }

  private static RealMatrix closedLoop(int craft, RingGains gains) {
    RealMatrix a = MatrixUtils.createRealMatrix(2 * craft, 2 * craft);
    for (int i = 0; i < craft; i++) {
      a.setEntry(i, craft + i, 1);
      a.setEntry(craft + i, i, -gains.kg() - 2 * gains.kf());
      a.setEntry(craft + i, craft + i, -gains.dg() - 2 * gains.df());
      for (int j : new int[] {(i + 1) % craft, (i + craft - 1) % craft}) {
        a.addToEntry(craft + i, j, gains.kf());
        a.addToEntry(craft + i, craft + j, gains.df());
      }
    }
    return a;
  }
}
