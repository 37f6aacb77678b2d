package dev.skein.hil.orbit;

import dev.skein.fsw.settings.Place;
import dev.skein.hil.almanac.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orekit.errors.OrekitException;
import org.orekit.propagation.analytical.tle.TLE;

/** A two-line element set, whose first line is at {@code place}, and the name above it. */
record TleSet(String name, String first, String second, Place place) implements ElementSet {
  private static final Pattern ELEMENT_LINE =
      Pattern.compile("[12]\\s+[0-9A-Z]\\d{0,4}[UCS]?\\s.{20,}");
  private static final int COLUMNS = 69;

  /** Where line 1 has its two fields of the form {@code -12345-6}, and its ephemeris type. */
  private static final List<Integer> EXPONENT_FIELDS = List.of(44, 53);

  private static final int TYPE_COLUMN = 62;
  private static final Pattern LONG_EXPONENT = Pattern.compile("(\\d{5})-([1-9]\\d)");

  static boolean recognises(String text) {
    return text.lines().anyMatch(line -> ELEMENT_LINE.matcher(line.strip()).matches());
  }

  /** Splits a file of two-line or three-line sets. */
  static List<TleSet> read(String text, Place file) {
    List<String> lines = text.lines().map(String::strip).toList();
    List<TleSet> found = new ArrayList<>();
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
        found.add(new TleSet(name, line, lines.get(i), place));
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

  @Override
  public String id() {
    return first.substring(2, 7).strip();
  }

  @Override
  public String designator() {
    return first.substring(9, 17).strip();
  }

  @Override
  public TLE parse(Sources sources) {
    StringBuilder body = new StringBuilder(verified(first));
    ElementSet.requireSgp4(body.substring(TYPE_COLUMN, TYPE_COLUMN + 1).strip(), place);
    for (int at : EXPONENT_FIELDS) {
      body.replace(at, at + 8, standard(body.substring(at, at + 8)));
    }
    String one = withChecksum(body.toString());
    String two = withChecksum(verified(second));
    try {
      if (TLE.isFormatOK(one, two)) {
        return new TLE(one, two, sources.almanac().scales().getUTC());
      }
    } catch (OrekitException | IllegalArgumentException e) {
      throw place.error("this element set cannot be read: " + e.getMessage());
    }
    throw place.error("this element set has a field out of its columns; copy it again");
  }

  /** Publishers also leave an exponent's plus sign blank, and give an exponent two digits. */
  private static String standard(String field) {
    Matcher tiny = LONG_EXPONENT.matcher(field);
    if (tiny.matches()) {
      String shifted = "0".repeat(Integer.parseInt(tiny.group(2)) - 9) + tiny.group(1);
      return " " + shifted.substring(0, 5) + "-9";
    }
    return field.charAt(6) == ' ' ? field.substring(0, 6) + "+" + field.charAt(7) : field;
  }

  /** A line up to its checksum, which some tools leave off. */
  private String verified(String line) {
    String which = "line " + line.charAt(0) + " of this element set ";
    if (line.length() != COLUMNS && line.length() != COLUMNS - 1) {
      throw place.error(
          which + "has " + line.length() + " characters, not 69; copy it again, with its spaces");
    }
    String body = line.substring(0, COLUMNS - 1);
    String whole = withChecksum(body);
    if (!whole.startsWith(line)) {
      throw place.error(
          which
              + "fails its checksum; copy it again, or end it with "
              + whole.charAt(COLUMNS - 1)
              + " if you changed it");
    }
    return body;
  }

  private static String withChecksum(String body) {
    return body
        + body.chars().map(c -> c == '-' ? 1 : Math.max(0, Character.digit(c, 10))).sum() % 10;
  }
}
