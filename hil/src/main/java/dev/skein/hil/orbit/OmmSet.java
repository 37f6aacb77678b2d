package dev.skein.hil.orbit;

import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Spelling;
import dev.skein.hil.almanac.Sources;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.hipparchus.util.FastMath;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.time.AbsoluteDate;

/** An Orbit Mean-elements Message (CCSDS 502.0-B), in whichever form it came. */
record OmmSet(Segment segment) implements ElementSet {
  private static final Set<String> SGP4 = Set.of("SGP4", "SGP/SGP4", "SDP4", "SGP4/SDP4", "TLE");

  /** The same in every SGP4 set, so CelesTrak's JSON and CSV leave them out. */
  private static final Map<String, String> IMPLIED =
      Map.of("CENTER_NAME", "EARTH", "REF_FRAME", "TEME", "TIME_SYSTEM", "UTC");

  static List<OmmSet> of(List<Segment> segments) {
    return segments.stream().map(OmmSet::new).toList();
  }

  @Override
  public String name() {
    return segment.name();
  }

  @Override
  public String id() {
    return segment.find("NORAD_CAT_ID").map(OmmSet::whole).orElseGet(segment::id);
  }

  @Override
  public String designator() {
    return segment.designator();
  }

  @Override
  public Place place() {
    return segment.place();
  }

  @Override
  public TLE parse(Sources sources) {
    requireSgp4();
    IMPLIED.forEach(segment::putDefault);
    Segment.Value frame = segment.get("REF_FRAME");
    if (!frame.word().equals("TEME")) {
      throw frame.place().error("SGP4's elements are in TEME, not " + Spelling.quote(frame.text()));
    }
    AbsoluteDate epoch = new Conventions(segment, sources.almanac()).date(value("EPOCH", sources));
    double revolutions =
        number("MEAN_MOTION", "rev/day", n -> n > 0 && n < 20, "between 0 and 20", sources);
    double eccentricity =
        number("ECCENTRICITY", "", e -> e >= 0 && e < 1, "from 0 to under 1", sources);
    double inclination =
        number("INCLINATION", "deg", i -> i >= 0 && i <= 180, "from 0 to 180", sources);
    // SGP4 uses neither the object's identity nor the mean motion's derivatives.
    return new TLE(
        0,
        'U',
        0,
        0,
        "",
        TLE.DEFAULT,
        0,
        epoch,
        revolutions * FastMath.PI / 43_200,
        0,
        0,
        eccentricity,
        FastMath.toRadians(inclination),
        angle("ARG_OF_PERICENTER", sources),
        angle("RA_OF_ASC_NODE", sources),
        angle("MEAN_ANOMALY", sources),
        0,
        number("BSTAR", "1/ER", b -> Math.abs(b) < 1000, "within 1000 of 0", sources),
        sources.almanac().scales().getUTC());
  }

  private void requireSgp4() {
    segment
        .find("MEAN_ELEMENT_THEORY")
        .filter(theory -> !SGP4.contains(theory.word()))
        .ifPresent(
            theory -> {
              throw ElementSet.notSgp4(Spelling.quote(theory.text()), theory.place());
            });
    segment
        .find("EPHEMERIS_TYPE")
        .ifPresent(type -> ElementSet.requireSgp4(whole(type), type.place()));
  }

  /** A table that has been through a data frame prints 25544 as 25544.0. */
  private static String whole(Segment.Value value) {
    return value.word().replaceFirst("\\.0+$", "");
  }

  private double angle(String keyword, Sources sources) {
    return FastMath.toRadians(
        number(keyword, "deg", angle -> Math.abs(angle) <= 360, "from -360 to 360", sources));
  }

  private double number(
      String keyword, String unit, DoublePredicate valid, String range, Sources sources) {
    Segment.Value value = value(keyword, sources);
    if (!value.unit().isEmpty() && !value.unit().equalsIgnoreCase(unit)) {
      throw value.wrongUnit(unit.isEmpty() ? "left out" : unit);
    }
    if (!valid.test(value.number())) {
      throw value
          .place()
          .error(keyword + " is " + Spelling.quote(value.text()) + ", and must be " + range);
    }
    return value.number();
  }

  /** Publishers print as many digits as they like, so only a line's end shows a number whole. */
  private Segment.Value value(String keyword, Sources sources) {
    Segment.Value value = segment.get(keyword);
    if (value.endsFile()) {
      sources.warn(value.mayBeCut());
    }
    return value;
  }
}
