package dev.skein.hil.orbit;

import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.hil.almanac.Sources;
import dev.skein.hil.environment.Gravity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

/** One object's element sets, from a file of two-line or three-line sets. */
final class TleFile implements Ephemeris {
  private static final Pattern ELEMENT_LINE =
      Pattern.compile("[12]\\s+[0-9A-Z]\\d{0,4}[UCS]?\\s.{20,}");
  private static final int COLUMNS = 69;
  private static final double STALE_DAYS = 30;

  /** The lines of a set, the first of which is at {@code place}. */
  private record Lines(String name, String first, String second, Place place)
      implements Catalogue.Item {
    @Override
    public String id() {
      return first.substring(2, 7).strip();
    }
  }

  private final List<TLE> sets;
  private final Place place;
  private final Sources sources;

  TleFile(String text, Place file, Section orbit, Sources sources) {
    this.sources = sources;
    List<Lines> chosen = Catalogue.choose(split(text, file), orbit);
    place = chosen.get(0).place();
    sets = chosen.stream().map(this::parse).toList();
  }

  static boolean recognises(String text) {
    return text.lines().anyMatch(line -> ELEMENT_LINE.matcher(line.strip()).matches());
  }

  @Override
  public AbsoluteDate firstEpoch() {
    return sets.get(0).getDate();
  }

  /** By SGP4, from the set whose epoch is nearest. */
  @Override
  public PVCoordinates stateAt(AbsoluteDate date, Gravity gravity) {
    TLE nearest = Collections.min(sets, Comparator.comparingDouble(set -> days(set, date)));
    double age = days(nearest, date);
    if (age > STALE_DAYS) {
      sources.warn(
          place.say(
              "is "
                  + Math.round(age)
                  + " days from the scenario's epoch, so it is far from the truth"));
    }
    Frame teme = sources.almanac().context().getFrames().getTEME();
    return TLEPropagator.selectExtrapolator(nearest, teme)
        .getPVCoordinates(date, sources.almanac().eme2000());
  }

  private static double days(TLE set, AbsoluteDate date) {
    return Math.abs(date.durationFrom(set.getDate())) / Constants.JULIAN_DAY;
  }

  private static List<Lines> split(String text, Place file) {
    List<String> lines = text.lines().map(String::strip).toList();
    List<Lines> found = new ArrayList<>();
    String name = "";
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (ELEMENT_LINE.matcher(line).matches()) {
        Place place = file.atLine(i + 1);
        do {
          i++;
        } while (i < lines.size() && isBlankOrComment(lines.get(i)));
        if (!line.startsWith("1") || i == lines.size() || !lines.get(i).startsWith("2")) {
          throw place.error("is half of an element set; each needs a line 1, then a line 2");
        }
        found.add(new Lines(name, line, lines.get(i), place));
        name = "";
      } else if (!isBlankOrComment(line)) {
        name = line.replaceFirst("^0\\s+", "");
      }
    }
    return found;
  }

  private static boolean isBlankOrComment(String line) {
    return line.isEmpty() || line.startsWith("#");
  }

  private TLE parse(Lines lines) {
    String first = checked(lines.first(), lines.place());
    String second = checked(lines.second(), lines.place());
    try {
      if (TLE.isFormatOK(first, second)) {
        return new TLE(first, second, sources.almanac().scales().getUTC());
      }
    } catch (OrekitException | IllegalArgumentException e) {
      throw lines.place().error("this element set cannot be read: " + e.getMessage());
    }
    throw lines.place().error("this element set has a field out of its columns; copy it again");
  }

  /** A line with its checksum, which some tools leave off. */
  private static String checked(String line, Place place) {
    String which = "line " + line.charAt(0) + " of this element set ";
    if (line.length() != COLUMNS && line.length() != COLUMNS - 1) {
      throw place.error(
          which + "has " + line.length() + " characters, not 69; copy it again, with its spaces");
    }
    String body = line.substring(0, COLUMNS - 1);
    int sum = body.chars().map(c -> c == '-' ? 1 : Math.max(0, Character.digit(c, 10))).sum();
    String whole = body + sum % 10;
    if (!whole.startsWith(line)) {
      throw place.error(
          which
              + "fails its checksum; copy it again, or end it with "
              + sum % 10
              + " if you changed it");
    }
    return whole;
  }
}
