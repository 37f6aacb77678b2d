package dev.skein.hil.orbit;

import dev.skein.hil.almanac.Almanac;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateTimeComponents;
import org.orekit.time.TimeScale;

/** Writes trajectories as CCSDS Orbit Ephemeris Messages (502.0-B-2) in KVN, EME2000 and UTC. */
public final class OemWriter {

  private static final String HEAD =
      """
      CCSDS_OEM_VERS = 2.0
      COMMENT Simulated: the true trajectory on Skein's bench
      CREATION_DATE = %s
      ORIGINATOR = SKEIN

      META_START
      OBJECT_NAME = %s
      OBJECT_ID = UNKNOWN
      CENTER_NAME = EARTH
      REF_FRAME = EME2000
      TIME_SYSTEM = UTC
      START_TIME = %s
      STOP_TIME = %s
      META_STOP

      """;

  private final Almanac almanac = new Almanac(Optional.empty());
  private final TimeScale utc = almanac.scales().getUTC();
  private final AbsoluteDate epoch;

  /** Times are then given in seconds from this epoch. */
  public OemWriter(Instant epoch) {
    this.epoch = almanac.date(epoch);
  }

  public String head(String object, Instant created, double first, double last) {
    return HEAD.formatted(text(almanac.date(created)), object, text(at(first)), text(at(last)));
  }

  /** One line, from a position and velocity in SI units. */
  public String state(double time, double[] state) {
    StringBuilder line = new StringBuilder(text(at(time)));
    for (double value : state) {
      // The standard allows a number 16 digits, which resolve a nanometre in low orbit.
      line.append(String.format(Locale.ROOT, " %.15e", value / 1000));
    }
    return line.append('\n').toString();
  }

  private AbsoluteDate at(double time) {
    return epoch.shiftedBy(time);
  }

  /** To a picosecond, so that a cycle of a third of a second costs no precision. */
  private String text(AbsoluteDate date) {
    DateTimeComponents components = date.getComponents(utc);
    return components.toStringWithoutUtcOffset(utc.minuteDuration(date), 12);
  }
}
