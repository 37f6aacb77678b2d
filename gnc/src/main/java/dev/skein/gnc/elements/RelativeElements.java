package dev.skein.gnc.elements;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Trig;
import dev.skein.fsw.math.Vec3;

/**
 * Mean relative orbital elements times the origin's semi-major axis, in m. Operations change these
 * elements and return them. A {@code latitude} is the origin's mean argument of latitude, in rad.
 */
@Internal
public final class RelativeElements {
  public static final int SIZE = 6;

  public double da;
  public double dl;
  public double dex;
  public double dey;
  public double dix;
  public double diy;

  public RelativeElements set(
      double newDa, double newDl, double newDex, double newDey, double newDix, double newDiy) {
    da = newDa;
    dl = newDl;
    dex = newDex;
    dey = newDey;
    dix = newDix;
    diy = newDiy;
    return this;
  }

  public RelativeElements set(RelativeElements other) {
    return set(other.da, other.dl, other.dex, other.dey, other.dix, other.diy);
  }

  /** From six values in the order da, dl, dex, dey, dix, diy. */
  public RelativeElements set(double[] values) {
    return set(values[0], values[1], values[2], values[3], values[4], values[5]);
  }

  public RelativeElements zero() {
    return set(0, 0, 0, 0, 0, 0);
  }

  public double get(int index) {
    return switch (index) {
      case 0 -> da;
      case 1 -> dl;
      case 2 -> dex;
      case 3 -> dey;
      case 4 -> dix;
      case 5 -> diy;
      default -> throw new IndexOutOfBoundsException(index);
    };
  }

  /** Writes the six values, and returns them. */
  public double[] toArray(double[] result) {
    for (int i = 0; i < SIZE; i++) {
      result[i] = get(i);
    }
    return result;
  }

  public RelativeElements addScaled(double factor, RelativeElements other) {
    return set(
        da + factor * other.da,
        dl + factor * other.dl,
        dex + factor * other.dex,
        dey + factor * other.dey,
        dix + factor * other.dix,
        diy + factor * other.diy);
  }

  public RelativeElements subtract(RelativeElements other) {
    return addScaled(-1, other);
  }

  /** Adds the effect of an impulse, in m/s: Gauss's equations for a circular orbit. */
  public RelativeElements addImpulse(double latitude, double meanMotion, Vec3 impulseLvlh) {
    double sin = Trig.sin(latitude);
    double cos = Trig.cos(latitude);
    double radial = impulseLvlh.x / meanMotion;
    double along = 2 * impulseLvlh.y / meanMotion;
    double normal = impulseLvlh.z / meanMotion;
    return set(
        da + along,
        dl - 2 * radial,
        dex + sin * radial + cos * along,
        dey - cos * radial + sin * along,
        dix + cos * normal,
        diy + sin * normal);
  }

  /** Writes the position by the linear map, and returns it. */
  public Vec3 position(double latitude, Vec3 resultLvlh) {
    double sin = Trig.sin(latitude);
    double cos = Trig.cos(latitude);
    return resultLvlh.set(
        da - dex * cos - dey * sin, dl + 2 * (dex * sin - dey * cos), dix * sin - diy * cos);
  }

  /** Writes the velocity, as seen in the formation frame, by the linear map, and returns it. */
  public Vec3 velocity(double latitude, double meanMotion, Vec3 resultLvlh) {
    double sin = Trig.sin(latitude);
    double cos = Trig.cos(latitude);
    return resultLvlh
        .set(dex * sin - dey * cos, 2 * (dex * cos + dey * sin) - 1.5 * da, dix * cos + diy * sin)
        .scale(meanMotion);
  }

  /** Becomes the elements that the linear map takes to this state. */
  public RelativeElements setFromState(
      double latitude, double meanMotion, Vec3 positionLvlh, Vec3 velocityLvlh) {
    double sin = Trig.sin(latitude);
    double cos = Trig.cos(latitude);
    double x = positionLvlh.x;
    double z = positionLvlh.z;
    return set(4 * x, positionLvlh.y, 3 * x * cos, 3 * x * sin, z * sin, -z * cos)
        .addImpulse(latitude, meanMotion, velocityLvlh);
  }

  /** The length of the relative eccentricity vector. */
  public double eccentricity() {
    return Math.sqrt(dex * dex + dey * dey);
  }

  /** The length of the relative inclination vector. */
  public double inclination() {
    return Math.sqrt(dix * dix + diy * diy);
  }

  public boolean isFinite() {
    return Double.isFinite(da + dl + dex + dey + dix + diy);
  }

  @Override
  public String toString() {
    return "[" + da + ", " + dl + ", " + dex + ", " + dey + ", " + dix + ", " + diy + "]";
  }
}
