package dev.skein.hil.geometry;

import dev.skein.fsw.math.Vec3;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Three numbers. Each operation overwrites this vector and returns it; arguments may be it. */
public final class Vector {
  public double x;
  public double y;
  public double z;

  public static Vector of(double x, double y, double z) {
    return new Vector().set(x, y, z);
  }

  public static Vector of(Vec3 carrier) {
    return new Vector().set(carrier);
  }

  public static Vector of(Vector3D v) {
    return of(v.getX(), v.getY(), v.getZ());
  }

  /** The unit vector along axis 0, 1 or 2. */
  public static Vector unit(int axis) {
    return of(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
  }

  public Vector set(double first, double second, double third) {
    x = first;
    y = second;
    z = third;
    return this;
  }

  public Vector set(Vector other) {
    return set(other.x, other.y, other.z);
  }

  public Vector set(Vec3 carrier) {
    return set(carrier.x, carrier.y, carrier.z);
  }

  public Vector clear() {
    return set(0, 0, 0);
  }

  public Vector plus(Vector other) {
    return plus(1, other);
  }

  public Vector minus(Vector other) {
    return plus(-1, other);
  }

  public Vector plus(double weight, Vector other) {
    return set(x + weight * other.x, y + weight * other.y, z + weight * other.z);
  }

  public Vector times(double factor) {
    return set(factor * x, factor * y, factor * z);
  }

  public Vector timesEach(Vector factors) {
    return set(factors.x * x, factors.y * y, factors.z * z);
  }

  /** Becomes itself cross the other. */
  public Vector cross(Vector other) {
    return set(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public Vector toUnit() {
    return times(1 / length());
  }

  /** Becomes {@code m v}. */
  public Vector apply(Matrix m) {
    return set(
        m.i.x * x + m.j.x * y + m.k.x * z,
        m.i.y * x + m.j.y * y + m.k.y * z,
        m.i.z * x + m.j.z * y + m.k.z * z);
  }

  /** Becomes {@code m' v}, which undoes a rotation. */
  public Vector applyTransposed(Matrix m) {
    return set(dot(m.i), dot(m.j), dot(m.k));
  }

  public double along(int axis) {
    return switch (axis) {
      case 0 -> x;
      case 1 -> y;
      default -> z;
    };
  }

  public double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double squaredDistance(Vector other) {
    double dx = x - other.x;
    double dy = y - other.y;
    double dz = z - other.z;
    return dx * dx + dy * dy + dz * dz;
  }

  public double distance(Vector other) {
    return Math.sqrt(squaredDistance(other));
  }

  public Vector copy() {
    return of(x, y, z);
  }

  /** Fills a packet's vector, and returns that. */
  public Vec3 into(Vec3 carrier) {
    return carrier.set(x, y, z);
  }

  public Vector3D toHipparchus() {
    return new Vector3D(x, y, z);
  }
}
