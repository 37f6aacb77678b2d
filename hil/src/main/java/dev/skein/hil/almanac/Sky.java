package dev.skein.hil.almanac;

import dev.skein.fsw.api.Internal;
import dev.skein.hil.geometry.Vector;
import java.time.Instant;
import java.util.function.DoubleFunction;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.ExtendedPositionProvider;

/**
 * Where the Sun and the Earth stand for one run's pointing, slots and star trackers. The Sun is
 * that of the user's ephemerides, and else {@link NewcombSun}. Nothing is loaded until asked for.
 */
@Internal
public final class Sky {
  /** The Sun is looked up at multiples of this many seconds, and moves evenly in between. */
  private static final double STEP = 300;

  private final Almanac almanac;
  private final Instant epoch;
  private final double seconds;
  private final boolean hasEarth;
  private final Vector before = new Vector();
  private final Vector after = new Vector();
  private @Nullable DoubleFunction<Vector> sun;
  private long step = -1;

  /** For a run of so many seconds. In deep space there is no Earth. */
  public Sky(Almanac almanac, Instant epoch, double seconds, boolean hasEarth) {
    this.almanac = almanac;
    this.epoch = epoch;
    this.seconds = seconds;
    this.hasEarth = hasEarth;
  }

  /** Writes the north pole of the ecliptic of J2000, and returns it. */
  public static Vector eclipticPole(Vector result) {
    return result.set(NewcombSun.ECLIPTIC_TO_ECI.k);
  }

  /** Writes the unit vector from a place to the Sun, and returns it. */
  public Vector towardSun(double time, Vector fromEci, Vector result) {
    long wanted = (long) (time / STEP);
    if (wanted != step) {
      step = wanted;
      before.set(sun().apply((double) step * STEP));
      after.set(sun().apply((double) (step + 1) * STEP));
    }
    double share = time / STEP - (double) step;
    return result.set(before).times(1 - share).plus(share, after).minus(fromEci).toUnit();
  }

  /** The angle from the Earth's limb to a unit vector: negative on the disc, infinite with none. */
  public double aboveLimb(Vector fromEci, Vector directionEci) {
    if (!hasEarth) {
      return Double.POSITIVE_INFINITY;
    }
    double distance = fromEci.length();
    double fromCentre =
        FastMath.acos(Math.max(-1, Math.min(1, -fromEci.dot(directionEci) / distance)));
    return fromCentre
        - FastMath.asin(Math.min(1, Constants.WGS84_EARTH_EQUATORIAL_RADIUS / distance));
  }

  private DoubleFunction<Vector> sun() {
    if (sun == null) {
      Almanac own = almanac.fresh();
      AbsoluteDate start = own.date(epoch);
      if (own.hasEphemerides(epoch, seconds + STEP)) {
        ExtendedPositionProvider body = own.sun(true);
        sun = time -> Vector.of(body.getPosition(start.shiftedBy(time), own.eme2000()));
      } else {
        double sinceJ2000 = start.durationFrom(own.scales().getJ2000Epoch());
        sun = time -> NewcombSun.positionEci(sinceJ2000 + time);
      }
    }
    return sun;
  }
}
