package dev.skein.hil.orbit;

import dev.skein.hil.environment.Gravity;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

/**
 * The path across one gap of an ephemeris.
 *
 * <p>As in Encke's method, gravity carries the state before the gap, and a polynomial fits only the
 * little that the file departs from that path. So neither the step nor the eccentricity costs
 * accuracy, and a burn shows as a departure that the gaps nearby do not share.
 */
final class Interpolation {
  /**
   * A state in EME2000, at seconds from the start of the gap.
   *
   * @param pastBurn whether the file marks a burn between it and the next sample toward the gap
   */
  record Sample(double time, PVCoordinates state, boolean pastBurn) {}

  /** {@code doubt} estimates, in metres, how far the position may be from the producer's. */
  record Estimate(PVCoordinates state, double doubt) {}

  /** A departure that can move the position by fewer metres than this needs no explanation. */
  private static final double NEGLIGIBLE = 3;

  /** Paths from the two ends that come within this many metres meet. */
  private static final double MEETING = 2;

  /** In low orbit, the forces beyond J2 stay under this part of gravity. */
  private static final double FAINT = 1e-4;

  /** A departure this many times another's has another cause. */
  private static final double STANDS_OUT = 5;

  /** Between two samples: how far the second is from where gravity takes the first. */
  private record Leg(double seconds, Vector3D position, Vector3D velocity, double gravity) {
    Vector3D acceleration() {
      return velocity.scalarMultiply(1 / seconds);
    }

    /** How far the change of velocity would carry a craft in the leg's time. */
    double reach() {
      return velocity.getNorm() * seconds;
    }

    /** In metres, the most by which a cubic misses a step in velocity or position of this size. */
    double size() {
      return Math.max(4.0 / 27 * reach(), position.subtract(seconds / 2, velocity).getNorm() / 2);
    }

    boolean standsOutFrom(Leg other) {
      return size() / (seconds * seconds)
              > STANDS_OUT * other.size() / (other.seconds * other.seconds)
          || acceleration().getNorm() > STANDS_OUT * other.acceleration().getNorm();
    }

    boolean isFaint() {
      return acceleration().getNorm() < FAINT * gravity;
    }

    boolean isLike(Leg other) {
      return acceleration().distance(other.acceleration()) < acceleration().getNorm() / 2;
    }
  }

  /** The samples on one side, from the gap's end outward, and the legs between them. */
  private record Side(List<Sample> samples, List<Leg> legs) {}

  private final Coast coast;
  private final Sample start;
  private final Sample end;
  private final Leg gap;
  private final List<Side> sides;

  /** When the paths from the two ends come nearest, which is when a single impulse was given. */
  private final double meetingTime;

  private final double meetingDistance;

  private Interpolation(List<Sample> earlier, List<Sample> later, boolean oblate) {
    coast = new Coast(new Gravity(Constants.WGS84_EARTH_MU, oblate));
    start = earlier.get(0);
    end = later.get(0);
    gap = leg(start, end);
    sides = List.of(side(earlier), side(later));
    double time = end.time() / 2;
    PVCoordinates apart = apart(time);
    for (int i = 0; i < 4 && apart.getVelocity().getNormSq() > 0; i++) {
      Vector3D rate = apart.getVelocity();
      time -= apart.getPosition().dotProduct(rate) / rate.getNormSq();
      time = Math.max(0, Math.min(end.time(), time));
      apart = apart(time);
    }
    meetingTime = time;
    meetingDistance = apart.getPosition().getNorm();
  }

  /**
   * Under two-body gravity or with J2, whichever the file follows more closely. Each list runs from
   * its end of the gap outward, in steps that are not much shorter than the gap.
   */
  static Interpolation across(List<Sample> earlier, List<Sample> later) {
    Interpolation round = new Interpolation(earlier, later, false);
    Interpolation oblate = new Interpolation(earlier, later, true);
    return round.misfit() < oblate.misfit() ? round : oblate;
  }

  Estimate at(double time) {
    PVCoordinates cubic = polynomial(List.of(start, end), time);
    boolean steady = isSteady();
    if (!steady && isImpulse()) {
      // The same change of velocity, shared between the gap's two ends, is the farthest off.
      double lever =
          Math.min(time * (end.time() - meetingTime), meetingTime * (end.time() - time))
              / end.time();
      return new Estimate(coasted(time), gap.velocity().getNorm() * lever + meetingDistance);
    }
    if (steady || gap.size() < NEGLIGIBLE) {
      PVCoordinates smooth = polynomial(smoothSamples(), time);
      return new Estimate(smooth, smooth.getPosition().distance(cubic.getPosition()));
    }
    return new Estimate(cubic, 2 * gap.size());
  }

