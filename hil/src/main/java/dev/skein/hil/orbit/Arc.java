package dev.skein.hil.orbit;

import dev.skein.hil.almanac.Almanac;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.CartesianDerivativesFilter;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinatesHermiteInterpolator;

/** One segment's states in order of time. Interpolation never reaches outside it. */
final class Arc {
  /** Dates this near are one date: a scenario's epoch has only nine decimals. */
  private static final double SAME_TIME = 1e-8;

  private static final int POINTS_EACH_SIDE = 3;

  private final Segment segment;
  private final Conventions conventions;
  private final NavigableMap<AbsoluteDate, PVCoordinates> states = new TreeMap<>();

  Arc(Segment segment, Almanac almanac) {
    this.segment = segment;
    conventions = new Conventions(segment, almanac);
    for (Segment.State state : segment.states()) {
      states.putIfAbsent(conventions.date(state.epoch()), state.coordinates());
    }
  }

  AbsoluteDate first() {
    return states.firstKey();
  }

  AbsoluteDate last() {
    return states.lastKey();
  }

  /** Whether it is an OPM's single state. */
  boolean isSnapshot() {
    return states.size() == 1 && !segment.has("START_TIME");
  }

  boolean spans(AbsoluteDate date) {
    return within(first(), date, last());
  }

  /** Whether the producer vouches for the states about a date. */
  boolean isUseableAt(AbsoluteDate date) {
    return spans(date)
        && within(
            segment.find("USEABLE_START_TIME").map(conventions::date).orElse(first()),
            date,
            segment.find("USEABLE_STOP_TIME").map(conventions::date).orElse(last()));
  }

  /** The seconds between the states on either side of a date in the span; 0 on a state. */
  double gapAt(AbsoluteDate date) {
    return after(date).durationFrom(before(date));
  }

  /** In EME2000, at a date in the span, by Hermite's polynomial through up to six states. */
  PVCoordinates at(AbsoluteDate date) {
    if (gapAt(date) <= 0) {
      return inertial(before(date));
    }
    List<TimeStampedPVCoordinates> sample =
        Stream.concat(
                states.headMap(date, true).descendingKeySet().stream().limit(POINTS_EACH_SIDE),
                states.tailMap(date, false).keySet().stream().limit(POINTS_EACH_SIDE))
            .sorted()
            .map(this::inertial)
            .toList();
    return new TimeStampedPVCoordinatesHermiteInterpolator(
            sample.size(), CartesianDerivativesFilter.USE_PV)
        .interpolate(date, sample);
  }

  private AbsoluteDate before(AbsoluteDate date) {
    return Objects.requireNonNull(states.floorKey(date.shiftedBy(SAME_TIME)));
  }

  private AbsoluteDate after(AbsoluteDate date) {
    return Objects.requireNonNull(states.ceilingKey(date.shiftedBy(-SAME_TIME)));
  }

  private TimeStampedPVCoordinates inertial(AbsoluteDate date) {
    return conventions.toEme2000(date, Objects.requireNonNull(states.get(date)));
  }

  private static boolean within(AbsoluteDate from, AbsoluteDate date, AbsoluteDate to) {
    return date.durationFrom(from) > -SAME_TIME && to.durationFrom(date) > -SAME_TIME;
  }
}
