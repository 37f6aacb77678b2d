package dev.skein.hil.orbit;

import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Spelling;
import dev.skein.hil.almanac.Numerals;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits an OEM, OPM or OMM in keyword-value notation (CCSDS 502.0-B) into segments. */
final class KvnReader {
  private static final Pattern VERSION =
      Pattern.compile(
          "^\\h*CCSDS_O[EPM]M_VERS\\b(?![ \"]*[,;|]|\\t\\p{Alpha})",
          Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
  private static final Pattern SPACES = Pattern.compile("\\s+");

  /** An epoch and a state, and perhaps an acceleration. */
  private static final Set<Integer> FIELD_COUNTS = Set.of(7, 10);

  private final List<Segment> segments = new ArrayList<>();
  private @Nullable Segment segment;
  private boolean begun;
  private boolean inCovariance;

  private KvnReader() {}

  static boolean recognises(String text) {
    return VERSION.matcher(text).find();
  }

  static List<Segment> read(String text, Place file) {
    KvnReader reader = new KvnReader();
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next().strip();
      reader.take(line, file.atLine(++number), !lines.hasNext() && text.endsWith(line));
    }
    for (Segment segment : reader.segments) {
      if (!segment.hasMeanElements() && segment.states().isEmpty() && !segment.has("START_TIME")) {
        segment.takeState();
      }
    }
    return reader.segments;
  }

  /** Whatever stands above the version line, such as a title, is passed over. */
  private void take(String line, Place place, boolean endsFile) {
    int equals = line.indexOf('=');
    String keyword =
        (equals < 0 ? line : line.substring(0, equals)).strip().toUpperCase(Locale.ROOT);
    begun |= keyword.startsWith("CCSDS_");
    if (!begun || line.isEmpty() || keyword.startsWith("COMMENT") || line.startsWith("#")) {
      return;
    }
    switch (keyword) {
      case "CCSDS_OEM_VERS" -> segment = null;
      case "CCSDS_OPM_VERS" -> begin(Segment.ofStates(place));
      case "CCSDS_OMM_VERS" -> begin(Segment.ofMeanElements(place));
      case "META_START" -> {
        // Some tools mark an OPM's or OMM's metadata too, and its segment has begun already.
        if (segment == null || segment.has("REF_FRAME")) {
          begin(Segment.ofStates(place));
        }
      }
      case "META_STOP", "COVARIANCE_STOP" -> inCovariance = false;
      case "COVARIANCE_START" -> inCovariance = true;
      default -> {
        if (inCovariance) {
          return;
        }
        if (equals < 0) {
          takeState(line, place, endsFile);
        } else if (segment != null) {
          segment.put(keyword, value(line.substring(equals + 1).strip(), place, endsFile));
        }
      }
    }
  }

  private void begin(Segment next) {
    segment = next;
    segments.add(next);
  }

  private void takeState(String line, Place place, boolean endsFile) {
    String[] fields = SPACES.split(line, -1);
    if (segment == null || !FIELD_COUNTS.contains(fields.length)) {
      throw place.error(
          Spelling.quote(line)
              + " is neither KEYWORD = value nor, below META_STOP, an epoch and six numbers;"
              + " mend or remove the line");
    }
    List<Segment.Value> values = new ArrayList<>();
    for (int i = 0; i < fields.length; i++) {
      values.add(new Segment.Value(fields[i], "", place, endsFile && i == fields.length - 1));
    }
    segment.addState(values);
  }

  /** Only a number has a unit: brackets after a name are part of it. */
  private static Segment.Value value(String text, Place place, boolean endsFile) {
    int bracket = text.lastIndexOf('[');
    String number = text.substring(0, Math.max(0, bracket)).strip();
    if (!text.endsWith("]") || !Numerals.isNumber(number)) {
      return new Segment.Value(text, "", place, endsFile);
    }
    String unit = text.substring(bracket + 1, text.length() - 1).strip();
    return new Segment.Value(number, unit, place, false);
  }
}
