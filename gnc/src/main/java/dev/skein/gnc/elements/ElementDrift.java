package dev.skein.gnc.elements;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Trig;
import dev.skein.fsw.math.Vec3;

/** How mean relative elements drift about a near-circular orbit, under J2. */
@Internal
public final class ElementDrift {
  private double meanMotion;
  private double latitudeRate;
  private double perigeeRate;
  private double dlRatePerDa;
  private double dlRatePerDix;
  private double diyRatePerDix;
  private double diyRatePerDa;

  /**
   * Becomes the drift about an orbit of these mean elements.
   *
   * @param oblateness (J2 / 2) (Re / a)^2; 0 for a point mass
   */
  public ElementDrift set(double newMeanMotion, double oblateness, double inclination) {
    double sin = Trig.sin(inclination);
    double cos = Trig.cos(inclination);
    double rate = oblateness * newMeanMotion;
    meanMotion = newMeanMotion;
    latitudeRate = meanMotion + 3 * rate * (4 * cos * cos - 1);
    perigeeRate = 1.5 * rate * (5 * cos * cos - 1);
    dlRatePerDa = -1.5 * meanMotion - 10.5 * rate * (3 * cos * cos - 1);
    dlRatePerDix = -21 * rate * sin * cos;
    diyRatePerDix = 3 * rate * sin * sin;
    diyRatePerDa = 10.5 * rate * sin * cos;
    return this;
  }

  public ElementDrift set(ElementDrift other) {
    meanMotion = other.meanMotion;
    latitudeRate = other.latitudeRate;
    perigeeRate = other.perigeeRate;
    dlRatePerDa = other.dlRatePerDa;
    dlRatePerDix = other.dlRatePerDix;
    diyRatePerDix = other.diyRatePerDix;
    diyRatePerDa = other.diyRatePerDa;
    return this;
  }

  /** In rad/s. */
  public double meanMotion() {
    return meanMotion;
  }

  /** Of the origin's mean argument of latitude, in rad/s. */
  public double latitudeRate() {
    return latitudeRate;
  }

  /** From node to node, in s. */
  public double period() {
    return 2 * Math.PI / latitudeRate;
  }

  /** The da at which dl changes at a rate, in m/s. */
  public double daFor(double dlRate, double dix) {
    return (dlRate - dlRatePerDix * dix) / dlRatePerDa;
  }

  /** Lets elements drift for a time, which may be negative, and returns them. */
  public RelativeElements advance(RelativeElements elements, double seconds) {
    double sin = Trig.sin(perigeeRate * seconds);
    double cos = Trig.cos(perigeeRate * seconds);
    return elements.set(
        elements.da,
        elements.dl + (dlRatePerDix * elements.dix + dlRatePerDa * elements.da) * seconds,
        cos * elements.dex - sin * elements.dey,
        sin * elements.dex + cos * elements.dey,
        elements.dix,
        elements.diy + (diyRatePerDix * elements.dix + diyRatePerDa * elements.da) * seconds);
  }

  /** Writes what an impulse at a latitude has done so many seconds later, and returns that. */
  public RelativeElements response(
      double latitude, Vec3 impulseLvlh, double seconds, RelativeElements result) {
    return advance(result.zero().addImpulse(latitude, meanMotion, impulseLvlh), seconds);
  }
}
