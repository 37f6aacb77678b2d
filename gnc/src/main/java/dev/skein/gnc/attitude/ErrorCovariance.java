package dev.skein.gnc.attitude;

import dev.skein.fsw.math.Mat3;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;

/**
 * The covariance of the attitude error e and the bias error b, in 3 x 3 blocks. They obey e' = -w x
 * e - b - noise, with truth = estimate exp(e).
 */
final class ErrorCovariance {
  final Mat3 angle = new Mat3();
  final Mat3 bias = new Mat3();

  /** The mean of b e'. */
  private final Mat3 cross = new Mat3();

  private final Mat3 scratch = new Mat3();
  private final Quat back = new Quat();
  private final Vec3 angleColumn = new Vec3();
  private final Vec3 biasColumn = new Vec3();

  /** Steps through a turn of the body: e becomes R' e - b dt. */
  void propagate(Quat turn, double seconds) {
    back.set(turn).conjugate();
    angle.rotate(back);
    for (int axis = 0; axis < 3; axis++) {
      cross.row(axis).rotate(back);
    }
    angle
        .addScaled(-seconds, cross)
        .addScaled(-seconds, scratch.set(cross).transpose())
        .addScaled(seconds * seconds, bias);
    cross.addScaled(-seconds, bias);
  }

  /** Adds independent errors about each axis. */
  void add(double angleVariance, double biasVariance) {
    angle.addScaled(angleVariance, scratch.setDiagonal(1, 1, 1));
    bias.addScaled(biasVariance, scratch);
  }

  /** Forgets how the two errors go together, as when one of them is replaced. */
  void decouple() {
    cross.setDiagonal(0, 0, 0);
  }

  /** Takes in one measured element of e, and improves the estimates of e and b. */
  void observe(int axis, double measured, double variance, Vec3 angleError, Vec3 biasError) {
    angleColumn.set(angle.row(axis));
    biasColumn.set(cross.get(0, axis), cross.get(1, axis), cross.get(2, axis));
    double weight = 1 / (angleColumn.get(axis) + variance);
    double innovation = measured - angleError.get(axis);
    angleError.addScaled(weight * innovation, angleColumn);
    biasError.addScaled(weight * innovation, biasColumn);
    for (int row = 0; row < 3; row++) {
      angle.row(row).addScaled(-weight * angleColumn.get(row), angleColumn);
      cross.row(row).addScaled(-weight * biasColumn.get(row), angleColumn);
      bias.row(row).addScaled(-weight * biasColumn.get(row), biasColumn);
    }
    symmetrize(angle);
    symmetrize(bias);
  }

  private void symmetrize(Mat3 block) {
    block.addScaled(0.5, scratch.set(block).transpose().addScaled(-1, block));
  }
}