  /** Whether one force acts all along, be it nature's or a long burn's. */
  private boolean isSteady() {
    if (gap.isFaint()
        && neighbours().filter(Leg::isFaint).count() >= 2
        && !standsOut()
        && !meetsExactly()) {
      return true;
    }
    for (Side side : sides) {
      Leg inner = gap;
      for (Leg leg : side.legs()) {
        if (!inner.isLike(leg)) {
          return false;
        }
        inner = leg;
      }
    }
    return neighbours().count() >= 2;
  }

  private boolean isImpulse() {
    if (meetingDistance >= Math.min(MEETING, gap.reach() / 10)) {
      return false;
    }
    return !gap.isFaint() || (gap.size() >= NEGLIGIBLE && (standsOut() || meetsExactly()));
  }

  /** A force that turns as the craft goes round leaves the two paths farther apart than this. */
  private boolean meetsExactly() {
    return meetingDistance < gap.reach() / 1000;
  }

  private boolean standsOut() {
    return neighbours().anyMatch(gap::standsOutFrom);
  }

  private Stream<Leg> neighbours() {
    return sides.stream().flatMap(side -> side.legs().stream());
  }

  /** The gap's ends, and the samples beyond them as far as the first burn. */
  private List<Sample> smoothSamples() {
    List<Sample> samples = new ArrayList<>();
    for (Side side : sides) {
      long quiet = side.legs().stream().takeWhile(leg -> !leg.standsOutFrom(gap)).count();
      side.samples().stream().takeWhile(s -> !s.pastBurn()).limit(1 + quiet).forEach(samples::add);
    }
    return samples;
  }

  /** The velocity comes from velocities alone: a short step magnifies the positions' rounding. */
  private PVCoordinates polynomial(List<Sample> samples, double time) {
    HermiteInterpolator position = new HermiteInterpolator();
    HermiteInterpolator velocity = new HermiteInterpolator();
    for (Sample sample : samples) {
      PVCoordinates departure = new PVCoordinates(carry(start, sample.time()), sample.state());
      double[] rate = departure.getVelocity().toArray();
      position.addSamplePoint(sample.time(), departure.getPosition().toArray(), rate);
      velocity.addSamplePoint(sample.time(), rate);
    }
    PVCoordinates carried = carry(start, time);
    return new PVCoordinates(
        carried.getPosition().add(new Vector3D(position.value(time))),
        carried.getVelocity().add(new Vector3D(velocity.value(time))));
  }

  private PVCoordinates coasted(double time) {
    return carry(time < meetingTime ? start : end, time);
  }

  /** A sum of logarithms, so that a burn in one leg does not outvote the others. */
  private double misfit() {
    return FastMath.log(meetingDistance + 1e-6)
        + Stream.concat(Stream.of(gap), neighbours())
            .mapToDouble(leg -> FastMath.log(leg.velocity().getNorm() + 1e-9))
            .sum();
  }

  private Side side(List<Sample> samples) {
    List<Leg> legs = new ArrayList<>();
    for (int i = 1; i < samples.size(); i++) {
      Sample inner = samples.get(i - 1);
      Sample outer = samples.get(i);
      // A marked burn would pass for a force, and hide an unmarked one of its size in the gap.
      if (!outer.pastBurn()) {
        legs.add(inner.time() < outer.time() ? leg(inner, outer) : leg(outer, inner));
      }
    }
    return new Side(samples, legs);
  }

  private Leg leg(Sample from, Sample to) {
    PVCoordinates departure = new PVCoordinates(carry(from, to.time()), to.state());
    return new Leg(
        to.time() - from.time(),
        departure.getPosition(),
        departure.getVelocity(),
        Constants.WGS84_EARTH_MU / from.state().getPosition().getNormSq());
  }

  private PVCoordinates apart(double time) {
    return new PVCoordinates(carry(start, time), carry(end, time));
  }

  private PVCoordinates carry(Sample from, double time) {
    return coast.carry(from.state(), time - from.time());
  }
}
