package dev.skein.hil.geometry;

import dev.skein.fsw.math.Mat3;

/** A 3 x 3 matrix by its columns: for a rotation, the inner frame's axes in the outer frame. */
public final class Matrix {
  public final Vector i = Vector.unit(0);
  public final Vector j = Vector.unit(1);
  public final Vector k = Vector.unit(2);

  public static Matrix of(Mat3 carrier) {
    Matrix m = new Matrix();
    m.i.set(carrier.rowX.x, carrier.rowY.x, carrier.rowZ.x);
    m.j.set(carrier.rowX.y, carrier.rowY.y, carrier.rowZ.y);
    m.k.set(carrier.rowX.z, carrier.rowY.z, carrier.rowZ.z);
    return m;
  }

  /** Becomes the rotation of a unit quaternion. */
  public Matrix set(Quaternion q) {
    double x = q.vector.x;
    double y = q.vector.y;
    double z = q.vector.z;
    double w = q.scalar;
    i.set(1 - 2 * (y * y + z * z), 2 * (x * y + w * z), 2 * (x * z - w * y));
    j.set(2 * (x * y - w * z), 1 - 2 * (x * x + z * z), 2 * (y * z + w * x));
    k.set(2 * (x * z + w * y), 2 * (y * z - w * x), 1 - 2 * (x * x + y * y));
    return this;
  }

  /** Becomes {@code outer inner}. Only {@code inner} may be this matrix. */
  public Matrix setProduct(Matrix outer, Matrix inner) {
    i.set(inner.i).apply(outer);
    j.set(inner.j).apply(outer);
    k.set(inner.k).apply(outer);
    return this;
  }

  /** A new matrix: the inverse of this one, which must be symmetric. */
  public Matrix symmetricInverse() {
    double determinant = i.dot(j.copy().cross(k));
    Matrix inverse = new Matrix();
    inverse.i.set(j).cross(k).times(1 / determinant);
    inverse.j.set(k).cross(i).times(1 / determinant);
    inverse.k.set(i).cross(j).times(1 / determinant);
    return inverse;
  }

  /** The sine of half the angle between two rotations. Unlike the trace, it resolves small ones. */
  public double halfAngleSine(Matrix other) {
    double squares =
        i.squaredDistance(other.i) + j.squaredDistance(other.j) + k.squaredDistance(other.k);
    return Math.min(1, Math.sqrt(squares / 8));
  }
}
