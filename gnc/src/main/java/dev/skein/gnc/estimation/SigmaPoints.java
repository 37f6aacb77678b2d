package dev.skein.gnc.estimation;

/**
 * Julier's minimal-skew set: a centre, and a simplex of {@code dimension + 1} points whose weights
 * double. The farthest lies at 18 sigma in 7 dimensions and at 572 in 17, so the set can be drawn
 * in, and can span just the leading states.
 *
 * @param dimension how many leading states it spans; the rest must enter the models linearly
 * @param centreWeight W0, from 0 up to but not including 1
 * @param spread alpha of the scaled transform: the factor by which the points are drawn in
 * @param kurtosis beta of the scaled transform; 2 suits a Gaussian
 */
public record SigmaPoints(int dimension, double centreWeight, double spread, double kurtosis) {
  private static final double USUAL_CENTRE_WEIGHT = 0.6;
  private static final int MAX_DIMENSION = 30;

  public SigmaPoints {
    if (dimension < 1 || dimension > MAX_DIMENSION) {
      throw new IllegalArgumentException("Sigma points span 1 to 30 states, not " + dimension);
    }
    if (!(centreWeight >= 0 && centreWeight < 1 && spread > 0 && kurtosis >= 0)) {
      throw new IllegalArgumentException("Sigma points need 0 <= W0 < 1, alpha > 0 and beta >= 0");
    }
  }

  /** The set as Wang, Zhao and You use it: W0 = 0.6, and not scaled. */
  public static SigmaPoints minimalSkew(int dimension) {
    return new SigmaPoints(dimension, USUAL_CENTRE_WEIGHT, 1, 0);
  }

  /** The same set, drawn in by a factor, for a Gaussian state. */
  public SigmaPoints scaled(double factor) {
    return new SigmaPoints(dimension, centreWeight, factor, 2);
  }

  /** W1 = W2 = (1 - W0) / 2^n, and Wm = 2^(m - 2) W1. Point 0 is the centre. */
  double weight(int point) {
    return point == 0
        ? centreWeight
        : Math.scalb(1 - centreWeight, Math.max(0, point - 2) - dimension);
  }

  /** Along an axis, point axis + 2 lies this far ahead, and points 1 to axis + 1 as far behind. */
  double reach(int axis) {
    return 1 / Math.sqrt(2 * weight(axis + 2));
  }
}
