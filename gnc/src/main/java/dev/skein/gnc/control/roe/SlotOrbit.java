package dev.skein.gnc.control.roe;

import dev.skein.fsw.math.Trig;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.elements.ElementDrift;
import dev.skein.gnc.elements.RelativeElements;
import dev.skein.gnc.signal.Slot;
import dev.skein.gnc.signal.Slots;

/**
 * A slot as mean relative elements. One that was given as a place, fixed or drifting, is fitted by
 * the linear map over an orbit, and again over the next, which gives the elements' rates.
 */
final class SlotOrbit {
  /** How many tolerances dl may stray by. */
  static final double DL_TOLERANCES = 3;

  private static final int SAMPLES = 6;

  /**
   * A drifting slot keeps its own period, and so slips by up to this share of its size an orbit.
   */
  private static final double SLIP = 0.02;

  final RelativeElements elements = new RelativeElements();
  private final RelativeElements rate = new RelativeElements();
  private double epoch;

  private final RelativeElements fitted = new RelativeElements();
  private final RelativeElements work = new RelativeElements();
  private final RelativeElements drifted = new RelativeElements();
  private final double[] given = new double[RelativeElements.SIZE];
  private final Slot slot = new Slot();
  private final Vec3 mapped = new Vec3();

  /** Becomes a craft's slot. Returns false, and stays as it was, if no coast comes near to that. */
  boolean follow(Slots slots, int craft, Coast coast, double tolerance) {
    if (slots.elements(craft, given)) {
      elements.set(given).da = 0;
      rate.zero();
      return true;
    }
    double period = coast.period();
    double from = coast.nextPass(coast.epoch, 0, 2 * Math.PI) - period;
    double misfit = fit(slots, craft, coast, from);
    if (misfit > tolerance + SLIP * (fitted.eccentricity() + fitted.inclination())) {
      return false;
    }
    elements.set(fitted);
    epoch = from + period / 2;
    fit(slots, craft, coast, from + period);
    rate.zero().addScaled(1 / period, fitted.subtract(elements));
    return true;
  }

  /** Writes the elements at a time, with the da that keeps dl in place, and returns them. */
  RelativeElements at(double time, ElementDrift drift, RelativeElements result) {
    result.set(elements).addScaled(time - epoch, rate);
    result.da = drift.daFor(rate.dl, result.dix);
    return result;
  }

  /** Writes a coast's elements less the slot's at a time, and returns them. */
  RelativeElements error(Coast coast, double time, RelativeElements result) {
    return coast.at(time, result).subtract(at(time, coast.drift, fitted));
  }

  /** The least tolerance that a coast is within at a time. */
  double strayed(Coast coast, double time) {
    error(coast, time, work);
    double across = Math.max(work.eccentricity(), work.inclination());
    return Math.max(Math.max(across, Math.abs(work.da)), Math.abs(work.dl) / DL_TOLERANCES);
  }

  /** Writes how far a coast's error moves in the orbit from a time, and returns that. */
  RelativeElements driftPerOrbit(Coast coast, double time, RelativeElements result) {
    return error(coast, time + coast.period(), result).subtract(error(coast, time, work));
  }

  /** The least tolerance that a burn in each half orbit can hold against the drift. */
  double tightestTolerance(Coast coast, double time) {
    driftPerOrbit(coast, time, drifted);
    // Between the burns of a pair dl runs too, which is the tighter limit.
    return Math.max(drifted.eccentricity(), drifted.inclination() / 2);
  }

  /** Fits the orbit from a time, and returns the farthest that the slot is from the fit. */
  private double fit(Slots slots, int craft, Coast coast, double from) {
    fitted.zero();
    for (int i = 0; i < SAMPLES; i++) {
      double time = from + (i + 0.5) * coast.period() / SAMPLES;
      Vec3 place = slots.at(craft, time, slot).positionLvlh;
      double sin = 2 * Trig.sin(coast.latitudeAt(time)) / SAMPLES;
      double cos = 2 * Trig.cos(coast.latitudeAt(time)) / SAMPLES;
      fitted.dl += place.y / SAMPLES;
      fitted.dex -= place.x * cos;
      fitted.dey -= place.x * sin;
      fitted.dix += place.z * sin;
      fitted.diy -= place.z * cos;
    }
    double misfit = 0;
    for (int i = 0; i < SAMPLES; i++) {
      double time = from + (i + 0.5) * coast.period() / SAMPLES;
      fitted.position(coast.latitudeAt(time), mapped);
      misfit = Math.max(misfit, mapped.distance(slots.at(craft, time, slot).positionLvlh));
    }
    return misfit;
  }
}
