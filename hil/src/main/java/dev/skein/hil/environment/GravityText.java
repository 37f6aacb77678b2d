package dev.skein.hil.environment;

import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Spelling;
import dev.skein.hil.almanac.Numerals;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A gravity file's lines, put in the narrow form that Orekit's readers take. Those refuse much that
 * the formats allow, and pass over some damage in silence. Each line keeps its number.
 */
final class GravityText {
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern INDEX = Pattern.compile("\\d{1,6}");
  private static final Pattern DATE = Pattern.compile("\\d{8}(\\.\\d+)?");
  private static final DateTimeFormatter ICGEM_DATE =
      DateTimeFormatter.ofPattern("uuuuMMdd.HHmm", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** The words that a header's keyword may have a remark after, as a number may. */
  private static final Set<String> VALUES =
      Set.of(
          "gravity_field",
          "icgem1.0",
          "icgem2.0",
          "no",
          "formal",
          "calibrated",
          "calibrated_and_formal",
          "fully_normalized",
          "unnormalized");

  private final List<String> lines;
  private final boolean unended;
  private final Place place;

  /** The index of ICGEM's end_of_head; -1 in the EGM format. */
  private final int endOfHead;

  GravityText(String text, Place place) {
    this.place = place;
    lines = text.lines().map(String::strip).toList();
    unended = !text.isEmpty() && !Character.isWhitespace(text.charAt(text.length() - 1));
    endOfHead = indexOf("end_of_head");
  }

  boolean isIcgem() {
    return endOfHead >= 0;
  }

  String forOrekit() {
    int beginOfHead = indexOf("begin_of_head");
    StringBuilder text = new StringBuilder();
    boolean begun = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (!isIcgem()) {
        begun |= INDEX.matcher(fields(line).get(0)).matches();
        text.append(begun && !isBlankOrComment(line) ? egmTerm(line) : "");
      } else if (i < endOfHead ? i > beginOfHead && isKeyword(line) : !isBlankOrComment(line)) {
        text.append(line);
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** In ICGEM 2.0, a term that changes with time has a line for each span, and no value outside. */
  void requireTermsAt(Instant epoch, int degree) {
    double now = Double.parseDouble(ICGEM_DATE.format(epoch));
    Map<String, List<String>> spans = new LinkedHashMap<>();
    List<String> covered = new ArrayList<>();
    for (String line : lines.stream().filter(line -> line.startsWith("gfct")).toList()) {
      List<String> fields = fields(line);
      List<String> span = fields.subList(Math.max(0, fields.size() - 2), fields.size());
      if (fields.size() >= 7
          && span.stream().allMatch(date -> DATE.matcher(date).matches())
          && INDEX.matcher(fields.get(1)).matches()
          && Integer.parseInt(fields.get(1)) <= degree) {
        String term = "degree " + fields.get(1) + " and order " + Spelling.printable(fields.get(2));
        spans.computeIfAbsent(term, unused -> new ArrayList<>()).addAll(span);
        if (Double.parseDouble(span.get(0)) <= now && now < Double.parseDouble(span.get(1))) {
          covered.add(term);
        }
      }
    }
    covered.forEach(spans::remove);
    for (Map.Entry<String, List<String>> term : spans.entrySet()) {
      List<String> dates = term.getValue().stream().sorted().map(GravityText::day).toList();
      throw place.error(
          "the epoch, %s, is outside the span of its term of %s, which is given from %s to %s; choose another epoch or field"
              .formatted(epoch, term.getKey(), dates.get(0), dates.get(dates.size() - 1)));
    }
  }

  /** A warning, if the file stops in a sine coefficient that is shorter than its cosine. */
  Optional<String> cutNumber() {
    List<String> fields = unended ? fields(lines.get(lines.size() - 1)) : List.of();
    int sine = isIcgem() ? 4 : 3;
    if (fields.size() != sine + 1
        || fields.get(sine - 2).equals("0")
        || Numerals.charactersLost(fields.get(sine), fields.get(sine - 1)) == 0) {
      return Optional.empty();
    }
    return Optional.of(
        place.say(
            "the last number, "
                + Spelling.quote(fields.get(sine))
                + ", may be cut short; is the file whole?"));
  }

  /** Orekit wants the two standard deviations, and passes over a line of under 15 characters. */
  private String egmTerm(String line) {
    List<String> fields = fields(line);
    if (!INDEX.matcher(fields.get(0)).matches()) {
      throw place.error(
          "cannot be read as an ICGEM or EGM gravity field: its line "
              + Spelling.quote(line)
              + " is no term");
    }
    if (fields.size() < 4) {
      throw place.error(
          "its line " + Spelling.quote(line) + " lacks a coefficient; is the file cut short?");
    }
    return fields.size() > 6 ? line : String.join(" ", fields.subList(0, 4)) + " 0.000 0.000";
  }

  /** Prose may begin with a keyword. The tide system is of no use, as no tides are flown. */
  private static boolean isKeyword(String line) {
    List<String> fields = fields(line);
    return fields.size() >= 2
        && !fields.get(0).equals("tide_system")
        && (fields.size() == 2
            || VALUES.contains(fields.get(1))
            || Numerals.isNumber(fields.get(1)));
  }

  private static boolean isBlankOrComment(String line) {
    return line.isEmpty() || line.startsWith("#");
  }

  private int indexOf(String keyword) {
    return IntStream.range(0, lines.size())
        .filter(i -> lines.get(i).startsWith(keyword))
        .findFirst()
        .orElse(-1);
  }

  private static List<String> fields(String line) {
    return List.of(SPACES.split(line, -1));
  }

  private static String day(String date) {
    return date.substring(0, 4) + "-" + date.substring(4, 6) + "-" + date.substring(6, 8);
  }
}
