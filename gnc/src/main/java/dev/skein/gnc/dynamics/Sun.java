package dev.skein.gnc.dynamics;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Trig;
import dev.skein.fsw.math.Vec3;
import java.time.Instant;

/**
 * The Sun's geometric place from the Earth's centre, in EME2000: the largest terms of VSOP87
 * (Bretagnon and Francou, 1988). Good to 3 arcseconds from 1990 to 2050. Does not allocate.
 */
@Internal
public final class Sun {
  private static final double OBLIQUITY = Math.toRadians(84_381.448 / 3600);
  private static final double COS_OBLIQUITY = Trig.cos(OBLIQUITY);
  private static final double SIN_OBLIQUITY = Trig.sin(OBLIQUITY);
  private static final double ASTRONOMICAL_UNIT = 149_597_870_700.0;
  private static final double MILLENNIUM = 365_250 * 86_400.0;

  /** J2000 in Unix time, at a TT - UTC of 69.184 s. A leap second moves the Sun 0.04 arcseconds. */
  private static final double J2000 = 946_728_000 - 69.184;

  /** The series is summed at multiples of this many seconds, and joined by straight lines. */
  private static final double GRID = 600;

  /** A term is amplitude t^power cos(phase + frequency t), in 1e-8 rad or AU, t in millennia. */
  private record Term(int power, double amplitude, double phase, double frequency) {}

  private static final Term[] LONGITUDE = {
    new Term(0, 175_347_046, 0, 0),
    new Term(0, 3_341_656, 4.6692568, 6283.07585),
    new Term(0, 34_894, 4.6261, 12_566.1517),
    new Term(0, 3497, 2.7441, 5753.3849),
    new Term(0, 3418, 2.8289, 3.5231),
    new Term(0, 3136, 3.6277, 77_713.7715),
    new Term(0, 2676, 4.4181, 7860.4194),
    new Term(0, 2343, 6.1352, 3930.2097),
    new Term(0, 1324, 0.7425, 11_506.7698),
    new Term(0, 1273, 2.0371, 529.691),
    new Term(0, 1199, 1.1096, 1577.3435),
    new Term(0, 990, 5.233, 5884.927),
    new Term(0, 902, 2.045, 26.298),
    new Term(0, 857, 3.508, 398.149),
    new Term(0, 780, 1.179, 5223.694),
    new Term(0, 753, 2.533, 5507.553),
    new Term(0, 505, 4.583, 18_849.228),
    new Term(0, 492, 4.205, 775.523),
    new Term(0, 357, 2.92, 0.067),
    new Term(0, 317, 5.849, 11_790.629),
    new Term(0, 284, 1.899, 796.298),
    new Term(0, 271, 0.315, 10_977.079),
    new Term(0, 243, 0.345, 5486.778),
    new Term(0, 206, 4.806, 2544.314),
    new Term(0, 205, 1.869, 5573.143),
    new Term(0, 202, 2.458, 6069.777),
    new Term(1, 628_307_584_999.0, 0, 0),
    new Term(1, 206_059, 2.678235, 6283.07585),
    new Term(1, 4303, 2.6351, 12_566.1517),
    new Term(1, 425, 1.59, 3.523),
    new Term(2, 8722, 1.0725, 6283.0758)
  };
  private static final Term[] LATITUDE = {
    new Term(1, 227_778, 3.413766, 6283.07585),
    new Term(1, 3806, 3.3706, 12_566.1517),
    new Term(1, 3620, 0, 0)
  };
  private static final Term[] DISTANCE = {
    new Term(0, 100_013_989, 0, 0),
    new Term(0, 1_670_700, 3.0984635, 6283.07585),
    new Term(0, 13_956, 3.05525, 12_566.1517)
  };

  private final double epoch;
  private final Vec3 nodeEci = new Vec3();
  private final Vec3 slopeEci = new Vec3();
  private long node = Long.MIN_VALUE;

  /** With the UTC of time 0. */
  public Sun(Instant utc) {
    epoch = (double) utc.getEpochSecond() - J2000 + 1e-9 * utc.getNano();
  }

  /** Writes the north pole of the ecliptic of J2000, and returns it. */
  public static Vec3 eclipticPole(Vec3 resultEci) {
    return resultEci.set(0, -SIN_OBLIQUITY, COS_OBLIQUITY);
  }

  /** Writes the Sun's position and velocity at a time of the run. */
  public void at(double time, Vec3 positionEci, Vec3 velocityEci) {
    long wanted = (long) Math.floor(time / GRID);
    double nodeTime = (double) wanted * GRID;
    if (wanted != node) {
      node = wanted;
      place(nodeTime, nodeEci);
      place(nodeTime + GRID, slopeEci).subtract(nodeEci).scale(1 / GRID);
    }
    positionEci.set(nodeEci).addScaled(time - nodeTime, slopeEci);
    velocityEci.set(slopeEci);
  }

  /** The series give the Earth as seen from the Sun, in the ecliptic of J2000. */
  private Vec3 place(double time, Vec3 result) {
    double t = (epoch + time) / MILLENNIUM;
    double longitude = sum(LONGITUDE, t);
    double y = Trig.sin(longitude);
    double z = sum(LATITUDE, t);
    return result
        .set(
            Trig.cos(longitude),
            COS_OBLIQUITY * y - SIN_OBLIQUITY * z,
            SIN_OBLIQUITY * y + COS_OBLIQUITY * z)
        .scale(-ASTRONOMICAL_UNIT * sum(DISTANCE, t));
  }

  private static double sum(Term[] series, double t) {
    double sum = 0;
    for (Term term : series) {
      double factor = term.power == 0 ? 1 : term.power == 1 ? t : t * t;
      sum += factor * term.amplitude * Trig.cos(term.phase + term.frequency * t);
    }
    return 1e-8 * sum;
  }
}
