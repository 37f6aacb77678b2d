package dev.skein.gnc.guidance.fuel;

import static dev.skein.gnc.guidance.fuel.ImpulseResponse.SIZE;

import dev.skein.fsw.math.Vec3;

/**
 * A move's time cut into cells, with the impulse response sampled at each one's edges and middle.
 * Thrust is steady across a cell. With no limit on thrust, a cell is an impulse at one of the
 * edges.
 */
final class Grid {
  /** So many cells at each end halve in width, since most plans burn first and last. */
  static final int GRADED = 4;

  final int cells;

  private final double[] edges;
  private final double[][] samples;
  private double acceleration;
  private int sampled;

  Grid(int cells) {
    this.cells = cells;
    edges = new double[cells + 1];
    samples = new double[2 * cells + 1][3 * SIZE];
  }

  void lay(double start, double end, double maxAcceleration) {
    acceleration = maxAcceleration;
    double width = (end - start) / (cells - 2 * GRADED);
    for (int edge = 0; edge <= cells; edge++) {
      int inward = Math.min(edge, cells - edge);
      double widths = inward > GRADED ? inward - GRADED : 1.0 / (1 << (GRADED + 1 - inward));
      double offset = inward == 0 ? 0 : widths * width;
      edges[edge] = edge == inward ? start + offset : end - offset;
    }
    sampled = 0;
  }

  boolean isSampled() {
    return sampled == samples.length;
  }

  void sample(ImpulseResponse response, int count) {
    for (int i = 0; i < count && !isSampled(); i++, sampled++) {
      response.at((edges[sampled / 2] + edges[(sampled + 1) / 2]) / 2, samples[sampled]);
    }
  }

  double acceleration() {
    return acceleration;
  }

  boolean isImpulsive() {
    return acceleration == Double.POSITIVE_INFINITY;
  }

  double width(int cell) {
    return edges[cell + 1] - edges[cell];
  }

  double start(int cell) {
    return edges[isImpulsive() && cell == cells - 1 ? cells : cell];
  }

  double end(int cell) {
    return isImpulsive() ? start(cell) : edges[cell + 1];
  }

  /** The most delta-v that fits in a cell. */
  double capacity(int cell) {
    return acceleration * width(cell);
  }

  /** A row's response to 1 m/s spread over a cell, counting only the thrust before a time. */
  Vec3 effect(int cell, int row, double until, Vec3 result) {
    if (until <= start(cell)) {
      return result.zero();
    }
    if (isImpulsive()) {
      return at(cell, row, cell == cells - 1 ? 1 : 0, result);
    }
    // The integral of the parabola through the three samples; over the whole cell, Simpson's rule.
    double x = Math.min(1, (until - edges[cell]) / width(cell));
    double cube = 2 * x * x * x / 3;
    return blend(
        cell, row, cube - 1.5 * x * x + x, 2 * x * x - 2 * cube, cube - 0.5 * x * x, result);
  }

  /** A row's response to an impulse at a fraction x of the way through a cell. */
  Vec3 at(int cell, int row, double x, Vec3 result) {
    return blend(cell, row, (2 * x - 1) * (x - 1), 4 * x * (1 - x), x * (2 * x - 1), result);
  }

  private Vec3 blend(int cell, int row, double first, double middle, double last, Vec3 result) {
    double[] a = samples[2 * cell];
    double[] b = samples[2 * cell + 1];
    double[] c = samples[2 * cell + 2];
    int i = 3 * row;
    return result.set(
        first * a[i] + middle * b[i] + last * c[i],
        first * a[i + 1] + middle * b[i + 1] + last * c[i + 1],
        first * a[i + 2] + middle * b[i + 2] + last * c[i + 2]);
  }
}
