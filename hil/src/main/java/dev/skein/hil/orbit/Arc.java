package dev.skein.hil.orbit;

import dev.skein.fsw.settings.Place;
import dev.skein.hil.almanac.Almanac;
import dev.skein.hil.orbit.Interpolation.Estimate;
import dev.skein.hil.orbit.Interpolation.Sample;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

/** One segment's states in order of time. Interpolation never reaches outside it. */
final class Arc {
  /** Dates this near are one date: a scenario's epoch has only nine decimals. */
  private static final double SAME_TIME = 1e-8;

  private static final int LEGS_EACH_SIDE = 2;

  /** In metres. It leaves room, under the 5 m that a start is good to, for the file's rounding. */
  private static final double MOST_DOUBT = 3;

  /** Across more radians of orbit than this, the doubt itself cannot be trusted. */
  private static final double WIDEST_GAP = 0.8;

  /** No state is nearer the centre, not even one on a launch pad at the pole. */
  private static final double LEAST_RADIUS = 0.99 * TypedOrbit.SURFACE;

  private record Point(AbsoluteDate date, Segment.State state) {
    Place place() {
      return state.epoch().place();
    }

    Vector3D velocity() {
      return state.coordinates().getVelocity();
    }

    double radius() {
      return state.coordinates().getPosition().getNorm();
    }
  }

  private final Segment segment;
  private final Conventions conventions;

  /** Two at one date are the states before and after a burn. */
  private final List<Point> points = new ArrayList<>();

  private final AbsoluteDate first;
  private final AbsoluteDate last;

  Arc(Segment segment, Almanac almanac) {
    this.segment = segment;
    conventions = new Conventions(segment, almanac);
    for (Segment.State state : segment.states()) {
      points.add(new Point(conventions.date(state.epoch()), state));
    }
    if (date(0).isAfter(date(points.size() - 1))) {
      // A file that runs backward has a burn's two states backward too.
      Collections.reverse(points);
    }
    points.sort(Comparator.comparing(Point::date));
    AbsoluteDate from = date(0);
    AbsoluteDate to = date(points.size() - 1);
    first =
        segment
            .find("USEABLE_START_TIME")
            .map(conventions::date)
            .filter(from::isBefore)
            .orElse(from);
    last = segment.find("USEABLE_STOP_TIME").map(conventions::date).filter(to::isAfter).orElse(to);
  }

  /** The start of the span that the producer vouches for. */
  AbsoluteDate first() {
    return first;
  }

  AbsoluteDate last() {
    return last;
  }

  /** Whether it is an OPM's single state. */
  boolean isSnapshot() {
    return points.size() == 1 && !segment.has("START_TIME");
  }

  /** Whether it has states that the producer does not vouch for. */
  boolean isPadded() {
    return first.isAfter(date(0)) || last.isBefore(date(points.size() - 1));
  }

  /** The seconds from a date to the span; 0 within it. */
  double distanceTo(AbsoluteDate date) {
    double outside = Math.max(first.durationFrom(date), date.durationFrom(last));
    return outside < SAME_TIME ? 0 : outside;
  }

  /** In EME2000, at a date in the span. At a burn, it is the state after. */
  PVCoordinates at(AbsoluteDate date, Consumer<String> warnings) {
    int before = points.size() - 1;
    while (before > 0 && date(before).durationFrom(date) >= SAME_TIME) {
      before--;
    }
    double time = date.durationFrom(date(before));
    boolean onState = time < SAME_TIME || before == points.size() - 1;
    for (Point used : points.subList(before, before + (onState ? 1 : 2))) {
      segment.cutNumber(used.state()).ifPresent(cut -> warnings.accept(cut.mayBeCut()));
    }
    return onState ? inertial(before) : interpolate(before, time, warnings);
  }

  private PVCoordinates interpolate(int before, double time, Consumer<String> warnings) {
    Place place = points.get(before).place();
    double gap = date(before + 1).durationFrom(date(before));
    String states = "this state and the next are " + Math.round(gap) + " s apart";
    if (gap > Coast.LONGEST_DAYS * Constants.JULIAN_DAY) {
      throw place.error(states + ", too far to interpolate; choose the epoch of one");
    }
    for (Point end : points.subList(before, before + 2)) {
      if (end.radius() < LEAST_RADIUS) {
        throw end.place()
            .error(TypedOrbit.insideEarth("the position", end.radius()) + "; check its units");
      }
    }
    Estimate estimate =
        Interpolation.across(
                outward(before, -1, date(before), gap), outward(before + 1, 1, date(before), gap))
            .at(time);
    if (gap * estimate.state().getAngularVelocity().getNorm() > WIDEST_GAP) {
      warnings.accept(place.say(states + ", too far to interpolate well; choose the epoch of one"));
    } else if (!(estimate.doubt() <= MOST_DOUBT)) {
      warnings.accept(
          place.say(
              states
                  + " and gravity does not join them, so the start may be "
                  + Math.round(estimate.doubt())
                  + " m off. Is there a burn between them? Choose the epoch of one"));
    }
    return estimate.state();
  }

  /** A gap's end and states beyond it, in steps near the gap's: others would magnify errors. */
  private List<Sample> outward(int end, int direction, AbsoluteDate origin, double gap) {
    List<Sample> samples = new ArrayList<>();
    AbsoluteDate inner = date(end);
    samples.add(new Sample(inner.durationFrom(origin), inertial(end), false));
    int legs = 0;
    for (int i = end + direction;
        i >= 0 && i < points.size() && legs < LEGS_EACH_SIDE;
        i += direction) {
      double step = Math.abs(date(i).durationFrom(inner));
      if (step > Math.min(4 * gap, Constants.JULIAN_DAY) || points.get(i).radius() < LEAST_RADIUS) {
        break;
      }
      boolean pastBurn = isBurn(i - direction, i);
      if (pastBurn || step > 0.6 * gap) {
        inner = date(i);
        samples.add(new Sample(inner.durationFrom(origin), inertial(i), pastBurn));
        legs += pastBurn ? 0 : 1;
      }
    }
    return samples;
  }

  /** A state that is merely written twice, as where two files were joined, marks no burn. */
  private boolean isBurn(int one, int other) {
    return Math.abs(date(one).durationFrom(date(other))) < SAME_TIME
        && !points.get(one).velocity().equals(points.get(other).velocity());
  }

  private AbsoluteDate date(int index) {
    return points.get(index).date();
  }

  private PVCoordinates inertial(int index) {
    return conventions.toEme2000(date(index), points.get(index).state().coordinates());
  }
}
