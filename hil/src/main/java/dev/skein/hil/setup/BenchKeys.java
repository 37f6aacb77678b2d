package dev.skein.hil.setup;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.RunKeys;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import dev.skein.hil.device.CrosslinkSettings;
import dev.skein.hil.environment.Environment;
import dev.skein.hil.external.Attachments;
import dev.skein.hil.fault.FaultReader;
import dev.skein.hil.orbit.OrbitKeys;
import dev.skein.hil.scoring.ScoringSettings;
import dev.skein.sensors.formation.RelativeOrbit;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Pattern;

/** The scenario keys that the bench reads. */
public final class BenchKeys {
  private static final double LONGEST_RUN = 1e8;
  private static final Pattern ZONED = Pattern.compile(".*T.*(Z|[+-]\\d\\d(:\\d\\d)?)");

  public static final Key<Long> SEED = RunKeys.SEED;
  public static final Key<Instant> EPOCH =
      Key.of(
          "epoch",
          new Type<>(Type.TEXT.shape(), BenchKeys::instant),
          "UTC at time 0. By default an orbit file's first epoch, or else 2026-01-01T00:00:00Z.");
  public static final Key<Double> DURATION = RunKeys.DURATION;
  public static final Key<Double> OUTPUT_PERIOD =
      Key.of(
          "output_period_s",
          Type.positive(LONGEST_RUN),
          "Time between rows of truth.csv; 1 s by default.");

  /** Its keys come from the plugins at hand. */
  @Internal
  public static final Key<Node.Mapping> DEVICES =
      Key.of(
          "devices",
          Type.ANY.map(Keys::asMapping),
          "Devices from plugins, by name; for the bench alone.");

  /** At the top of a scenario. */
  public static final Keys TOP =
      Keys.of(
          SEED,
          EPOCH,
          DURATION,
          OUTPUT_PERIOD,
          OrbitKeys.ORBIT,
          Environment.KEY,
          CrosslinkSettings.KEY,
          FaultReader.KEY,
          ScoringSettings.KEY,
          Attachments.KEY,
          DEVICES);

  /** In each spacecraft: where and how it starts. */
  public static final Keys SPACECRAFT = StartReader.KEYS;

  @Internal public static final Key<RelativeOrbit> START_ORBIT = StartReader.ELEMENTS;

  private BenchKeys() {}

  /** ISO 8601, as YAML writes it too. A time with no zone is UTC, and a date alone is midnight. */
  private static Instant instant(Node node) {
    String written = Type.TEXT.read(node);
    String text =
        written
            .strip()
            .toUpperCase(Locale.ROOT)
            .replaceFirst("UTC$", "Z")
            .replaceFirst("^(\\S{10}) +", "$1T")
            .replace(" ", "")
            .replaceFirst("(T.*[+-]\\d\\d)(\\d\\d)$", "$1:$2");
    try {
      OffsetDateTime time =
          ZONED.matcher(text).matches()
              ? OffsetDateTime.parse(text)
              : (text.contains("T")
                      ? LocalDateTime.parse(text)
                      : LocalDate.parse(text).atStartOfDay())
                  .atOffset(ZoneOffset.UTC);
      if (time.getYear() < 1957 || time.getYear() > 2200) {
        throw node.place().error("is out of range; give a year from 1957 to 2200");
      }
      return time.toInstant();
    } catch (DateTimeException e) {
      throw node.place()
          .error(Spelling.quote(written) + " is not a time; write it as 2026-01-01T00:00:00Z");
    }
  }
}
