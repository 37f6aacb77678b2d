package dev.skein.hil.orbit;

import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.hil.almanac.Sources;
import dev.skein.hil.environment.Gravity;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

/** One object's states, from an OEM or an OPM. */
final class CcsdsFile implements Ephemeris {
  private final List<Arc> arcs;
  private final Place file;
  private final Sources sources;

  CcsdsFile(List<Segment> segments, Place file, Section orbit, Sources sources) {
    this.file = file;
    this.sources = sources;
    List<Segment> filled =
        segments.stream().filter(segment -> !segment.states().isEmpty()).toList();
    if (filled.isEmpty()) {
      throw file.error("holds no OEM or OPM state, and no OMM; is it the right file, and whole?");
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
    // Where segments meet, the later one has the state after the burn.
    Arc nearest =
        arcs.stream()
            .sorted(
                Comparator.comparingDouble((Arc arc) -> -arc.distanceTo(date))
                    .thenComparing(Arc::first))
            .toList()
            .get(arcs.size() - 1);
    if (nearest.distanceTo(date) == 0) {
      return nearest.at(date, sources::warn);
    }
    if (nearest.isSnapshot()) {
      return coast(nearest, date, gravity);
    }
    throw file.error(
        "has no state for the scenario's epoch, %s; its nearest segment %s from %s to %s. Choose an epoch in it, or leave epoch out"
            .formatted(
                utc(date),
                nearest.isPadded() ? "is useable only" : "runs",
                utc(nearest.first()),
                utc(nearest.last())));
  }

  private PVCoordinates coast(Arc snapshot, AbsoluteDate date, Gravity gravity) {
    double seconds = date.durationFrom(snapshot.first());
    if (Math.abs(seconds) > Coast.LONGEST_DAYS * Constants.JULIAN_DAY) {
      throw file.error(
          "its state of %s is more than %s days from the scenario's epoch; choose a nearer epoch, or leave epoch out"
              .formatted(utc(snapshot.first()), Coast.LONGEST_DAYS));
    }
    return new Coast(gravity).carry(snapshot.at(snapshot.first(), sources::warn), seconds);
  }

  private Instant utc(AbsoluteDate date) {
    return Conventions.utc(date, sources.almanac().scales());
  }
}
