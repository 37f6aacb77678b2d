package dev.skein.gnc.guidance;

import dev.skein.fsw.math.Trig;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Gravity;
import dev.skein.gnc.dynamics.MeanOrbit;
import dev.skein.gnc.elements.ElementDrift;
import dev.skein.gnc.elements.RelativeElements;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.Slot;

/**
 * The linear map from relative orbital elements to the formation frame, at the origin's argument of
 * latitude u (D'Amico 2010, chapter 2). That is the true angle from the node, which keeps the map
 * nearer to a free orbit than the mean one does when the origin's orbit is not quite circular.
 */
final class LatitudeMap {
  private final MeanOrbit origin;
  private final ElementDrift drift = new ElementDrift();
  private final RelativeElements elements = new RelativeElements();
  private final Vec3 poleLvlh = new Vec3();
  private double followedAt;
  private double latitude;
  private double rate;
  private double acceleration;

  /** The mean of {@link #rate} over an orbit; 0 until the frame is known. */
  private double meanRate;

  LatitudeMap(Gravity gravity) {
    origin = new MeanOrbit(gravity);
  }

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
    meanRate = origin.set(frame.positionEci, frame.velocityEci).drift(drift).latitudeRate();
  }

  /** Writes the slot that has these elements, at any time, and returns it. */
  Slot place(double[] values, double time, Slot result) {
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
    // The slot keeps its da and dl, so only the rest moves with u.
    elements.set(values).position(u, result.positionLvlh);
    elements.da = 0;
    elements.dl = 0;
    Vec3 slope = elements.velocity(u, 1, result.velocityLvlh);
    elements.position(u, result.accelerationLvlh).scale(-w * w).addScaled(wDot, slope);
    slope.scale(w);
    return result;
  }
}
