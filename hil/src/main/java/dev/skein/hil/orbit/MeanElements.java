package dev.skein.hil.orbit;

import dev.skein.fsw.api.Internal;
import dev.skein.hil.environment.Gravity;
import dev.skein.hil.geometry.Vector;
import dev.skein.sensors.formation.RelativeOrbit;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathUtils;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.TideSystem;
import org.orekit.frames.Frame;
import org.orekit.orbits.CircularOrbit;
import org.orekit.orbits.EquinoctialOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.conversion.osc2mean.DSSTTheory;
import org.orekit.propagation.conversion.osc2mean.MeanTheory;
import org.orekit.propagation.semianalytical.dsst.forces.DSSTZonal;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

/**
 * Converts between states and mean relative orbital elements, for one thread.
 *
 * <p>The short-period terms of J2 are those of Orekit's semi-analytical theory, DSST. Its mean
 * elements are one-orbit averages, and it is regular on circular orbits and at the critical
 * inclination, where Eckstein-Hechler is not. Brouwer-Lyddane also removes long-period terms.
 */
@Internal
public final class MeanElements {
  /** Orekit keeps powers of the eccentricity below the field's degree, so J2 is padded to this. */
  private static final int DEGREE = 4;

  /** Each round gains a factor of about J2. */
  private static final int ROUNDS = 4;

  /** The theory knows nothing of time, and takes the pole from the axes that it is given. */
  private static final Frame AXES = Frame.getRoot();

  private final double mu;
  private final Optional<MeanTheory> theory;

  public MeanElements(Gravity gravity) {
    mu = gravity.mu();
    theory = gravity.oblate() ? Optional.of(theory(gravity.j2())) : Optional.empty();
  }

  /** False for a craft that is escaping or coming down, which has no mean elements. */
  public boolean covers(OrbitState state) {
    Conic conic = new Conic(state, mu);
    return conic.isClosed() && conic.perigeeRadius() > Constants.EGM96_EARTH_EQUATORIAL_RADIUS;
  }

  /** The state of a craft that has these elements about an origin. */
  public OrbitState place(OrbitState origin, RelativeOrbit elements) {
    CircularOrbit chief = new CircularOrbit(mean(origin, ROUNDS));
    double a = chief.getA();
    double node = elements.diy() / a / FastMath.sin(chief.getI());
    Orbit deputy =
        new CircularOrbit(
            a + elements.da(),
            chief.getCircularEx() + elements.dex() / a,
            chief.getCircularEy() + elements.dey() / a,
            chief.getI() + elements.dix() / a,
            chief.getRightAscensionOfAscendingNode() + node,
            chief.getAlphaM() + elements.dl() / a - node * FastMath.cos(chief.getI()),
            PositionAngleType.MEAN,
            AXES,
            chief.getDate(),
            mu);
    PVCoordinates state = osculating(deputy).getPVCoordinates();
    return OrbitState.of(Vector.of(state.getPosition()), Vector.of(state.getVelocity()));
  }

  /**
   * Gives any craft's elements about an origin. One round is enough here: what it leaves is nearly
   * the same for both, and cancels to a few parts in 100 000 of their distance.
   */
  public Function<OrbitState, RelativeOrbit> about(OrbitState origin) {
    CircularOrbit chief = new CircularOrbit(mean(origin, 1));
    double a = chief.getA();
    return craft -> {
      CircularOrbit deputy = new CircularOrbit(mean(craft, 1));
      double node =
          wrapped(
              deputy.getRightAscensionOfAscendingNode() - chief.getRightAscensionOfAscendingNode());
      return new RelativeOrbit(
          deputy.getA() - a,
          a * wrapped(deputy.getAlphaM() - chief.getAlphaM() + node * FastMath.cos(chief.getI())),
          a * (deputy.getCircularEx() - chief.getCircularEx()),
          a * (deputy.getCircularEy() - chief.getCircularEy()),
          a * (deputy.getI() - chief.getI()),
          a * node * FastMath.sin(chief.getI()));
    };
  }

  private Orbit mean(OrbitState state, int rounds) {
    Orbit given =
        new EquinoctialOrbit(
            new PVCoordinates(
                Vector.of(state.positionEci()).toHipparchus(),
                Vector.of(state.velocityEci()).toHipparchus()),
            AXES,
            AbsoluteDate.ARBITRARY_EPOCH,
            mu);
    Orbit mean = given;
    for (int round = 0; round < rounds; round++) {
      Orbit tried = osculating(mean);
      mean =
          new EquinoctialOrbit(
              mean.getA() + given.getA() - tried.getA(),
              mean.getEquinoctialEx() + given.getEquinoctialEx() - tried.getEquinoctialEx(),
              mean.getEquinoctialEy() + given.getEquinoctialEy() - tried.getEquinoctialEy(),
              mean.getHx() + given.getHx() - tried.getHx(),
              mean.getHy() + given.getHy() - tried.getHy(),
              mean.getLM() + wrapped(given.getLM() - tried.getLM()),
              PositionAngleType.MEAN,
              AXES,
              given.getDate(),
              mu);
    }
    return mean;
  }

  private Orbit osculating(Orbit mean) {
    return theory.map(terms -> terms.meanToOsculating(mean)).orElse(mean);
  }

  private MeanTheory theory(double j2) {
    double[][] cosines = new double[DEGREE + 1][1];
    cosines[2][0] = -j2;
    return new DSSTTheory(
        List.of(
            new DSSTZonal(
                AXES,
                GravityFieldFactory.getUnnormalizedProvider(
                    Constants.EGM96_EARTH_EQUATORIAL_RADIUS,
                    mu,
                    TideSystem.UNKNOWN,
                    cosines,
                    new double[DEGREE + 1][1]))),
        new FrameAlignedProvider(AXES),
        1);
  }

  private static double wrapped(double angle) {
    return MathUtils.normalizeAngle(angle, 0);
  }
}
