package dev.skein.hil.geometry;

import dev.skein.fsw.math.Quat;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;

/** A Hamilton quaternion, at first the identity. Each operation overwrites it and returns it. */
public final class Quaternion {
  /** Below this sine of the half angle, four terms of the arcsine's series are exact. */
  private static final double SMALL_SINE = 0.01;

  public final Vector vector = new Vector();
  public double scalar = 1;

  public static Quaternion of(double x, double y, double z, double w) {
    return new Quaternion().set(x, y, z, w);
  }

  public static Quaternion of(Quat carrier) {
    return of(carrier.x, carrier.y, carrier.z, carrier.w);
  }

  /** Of the two quaternions of a rotation, the one whose scalar part is not negative. */
  public static Quaternion of(Matrix rotation) {
    Rotation r =
        new Rotation(
            Vector3D.PLUS_I, Vector3D.PLUS_J, rotation.i.toHipparchus(), rotation.j.toHipparchus());
    // Hipparchus keeps the conjugate of the quaternion that turns vectors.
    return of(0 - r.getQ1(), 0 - r.getQ2(), 0 - r.getQ3(), r.getQ0()).times(r.getQ0() < 0 ? -1 : 1);
  }

  private Quaternion set(double x, double y, double z, double w) {
    vector.set(x, y, z);
    scalar = w;
    return this;
  }

  public Quaternion set(Quaternion other) {
    return set(other.vector.x, other.vector.y, other.vector.z, other.scalar);
  }

  /** Becomes the turn about a vector by its length. */
  public Quaternion setTurn(Vector rotation) {
    double angle = rotation.length();
    vector.set(rotation).times(angle == 0 ? 0 : FastMath.sin(angle / 2) / angle);
    scalar = FastMath.cos(angle / 2);
    return this;
  }

  /** Writes the shortest rotation vector of this unit quaternion, and returns that. */
  public Vector turn(Vector result) {
    double square = vector.dot(vector);
    double sine = Math.sqrt(square);
    double halfAngleOverSine =
        sine < SMALL_SINE
            ? 1 + square * (1.0 / 6 + square * (3.0 / 40 + square * 5 / 112))
            : FastMath.atan2(sine, Math.abs(scalar)) / sine;
    return result.set(vector).times((scalar < 0 ? -2 : 2) * halfAngleOverSine);
  }

  public Quaternion plus(double weight, Quaternion other) {
    vector.plus(weight, other.vector);
    scalar += weight * other.scalar;
    return this;
  }

  public Quaternion times(double factor) {
    vector.times(factor);
    scalar *= factor;
    return this;
  }

  /** Multiplies on the right. */
  public Quaternion times(Quaternion other) {
    return times(other.vector, other.scalar);
  }

  /** Multiplies on the right by the quaternion with these parts. */
  public Quaternion times(Vector v, double s) {
    Vector u = vector;
    return set(
        scalar * v.x + s * u.x + u.y * v.z - u.z * v.y,
        scalar * v.y + s * u.y + u.z * v.x - u.x * v.z,
        scalar * v.z + s * u.z + u.x * v.y - u.y * v.x,
        scalar * s - u.dot(v));
  }

  public Quaternion conjugate() {
    vector.times(-1);
    return this;
  }

  public double length() {
    return Math.sqrt(scalar * scalar + vector.dot(vector));
  }

  public Quaternion toUnit() {
    return times(1 / length());
  }

  public void into(Quat carrier) {
    carrier.set(vector.x, vector.y, vector.z, scalar);
  }
}
