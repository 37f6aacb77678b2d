package dev.skein.hil.orbit;

import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.hil.almanac.Sources;
import dev.skein.hil.environment.Gravity;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

/** One object's states, from an OEM or an OPM. */
final class CcsdsFile implements Ephemeris {
  private static final int LONGEST_COAST_DAYS = 30;

  /** Between states farther apart than this many radians of orbit, errors grow past metres. */
  private static final double WIDEST_GAP = 0.8;

  private final List<Arc> arcs;
  private final Place file;
  private final Sources sources;

  CcsdsFile(List<Segment> segments, Place file, Section orbit, Sources sources) {
    this.file = file;
    this.sources = sources;
    List<Segment> filled =
        segments.stream().filter(segment -> !segment.states().isEmpty()).toList();
    if (filled.isEmpty()) {
      throw file.error("holds no OEM or OPM state; is it the right file, and whole?");
    }
    List<Segment> chosen = Catalogue.choose(filled, orbit);
    arcs = chosen.stream().map(segment -> new Arc(segment, sources.almanac())).toList();
    if (chosen.stream().anyMatch(segment -> segment.has("MAN_EPOCH_IGNITION"))) {
      sources.warn(file.say("its manoeuvres are not flown; only its state is used"));
    }
  }

  @Override
  public AbsoluteDate firstEpoch() {
    return arcs.get(0).first();
  }

  @Override
  public PVCoordinates stateAt(AbsoluteDate date, Gravity gravity) {
    Optional<Arc> spanning =
        arcs.stream()
            .filter(arc -> arc.isUseableAt(date))
            .findFirst()
            .or(() -> arcs.stream().filter(arc -> arc.spans(date)).findFirst());
    if (spanning.isPresent()) {
      return interpolate(spanning.get(), date);
    }
    Arc nearest =
        Collections.min(
            arcs, Comparator.comparingDouble(arc -> Math.abs(date.durationFrom(arc.first()))));
    if (nearest.isSnapshot()) {
      return coast(nearest, date, gravity);
    }
    throw file.error(
        "has no state for the scenario's epoch, %s; its nearest segment runs from %s to %s. Choose an epoch in it, or leave epoch out"
            .formatted(utc(date), utc(nearest.first()), utc(nearest.last())));
  }

  private PVCoordinates interpolate(Arc arc, AbsoluteDate date) {
    PVCoordinates state = arc.at(date);
    double gap = arc.gapAt(date);
    if (gap * state.getAngularVelocity().getNorm() > WIDEST_GAP) {
      sources.warn(
          file.say(
              "its states are "
                  + Math.round(gap)
                  + " s apart, too far to interpolate well; choose the epoch of one"));
    }
    return state;
  }

  private PVCoordinates coast(Arc snapshot, AbsoluteDate date, Gravity gravity) {
    double seconds = date.durationFrom(snapshot.first());
    if (Math.abs(seconds) > LONGEST_COAST_DAYS * Constants.JULIAN_DAY) {
      throw file.error(
          "its state of %s is more than %s days from the scenario's epoch; choose a nearer epoch, or leave epoch out"
              .formatted(utc(snapshot.first()), LONGEST_COAST_DAYS));
    }
    return new Coast(gravity).carry(snapshot.at(snapshot.first()), seconds);
  }

  private Instant utc(AbsoluteDate date) {
    return date.toInstant(sources.almanac().scales());
  }
}
