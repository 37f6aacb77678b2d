package dev.skein.fsw.math;

/**
 * A mutable Hamilton quaternion that turns vectors of an inner frame (a body) into an outer one.
 * Operations change this quaternion and return it; an argument may be this.
 */
public final class Quat {
  public double x;
  public double y;
  public double z;
  public double w = 1;

  /** The identity. */
  public Quat() {}

  public Quat(double x, double y, double z, double w) {
    set(x, y, z, w);
  }

  public Quat copy() {
    return new Quat(x, y, z, w);
  }

  public Quat set(double newX, double newY, double newZ, double newW) {
    x = newX;
    y = newY;
    z = newZ;
    w = newW;
    return this;
  }

  public Quat set(Quat q) {
    return set(q.x, q.y, q.z, q.w);
  }

  public Quat identity() {
    return set(0, 0, 0, 1);
  }

  public Quat conjugate() {
    return set(-x, -y, -z, w);
  }

  public Quat normalize() {
    double inverse = 1 / norm();
    return set(x * inverse, y * inverse, z * inverse, w * inverse);
  }

  /** Becomes a b, which turns a vector by b and then by a. */
  public Quat setProduct(Quat a, Quat b) {
    return product(a.x, a.y, a.z, a.w, b);
  }

  /** Becomes inverse(a) b: the attitude b as seen from the frame a. */
  public Quat setRelative(Quat a, Quat b) {
    return product(-a.x, -a.y, -a.z, a.w, b);
  }

  private Quat product(double ax, double ay, double az, double aw, Quat b) {
    return set(
        aw * b.x + ax * b.w + ay * b.z - az * b.y,
        aw * b.y - ax * b.z + ay * b.w + az * b.x,
        aw * b.z + ax * b.y - ay * b.x + az * b.w,
        aw * b.w - ax * b.x - ay * b.y - az * b.z);
  }

  /** Becomes the turn about a vector by its length in radians. */
  public Quat setRotationVector(Vec3 rotation) {
    double angle = rotation.norm();
    double factor = angle == 0 ? 0.5 : Trig.sin(angle / 2) / angle;
    return set(factor * rotation.x, factor * rotation.y, factor * rotation.z, Trig.cos(angle / 2));
  }

  /** Writes the shorter of the two equivalent rotation vectors, and returns it. */
  public Vec3 toRotationVector(Vec3 result) {
    double sine = Math.sqrt(x * x + y * y + z * z);
    double cosine = Math.abs(w);
    // Below 1e-4 the series is exact to rounding, and spares a control loop the arctangent.
    double halfAngleOverSine =
        sine < 1e-4 ? 1 + sine * sine / 6 : StrictMath.atan2(sine, cosine) / sine;
    return result.set(x, y, z).scale(w < 0 ? -2 * halfAngleOverSine : 2 * halfAngleOverSine);
  }

  /** Becomes the attitude of the frame that has these orthonormal axes in the outer frame. */
  public Quat setAxes(Vec3 i, Vec3 j, Vec3 k) {
    // Shepperd's method: build on the largest element, so that nothing small is divided by.
    double trace = i.x + j.y + k.z;
    if (trace >= i.x && trace >= j.y && trace >= k.z) {
      set(j.z - k.y, k.x - i.z, i.y - j.x, 1 + trace);
    } else if (i.x >= j.y && i.x >= k.z) {
      set(1 + 2 * i.x - trace, j.x + i.y, k.x + i.z, j.z - k.y);
    } else if (j.y >= k.z) {
      set(j.x + i.y, 1 + 2 * j.y - trace, k.y + j.z, k.x - i.z);
    } else {
      set(k.x + i.z, k.y + j.z, 1 + 2 * k.z - trace, i.y - j.x);
    }
    return normalize();
  }

  public double dot(Quat q) {
    return x * q.x + y * q.y + z * q.z + w * q.w;
  }

  public double norm() {
    return Math.sqrt(dot(this));
  }

  public boolean isFinite() {
    return Double.isFinite(dot(this));
  }

  @Override
  public String toString() {
    return "[" + x + ", " + y + ", " + z + ", " + w + "]";
  }
}
