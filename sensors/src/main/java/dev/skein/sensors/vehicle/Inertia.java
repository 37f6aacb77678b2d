package dev.skein.sensors.vehicle;

import dev.skein.fsw.math.Mat3;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Type;
import java.util.List;

/** Reads an inertia tensor: one number, a diagonal, or three rows. */
final class Inertia {
  static final Type<Mat3> TYPE =
      Type.perAxis(Type.POSITIVE)
          .map(d -> new Mat3().setDiagonal(d.x, d.y, d.z))
          .or(Inertia::hasRows, Type.VECTOR.list(3, 3).map(Inertia::fromRows))
          .where(Inertia::isSymmetric, "is not symmetric; make each [i][j] equal [j][i]")
          .where(Inertia::isPositive, "is not positive definite; check the products of inertia");

  private Inertia() {}

  private static boolean hasRows(Node node) {
    return node instanceof Node.Sequence list
        && list.items().stream().anyMatch(item -> item instanceof Node.Sequence);
  }

  private static Mat3 fromRows(List<Vec3> rows) {
    Mat3 tensor = new Mat3();
    for (int i = 0; i < 3; i++) {
      tensor.row(i).set(rows.get(i));
    }
    return tensor;
  }

  private static boolean isSymmetric(Mat3 m) {
    double skew = new Vec3(m.rowX.y - m.rowY.x, m.rowX.z - m.rowZ.x, m.rowY.z - m.rowZ.y).maxAbs();
    return skew <= 1e-9 * Math.abs(m.trace());
  }

  /** Sylvester's criterion. */
  private static boolean isPositive(Mat3 m) {
    return m.rowX.x > 0 && m.rowX.x * m.rowY.y > m.rowX.y * m.rowY.x && m.determinant() > 0;
  }
}
