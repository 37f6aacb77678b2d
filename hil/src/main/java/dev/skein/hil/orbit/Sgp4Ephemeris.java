package dev.skein.hil.orbit;

import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.hil.almanac.Sources;
import dev.skein.hil.environment.Gravity;
import dev.skein.hil.geometry.Vector;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.errors.OrekitException;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

/** One object's element sets, from TLEs or OMMs, flown by SGP4 from the nearest. */
final class Sgp4Ephemeris implements Ephemeris {
  private static final double STALE_DAYS = 30;

  /** The way from a set's epoch is checked after this many seconds, and at each 5% more. */
  private static final double FIRST_CHECK = 60;

  private static final double CHECK_GROWTH = 1.05;

  /** No real orbit grows by so much while one set describes it. */
  private static final double MOST_GROWTH = 1.25;

  /** The most by which the velocity may differ from the position's slope, as a part of it. */
  private static final double MOST_SLIP = 0.01;

  private record Parsed(TLE elements, Place place) {}

  private final List<Parsed> sets;
  private final Sources sources;

  Sgp4Ephemeris(List<? extends ElementSet> all, Place file, Section orbit, Sources sources) {
    this.sources = sources;
    if (all.isEmpty()) {
      throw file.error("holds no element set; is it the right file, and whole?");
    }
    sets =
        Catalogue.choose(all, orbit).stream()
            .map(set -> new Parsed(set.parse(sources), set.place()))
            .toList();
  }

  @Override
  public AbsoluteDate firstEpoch() {
    return sets.get(0).elements().getDate();
  }

  @Override
  public PVCoordinates stateAt(AbsoluteDate date, Gravity gravity) {
    Parsed nearest = Collections.min(sets, Comparator.comparingDouble(set -> days(set, date)));
    requireOrbitUntil(nearest, date);
    double age = days(nearest, date);
    if (age > STALE_DAYS) {
      sources.warn(
          nearest
              .place()
              .say(
                  "is "
                      + Math.round(age)
                      + " days from the scenario's epoch, so it is far from the truth"));
    }
    return propagator(nearest).getPVCoordinates(date, sources.almanac().eme2000());
  }

  /**
   * SGP4's drag is a polynomial in time, which takes a decayed orbit through the Earth and out
   * again. So a state that looks sound proves nothing, and the whole way to it is checked.
   */
  private void requireOrbitUntil(Parsed set, AbsoluteDate date) {
    AbsoluteDate epoch = set.elements().getDate();
    double span = date.durationFrom(epoch);
    if (1 + FastMath.cos(set.elements().getI()) == 0) {
      throw set.place().error("SGP4 is singular at an inclination of 180 degrees; use an OPM");
    }
    double seconds = 0;
    try {
      TLEPropagator sgp4 = propagator(set);
      Conic initial = conic(sgp4.getPVCoordinates(epoch));
      while (true) {
        PVCoordinates state = sgp4.getPVCoordinates(epoch.shiftedBy(seconds));
        Conic conic = conic(state);
        if (state.getPosition().getNorm() < TypedOrbit.SURFACE
            || (conic.perigeeRadius() < TypedOrbit.SURFACE
                && initial.perigeeRadius() >= TypedOrbit.SURFACE)) {
          throw lost(set, seconds < 0 ? "is inside the Earth" : "has decayed", seconds);
        }
        if (!conic.isClosed() || conic.axis() > MOST_GROWTH * initial.axis()) {
          throw lost(set, "is on no possible orbit", seconds);
        }
        if (seconds == span) {
          requireConsistent(set, sgp4, state, span);
          return;
        }
        double next = Math.max(FIRST_CHECK, Math.abs(seconds) * CHECK_GROWTH);
        seconds = Math.copySign(Math.min(next, Math.abs(span)), span);
      }
    } catch (OrekitException e) {
      throw lost(set, "has decayed or left its orbit", seconds);
    }
  }

  private static void requireConsistent(
      Parsed set, TLEPropagator sgp4, PVCoordinates state, double seconds) {
    AbsoluteDate secondLater = set.elements().getDate().shiftedBy(seconds + 1);
    Vector3D slope = sgp4.getPVCoordinates(secondLater).getPosition().subtract(state.getPosition());
    if (!(slope.distance(state.getVelocity()) < MOST_SLIP * slope.getNorm())) {
      throw lost(set, "is on no possible orbit", seconds);
    }
  }

  private static SettingsException lost(Parsed set, String fate, double seconds) {
    String when =
        seconds == 0
            ? "at this set's own epoch; check its elements"
            : String.format(
                Locale.ROOT,
                "%.1f days %s this set's epoch; choose a nearer epoch, or another set",
                Math.abs(seconds) / Constants.JULIAN_DAY,
                seconds < 0 ? "before" : "after");
    return set.place().error("by SGP4, the object " + fate + " " + when);
  }

  private TLEPropagator propagator(Parsed set) {
    return TLEPropagator.selectExtrapolator(
        set.elements(), sources.almanac().context().getFrames().getTEME());
  }

  private static Conic conic(PVCoordinates state) {
    return new Conic(
        OrbitState.of(Vector.of(state.getPosition()), Vector.of(state.getVelocity())),
        TLEPropagator.getMU());
  }

  private static double days(Parsed set, AbsoluteDate date) {
    return Math.abs(date.durationFrom(set.elements().getDate())) / Constants.JULIAN_DAY;
  }
}
