package dev.skein.gnc.control.ring;

import dev.skein.fsw.math.Trig;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/** Places the poles of a ring. Mode k has s^2 + (dg + m df) s + (kg + m kf) = 0. */
public record RingDesign(int craft) {
  /** The poles wanted of one mode: s^2 + 2 zeta omega s + omega^2 = 0. */
  public record Target(int mode, double omega, double zeta) {}

  /** Modes k and N - k are alike, so those from 0 to this are all that differ. */
  public int highestMode() {
    return craft / 2;
  }

  /** How many modes are like this one. */
  public int multiplicity(int mode) {
    return mode == 0 || 2 * mode == craft ? 1 : 2;
  }

  /** A mode's eigenvalue m of the ring's Laplacian. */
  double coupling(int mode) {
    return 2 - 2 * Trig.cos(2 * Math.PI * mode / craft);
  }

  /** A mode's two poles, in 1/s. */
  public List<Complex> poles(RingGains gains, int mode) {
    double half = (gains.dg() + coupling(mode) * gains.df()) / 2;
    double discriminant = half * half - gains.kg() - coupling(mode) * gains.kf();
    double root = Math.sqrt(Math.abs(discriminant));
    return discriminant < 0
        ? List.of(new Complex(-half, root), new Complex(-half, -root))
        : List.of(new Complex(-half + root), new Complex(-half - root));
  }

  /**
   * The gains nearest to a guess that give one or two different modes their poles. A mode's
   * polynomial is linear in the gains, so the minimum-norm correction p += A' (A A')^-1 (b - A p)
   * arrives in one step.
   */
  public RingGains assign(RingGains guess, List<Target> targets) {
    RealMatrix a = MatrixUtils.createRealMatrix(2 * targets.size(), 4);
    RealVector b = new ArrayRealVector(2 * targets.size());
    for (int i = 0; i < targets.size(); i++) {
      Target target = targets.get(i);
      double m = coupling(target.mode());
      a.setRow(2 * i, new double[] {1, m, 0, 0});
      b.setEntry(2 * i, target.omega() * target.omega());
      a.setRow(2 * i + 1, new double[] {0, 0, 1, m});
      b.setEntry(2 * i + 1, 2 * target.zeta() * target.omega());
    }
    RealVector p =
        new ArrayRealVector(new double[] {guess.kg(), guess.kf(), guess.dg(), guess.df()});
    p = p.add(new SingularValueDecomposition(a).getSolver().solve(b.subtract(a.operate(p))));
    return new RingGains(p.getEntry(0), p.getEntry(1), p.getEntry(2), p.getEntry(3));
  }
}
