package dev.skein.hil.orbit;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Section;
import dev.skein.hil.environment.Gravity;
import dev.skein.hil.geometry.Matrix;
import dev.skein.hil.geometry.Quaternion;
import dev.skein.hil.geometry.Vector;
import java.util.Locale;
import org.hipparchus.util.FastMath;
import org.orekit.orbits.KeplerianAnomalyUtility;
import org.orekit.utils.Constants;

/** An orbit whose numbers stand in the scenario itself. */
final class TypedOrbit {
  static final double SURFACE = Constants.WGS84_EARTH_EQUATORIAL_RADIUS;
  private static final String KILOMETRES = "kilometres may have been typed for metres";

  private TypedOrbit() {}

  static OrbitState fromElements(Section orbit, Key<Double> size, double mu) {
    double axis = orbit.get(size);
    double e = orbit.get(OrbitKeys.ECCENTRICITY);
    if (axis * (1 - e) < SURFACE) {
      throw orbit.error(
          size,
          insideEarth(e == 0 ? "the orbit" : "the perigee", axis * (1 - e))
              + "; "
              + cause(mu, KILOMETRES + ", or a height for a distance from the centre"));
    }
    double anomaly = trueAnomaly(orbit, e);
    double cosine = FastMath.cos(anomaly);
    double sine = FastMath.sin(anomaly);
    double semiLatus = axis * (1 - e * e);
    Matrix perifocalToEci =
        new Matrix()
            .set(
                about(2, orbit.get(OrbitKeys.NODE))
                    .times(about(0, orbit.get(OrbitKeys.INCLINATION)))
                    .times(about(2, orbit.get(OrbitKeys.PERIGEE))));
    return OrbitState.of(
        Vector.of(cosine, sine, 0).times(semiLatus / (1 + e * cosine)).apply(perifocalToEci),
        Vector.of(-sine, e + cosine, 0).times(Math.sqrt(mu / semiLatus)).apply(perifocalToEci));
  }

  private static double trueAnomaly(Section orbit, double eccentricity) {
    if (!orbit.has(OrbitKeys.MEAN_ANOMALY)) {
      return orbit.get(OrbitKeys.TRUE_ANOMALY);
    }
    if (orbit.has(OrbitKeys.TRUE_ANOMALY)) {
      throw orbit.error(OrbitKeys.MEAN_ANOMALY, "does not go with true_anomaly_deg; keep one");
    }
    return KeplerianAnomalyUtility.ellipticMeanToTrue(
        eccentricity, orbit.get(OrbitKeys.MEAN_ANOMALY));
  }

  private static Quaternion about(int axis, double angle) {
    return new Quaternion().setTurn(Vector.unit(axis).times(angle));
  }

  static OrbitState fromVectors(Section orbit, double mu) {
    OrbitState state = new OrbitState(orbit.get(OrbitKeys.POSITION), orbit.get(OrbitKeys.VELOCITY));
    double radius = Vector.of(state.positionEci()).length();
    if (radius < SURFACE) {
      throw orbit.error(
          OrbitKeys.POSITION, insideEarth("the position", radius) + "; " + cause(mu, KILOMETRES));
    }
    Conic conic = new Conic(state, mu);
    if (!conic.isClosed()) {
      throw orbit.error(
          OrbitKeys.VELOCITY, "is enough to escape the Earth; " + cause(mu, "give a closed orbit"));
    }
    if (conic.perigeeRadius() < SURFACE) {
      throw orbit.error(
          OrbitKeys.VELOCITY,
          insideEarth("the perigee", conic.perigeeRadius()) + "; " + cause(mu, KILOMETRES));
    }
    return state;
  }

  /** Why an orbit is impossible: the usual slip, unless mu shows that another body was meant. */
  static String cause(double mu, String usual) {
    return Gravity.isEarths(mu)
        ? usual
        : "environment.mu_m3ps2 is not the Earth's, and only the Earth can be the central body";
  }

  static String insideEarth(String what, double radius) {
    return String.format(
        Locale.ROOT,
        "puts %s inside the Earth (%.0f m from its centre, and the surface is at %.0f m)",
        what,
        radius,
        SURFACE);
  }
}
