package dev.skein.fsw.math;

/** A mutable 3 x 3 matrix, zero at first. Operations change this matrix and return it. */
public final class Mat3 {
  public final Vec3 rowX = new Vec3();
  public final Vec3 rowY = new Vec3();
  public final Vec3 rowZ = new Vec3();

  public Mat3 copy() {
    return new Mat3().set(this);
  }

  public Vec3 row(int index) {
    return switch (index) {
      case 0 -> rowX;
      case 1 -> rowY;
      case 2 -> rowZ;
      default -> throw new IndexOutOfBoundsException(index);
    };
  }

  public double get(int row, int column) {
    return row(row).get(column);
  }

  public Mat3 set(Mat3 m) {
    rowX.set(m.rowX);
    rowY.set(m.rowY);
    rowZ.set(m.rowZ);
    return this;
  }

  public Mat3 setDiagonal(double xx, double yy, double zz) {
    rowX.set(xx, 0, 0);
    rowY.set(0, yy, 0);
    rowZ.set(0, 0, zz);
    return this;
  }

  /** Becomes the matrix that turns vectors as q does. */
  public Mat3 setRotation(Quat q) {
    rowX.set(1, 0, 0).rotateBack(q);
    rowY.set(0, 1, 0).rotateBack(q);
    rowZ.set(0, 0, 1).rotateBack(q);
    return this;
  }

  /** Becomes R M R', with R the rotation q: a covariance or an inertia, in q's outer frame. */
  public Mat3 rotate(Quat q) {
    return rotateRows(q).transpose().rotateRows(q).transpose();
  }

  private Mat3 rotateRows(Quat q) {
    rowX.rotate(q);
    rowY.rotate(q);
    rowZ.rotate(q);
    return this;
  }

  public Mat3 transpose() {
    double xy = rowX.y;
    double xz = rowX.z;
    double yz = rowY.z;
    rowX.set(rowX.x, rowY.x, rowZ.x);
    rowY.set(xy, rowY.y, rowZ.y);
    rowZ.set(xz, yz, rowZ.z);
    return this;
  }

  public Mat3 addScaled(double factor, Mat3 m) {
    rowX.addScaled(factor, m.rowX);
    rowY.addScaled(factor, m.rowY);
    rowZ.addScaled(factor, m.rowZ);
    return this;
  }

  /** Becomes the inverse of m, which must be another matrix and not singular. */
  public Mat3 setInverse(Mat3 m) {
    double inverse = 1 / m.determinant();
    rowX.setCross(m.rowY, m.rowZ).scale(inverse);
    rowY.setCross(m.rowZ, m.rowX).scale(inverse);
    rowZ.setCross(m.rowX, m.rowY).scale(inverse);
    return transpose();
  }

  public double determinant() {
    return rowX.x * (rowY.y * rowZ.z - rowY.z * rowZ.y)
        + rowX.y * (rowY.z * rowZ.x - rowY.x * rowZ.z)
        + rowX.z * (rowY.x * rowZ.y - rowY.y * rowZ.x);
  }

  public double trace() {
    return rowX.x + rowY.y + rowZ.z;
  }

  @Override
  public String toString() {
    return "[" + rowX + ", " + rowY + ", " + rowZ + "]";
  }
}
