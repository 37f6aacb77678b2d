package dev.skein.gnc.guidance;

import dev.skein.fsw.math.Trig;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.Slot;

/**
 * The linear map from relative orbital elements to the formation frame, at the origin's argument of
 * latitude u (D'Amico 2010, chapter 2).
 */
final class LatitudeMap {
  private final Vec3 poleLvlh = new Vec3();
  private double followedAt;
  private double latitude;
  private double rate;
  private double acceleration;

  /** The mean of {@link #rate} over an orbit; 0 until the frame is known. */
  private double meanRate;

  /** Takes the formation frame as it is at a time. */
  void follow(FormationFrame frame, double time) {
    if (!frame.valid) {
      return;
    }
    followedAt = time;
    // The pole is (sin i sin u, sin i cos u, cos i).
    Vec3 pole = poleLvlh.set(0, 0, 1).rotateBack(frame.lvlhToEci);
    latitude = StrictMath.atan2(pole.x, pole.y);
    double nodeRate = frame.rateLvlh.x * pole.x / (pole.x * pole.x + pole.y * pole.y);
    rate = frame.rateLvlh.z - nodeRate * pole.z;
    acceleration = frame.angularAccelerationLvlh.z;
    meanRate = frame.meanMotion;
  }

  /** Writes the slot that has these elements, at any time. */
  void place(double[] e, double time, Slot result) {
    double u = latitude;
    double w = rate;
    double wDot = acceleration;
    if (time != followedAt && meanRate > 0) {
      // The rate swings about its mean once an orbit.
      double angle = meanRate * (time - followedAt);
      double sine = Trig.sin(angle);
      double cosine = Trig.cos(angle);
      double excess = rate - meanRate;
      double rising = acceleration / meanRate;
      u += angle + (excess * sine + rising * (1 - cosine)) / meanRate;
      w = meanRate + excess * cosine + rising * sine;
      wDot = meanRate * (rising * cosine - excess * sine);
    }
    double s = Trig.sin(u);
    double c = Trig.cos(u);
    double inPhase = e[2] * c + e[3] * s;
    double quadrature = e[2] * s - e[3] * c;
    Vec3 swing = result.positionLvlh.set(-inPhase, 2 * quadrature, e[4] * s - e[5] * c);
    Vec3 slope = result.velocityLvlh.set(quadrature, 2 * inPhase, e[4] * c + e[5] * s);
    result.accelerationLvlh.set(swing).scale(-w * w).addScaled(wDot, slope);
    slope.scale(w);
    swing.set(swing.x + e[0], swing.y + e[1], swing.z);
  }
}
