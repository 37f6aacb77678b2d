package dev.skein.hil.scoring;

import dev.skein.hil.geometry.Vector;
import java.util.Arrays;

/**
 * The least distance between any two craft so far. It is exact, yet looks at all pairs only now and
 * then: in between it watches those that were near, until some craft has moved far enough for
 * another pair to matter (a Verlet list).
 */
final class Separation {
  private final Vector[] positions;
  private final Vector[] surveyed;
  private final int[] watched;
  private final double[] watchedLeastSquares;
  private int watchedCount;
  private double leeway = -1;
  private double leastSquare = Double.POSITIVE_INFINITY;

  /** The positions are read afresh at each {@link #update}. */
  Separation(Vector[] positions) {
    this.positions = positions;
    surveyed = Arrays.stream(positions).map(Vector::copy).toArray(Vector[]::new);
    watched = new int[positions.length * (positions.length - 1)];
    watchedLeastSquares = new double[positions.length];
    Arrays.fill(watchedLeastSquares, Double.POSITIVE_INFINITY);
  }

  double least() {
    return Math.sqrt(leastSquare);
  }

  /** How near a craft's nearest neighbour is, or a watched one has been since the last call. */
  double takeNearest(int craft) {
    double nearestSquare = watchedLeastSquares[craft];
    watchedLeastSquares[craft] = Double.POSITIVE_INFINITY;
    for (int other = 0; other < positions.length; other++) {
      if (other != craft) {
        nearestSquare = Math.min(nearestSquare, square(craft, other));
      }
    }
    return positions.length > 1 ? Math.sqrt(nearestSquare) : Double.NaN;
  }

  void update() {
    if (leastSquare == 0) {
      return;
    }
    if (leeway < 0 || anyHasLeft()) {
      survey();
    }
    for (int i = 0; i < watchedCount; i += 2) {
      int a = watched[i];
      int b = watched[i + 1];
      double square = square(a, b);
      leastSquare = Math.min(leastSquare, square);
      watchedLeastSquares[a] = Math.min(watchedLeastSquares[a], square);
      watchedLeastSquares[b] = Math.min(watchedLeastSquares[b], square);
    }
  }

  private boolean anyHasLeft() {
    for (int i = 0; i < positions.length; i++) {
      if (!(positions[i].squaredDistance(surveyed[i]) <= leeway * leeway)) {
        return true;
      }
    }
    return false;
  }

  private void survey() {
    double nearestSquare = Double.POSITIVE_INFINITY;
    for (int a = 0; a < positions.length; a++) {
      surveyed[a].set(positions[a]);
      for (int b = 0; b < a; b++) {
        nearestSquare = Math.min(nearestSquare, square(a, b));
      }
    }
    leastSquare = Math.min(leastSquare, nearestSquare);
    leeway = Math.sqrt(nearestSquare) / 4;
    double reach = least() + 2 * leeway;
    watchedCount = 0;
    for (int a = 0; a < positions.length; a++) {
      for (int b = 0; b < a; b++) {
        if (square(a, b) <= reach * reach) {
          watched[watchedCount++] = a;
          watched[watchedCount++] = b;
        }
      }
    }
  }

  private double square(int a, int b) {
    return positions[a].squaredDistance(positions[b]);
  }
}
