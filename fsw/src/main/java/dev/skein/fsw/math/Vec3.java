package dev.skein.fsw.math;

/** A mutable 3-vector. Operations change this vector and return it; an argument may be this. */
public final class Vec3 {
  public double x;
  public double y;
  public double z;

  public Vec3() {}

  public Vec3(double x, double y, double z) {
    set(x, y, z);
  }

  public Vec3 copy() {
    return new Vec3(x, y, z);
  }

  public Vec3 set(double newX, double newY, double newZ) {
    x = newX;
    y = newY;
    z = newZ;
    return this;
  }

  public Vec3 set(Vec3 v) {
    return set(v.x, v.y, v.z);
  }

  public Vec3 zero() {
    return set(0, 0, 0);
  }

  public double get(int axis) {
    return switch (axis) {
      case 0 -> x;
      case 1 -> y;
      case 2 -> z;
      default -> throw new IndexOutOfBoundsException(axis);
    };
  }

  public Vec3 setAxis(int axis, double value) {
    return switch (axis) {
      case 0 -> set(value, y, z);
      case 1 -> set(x, value, z);
      case 2 -> set(x, y, value);
      default -> throw new IndexOutOfBoundsException(axis);
    };
  }

  public Vec3 add(Vec3 v) {
    return set(x + v.x, y + v.y, z + v.z);
  }

  public Vec3 subtract(Vec3 v) {
    return set(x - v.x, y - v.y, z - v.z);
  }

  public Vec3 addScaled(double factor, Vec3 v) {
    return set(x + factor * v.x, y + factor * v.y, z + factor * v.z);
  }

  public Vec3 scale(double factor) {
    return set(factor * x, factor * y, factor * z);
  }

  public Vec3 negate() {
    return set(-x, -y, -z);
  }

  /** Multiplies element by element. */
  public Vec3 multiply(Vec3 v) {
    return set(x * v.x, y * v.y, z * v.z);
  }

  /** Cuts each element off at plus and minus a limit. */
  public Vec3 clamp(double limit) {
    return set(
        Math.max(-limit, Math.min(limit, x)),
        Math.max(-limit, Math.min(limit, y)),
        Math.max(-limit, Math.min(limit, z)));
  }

  /** Becomes a - b. */
  public Vec3 setDifference(Vec3 a, Vec3 b) {
    return set(a.x - b.x, a.y - b.y, a.z - b.z);
  }

  /** Becomes a x b. */
  public Vec3 setCross(Vec3 a, Vec3 b) {
    return set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
  }

  /** Adds factor (a x b). */
  public Vec3 addCross(double factor, Vec3 a, Vec3 b) {
    return set(
        x + factor * (a.y * b.z - a.z * b.y),
        y + factor * (a.z * b.x - a.x * b.z),
        z + factor * (a.x * b.y - a.y * b.x));
  }

  /** Scales to unit length. The zero vector stays zero. */
  public Vec3 normalize() {
    double norm = norm();
    return norm == 0 ? this : scale(1 / norm);
  }

  /** Turns by q: from q's inner frame into its outer one. */
  public Vec3 rotate(Quat q) {
    return turn(q.x, q.y, q.z, q.w);
  }

  /** Turns by the inverse of q: from q's outer frame into its inner one. */
  public Vec3 rotateBack(Quat q) {
    return turn(-q.x, -q.y, -q.z, q.w);
  }

  private Vec3 turn(double qx, double qy, double qz, double qw) {
    double tx = 2 * (qy * z - qz * y);
    double ty = 2 * (qz * x - qx * z);
    double tz = 2 * (qx * y - qy * x);
    return set(
        x + qw * tx + (qy * tz - qz * ty),
        y + qw * ty + (qz * tx - qx * tz),
        z + qw * tz + (qx * ty - qy * tx));
  }

  /** Becomes m times this. */
  public Vec3 transform(Mat3 m) {
    return set(m.rowX.dot(this), m.rowY.dot(this), m.rowZ.dot(this));
  }

  public double dot(Vec3 v) {
    return x * v.x + y * v.y + z * v.z;
  }

  public double norm() {
    return Math.sqrt(dot(this));
  }

  public double distance(Vec3 v) {
    double dx = x - v.x;
    double dy = y - v.y;
    double dz = z - v.z;
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }

  public double maxAbs() {
    return Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z)));
  }

  public boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
  }

  @Override
  public String toString() {
    return "[" + x + ", " + y + ", " + z + "]";
  }
}
