package dev.skein.hil.orbit;

import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import dev.skein.hil.almanac.Sources;
import dev.skein.hil.environment.Gravity;
import dev.skein.hil.geometry.Vector;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.exception.MathRuntimeException;
import org.orekit.errors.OrekitException;
import org.orekit.utils.PVCoordinates;

/** Reads a scenario's orbit files. What kind a file is shows in its text, not its name. */
final class OrbitFiles {
  private record Choice(Path file, Optional<String> object) {}

  private final Sources sources;
  private final Map<Choice, Ephemeris> read = new HashMap<>();

  OrbitFiles(Sources sources) {
    this.sources = sources;
  }

  Instant firstEpoch(Section orbit) {
    return Conventions.utc(ephemeris(orbit).firstEpoch(), sources.almanac().scales());
  }

  OrbitState state(Section orbit, Instant epoch, Gravity gravity) {
    PVCoordinates found;
    try {
      found = ephemeris(orbit).stateAt(sources.almanac().date(epoch), gravity);
    } catch (OrekitException | MathRuntimeException e) {
      throw place(orbit).error("gives no state at " + epoch + ": " + e.getMessage());
    }
    OrbitState state =
        OrbitState.of(Vector.of(found.getPosition()), Vector.of(found.getVelocity()));
    double radius = found.getPosition().getNorm();
    Conic conic = new Conic(state, gravity.mu());
    if (radius < TypedOrbit.SURFACE) {
      throw place(orbit)
          .error(TypedOrbit.insideEarth("the position", radius) + "; check its epoch and units");
    }
    if (!conic.isClosed()) {
      throw place(orbit)
          .error(
              "gives no closed orbit about the Earth; "
                  + TypedOrbit.cause(gravity.mu(), "its units must be km and km/s"));
    }
    if (conic.perigeeRadius() < TypedOrbit.SURFACE) {
      sources.warn(place(orbit).say(TypedOrbit.insideEarth("the perigee", conic.perigeeRadius())));
    }
    return state;
  }

  private Ephemeris ephemeris(Section orbit) {
    return read.computeIfAbsent(
        new Choice(sources.path(orbit, OrbitKeys.FILE), orbit.find(OrbitKeys.OBJECT)),
        choice -> parse(orbit));
  }

  private Ephemeris parse(Section orbit) {
    String text = sources.text(orbit, OrbitKeys.FILE);
    Place file = place(orbit);
    if (XmlReader.recognises(text)) {
      return messages(XmlReader.read(text, file), orbit);
    }
    if (JsonReader.recognises(text)) {
      return new Sgp4Ephemeris(OmmSet.of(JsonReader.read(text, file)), file, orbit, sources);
    }
    if (KvnReader.recognises(text)) {
      return messages(KvnReader.read(text, file), orbit);
    }
    if (CsvReader.recognises(text)) {
      return new Sgp4Ephemeris(OmmSet.of(CsvReader.read(text, file)), file, orbit, sources);
    }
    if (TleSet.recognises(text)) {
      return new Sgp4Ephemeris(TleSet.read(text, file), file, orbit, sources);
    }
    // A failed download holds the server's one line of excuse.
    throw file.error(
        "is not a TLE, OMM, OEM or OPM; "
            + text.strip()
                .lines()
                .findFirst()
                .map(line -> "it begins " + Spelling.quote(line))
                .orElse("it is empty"));
  }

  /** Where a file mixes states with mean elements, the states are the more exact. */
  private Ephemeris messages(List<Segment> segments, Section orbit) {
    return !segments.isEmpty() && segments.stream().allMatch(Segment::hasMeanElements)
        ? new Sgp4Ephemeris(OmmSet.of(segments), place(orbit), orbit, sources)
        : new CcsdsFile(segments, place(orbit), orbit, sources);
  }

  private Place place(Section orbit) {
    return new Place(sources.path(orbit, OrbitKeys.FILE).toString(), 0, "");
  }
}
