package dev.skein.hil.orbit;

import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Spelling;
import dev.skein.hil.almanac.Almanac;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Set;
import org.orekit.data.DataContext;
import org.orekit.errors.OrekitException;
import org.orekit.files.ccsds.definitions.CelestialBodyFrame;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateTimeComponents;
import org.orekit.time.TimeScale;
import org.orekit.time.TimeScales;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;

/** The centre, time system and frame that a CCSDS segment declares. */
final class Conventions {
  private static final IERSConventions IERS = IERSConventions.IERS_2010;

  /** The frames of date that REF_FRAME_EPOCH holds still. */
  private static final Set<String> FREEZABLE = Set.of("MOD", "TOD", "TEME");

  private final TimeScale scale;
  private final Frame frame;
  private final Frame eme2000;

  Conventions(Segment segment, Almanac almanac) {
    Segment.Value centre = segment.get("CENTER_NAME");
    if (!centre.word().equals("EARTH")) {
      throw centre
          .place()
          .error(
              "the centre is "
                  + Spelling.quote(centre.text())
                  + "; only orbits about the Earth can be flown");
    }
    eme2000 = almanac.eme2000();
    scale = scale(segment.get("TIME_SYSTEM"), almanac.scales());
    Segment.Value name = segment.get("REF_FRAME");
    Frame named = frame(name, almanac.context());
    frame =
        segment
            .find("REF_FRAME_EPOCH")
            .filter(epoch -> FREEZABLE.contains(name.word()))
            .map(epoch -> named.getFrozenFrame(eme2000, date(epoch), name.word()))
            .orElse(named);
  }

  AbsoluteDate date(Segment.Value epoch) {
    try {
      DateTimeComponents parts = DateTimeComponents.parseDateTime(epoch.word().replace(' ', 'T'));
      if (parts.getDate().getYear() < 1 || parts.getDate().getYear() >= 9999) {
        throw new IllegalArgumentException("A year that an Instant's text cannot hold");
      }
      return new AbsoluteDate(parts, scale);
    } catch (IllegalArgumentException | OrekitException e) {
      throw epoch
          .place()
          .error(
              Spelling.quote(epoch.text())
                  + " is not a time; write it as 2026-01-31T12:00:00 or 2026-031T12:00:00");
    }
  }

  /** An instant cannot lie in a leap second, so a date in one gives the midnight that ends it. */
  static Instant utc(AbsoluteDate date, TimeScales scales) {
    double second = date.getComponents(scales.getUTC()).getTime().getSecond();
    return second < 60
        ? date.toInstant(scales)
        : date.shiftedBy(1).toInstant(scales).truncatedTo(ChronoUnit.SECONDS);
  }

  TimeStampedPVCoordinates toEme2000(AbsoluteDate date, PVCoordinates state) {
    PVCoordinates inertial = frame.getTransformTo(eme2000, date).transformPVCoordinates(state);
    return new TimeStampedPVCoordinates(date, inertial.getPosition(), inertial.getVelocity());
  }

  private static TimeScale scale(Segment.Value name, TimeScales scales) {
    return switch (name.word()) {
      case "UTC" -> scales.getUTC();
      case "TAI" -> scales.getTAI();
      case "TT" -> scales.getTT();
      case "GPS" -> scales.getGPS();
      case "TDB" -> scales.getTDB();
      case "TCB" -> scales.getTCB();
      case "TCG" -> scales.getTCG();
      case "UT1" -> scales.getUT1(IERS, true);
      default -> throw unsupported("time system", name, "UTC, TAI, TT, GPS, TDB, TCB, TCG or UT1");
    };
  }

  private static Frame frame(Segment.Value name, DataContext context) {
    try {
      return switch (name.word()) {
        case "ICRF", "ICRF2", "ICRF3" -> context.getFrames().getGCRF();
        case "MOD" -> context.getFrames().getMOD(IERS);
        case "MCI" -> throw new IllegalArgumentException("A frame of Mars");
        default -> CelestialBodyFrame.parse(name.word()).getFrame(IERS, true, context);
      };
    } catch (IllegalArgumentException | OrekitException e) {
      throw unsupported("frame", name, "EME2000, GCRF, ICRF, MOD, TOD, TEME, GRC, TDR or an ITRF");
    }
  }

  private static SettingsException unsupported(String what, Segment.Value name, String known) {
    return name.place()
        .error(
            "the " + what + " " + Spelling.quote(name.text()) + " is not supported; use " + known);
  }
}
