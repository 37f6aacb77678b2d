package dev.skein.hil.orbit;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Spelling;
import dev.skein.hil.almanac.Numerals;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits OMMs in CSV into segments: a header of keywords, then a row for each. */
final class CsvReader {
  /** The header's cell that every OMM has, with the separator before it or else after it. */
  private static final Pattern MARK =
      Pattern.compile(
          "([,;\t|])[ \"]{0,40}+MEAN_MOTION[ \"]*+(?:\\1|$)|^[ \"]{0,40}+MEAN_MOTION[ \"]*+([,;\t|])",
          Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);

  /** The header is within so many characters of the top. */
  private static final int HEAD = 10_000;

  private CsvReader() {}

  static boolean recognises(String text) {
    return mark(text).find();
  }

  private static Matcher mark(String text) {
    return MARK.matcher(text).region(0, Math.min(HEAD, text.length()));
  }

  /** Whatever stands above the header, such as a title, is passed over. */
  static List<Segment> read(String text, Place file) {
    Matcher mark = mark(text);
    if (!mark.find()) {
      return List.of();
    }
    char separator = mark.group(mark.group(1) == null ? 2 : 1).charAt(0);
    int top = text.lastIndexOf('\n', mark.start()) + 1;
    int above = (int) text.substring(0, top).lines().count();
    List<Segment> segments = new ArrayList<>();
    try (CsvParser csv = new CsvFactory().createParser(text.substring(top))) {
      csv.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
      csv.enable(CsvParser.Feature.TRIM_SPACES);
      csv.nextToken();
      List<String> header = keywords(row(csv));
      int lastLine = text.endsWith("\n") ? 0 : (int) text.lines().count();
      while (csv.nextToken() == JsonToken.START_ARRAY) {
        Place place = file.atLine(above + csv.currentLocation().getLineNr());
        List<String> cells = row(csv);
        if (!isPassedOver(cells, header)) {
          segments.add(segment(header, cells, separator, place, place.line() == lastLine));
        }
      }
    } catch (JsonProcessingException e) {
      throw file.atLine(e.getLocation() == null ? 0 : above + e.getLocation().getLineNr())
          .error("is not well-formed CSV: " + Spelling.printable(e.getOriginalMessage()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return segments;
  }

  /** An empty row, a comment, or the header again where two files were joined. */
  private static boolean isPassedOver(List<String> cells, List<String> header) {
    return cells.stream().allMatch(String::isEmpty)
        || (cells.size() < header.size() && cells.get(0).startsWith("#"))
        || keywords(cells).equals(header);
  }

  private static Segment segment(
      List<String> header, List<String> cells, char separator, Place place, boolean endsFile) {
    if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())
        || header.stream().skip(cells.size()).anyMatch(keyword -> !keyword.isEmpty())) {
      throw place.error(
          "has %s cells, and the header %s; is it cut short, or does a cell lack its quotes?"
              .formatted(cells.size(), header.size()));
    }
    Segment segment = Segment.ofMeanElements(place);
    for (int i = 0; i < Math.min(header.size(), cells.size()); i++) {
      // No element reaches 1000, so a comma in one can only be a decimal mark.
      String pointed = cells.get(i).replace(',', '.');
      String text = separator != ',' && Numerals.isNumber(pointed) ? pointed : cells.get(i);
      segment.put(
          header.get(i), new Segment.Value(text, "", place, endsFile && i == cells.size() - 1));
    }
    return segment;
  }

  private static List<String> keywords(List<String> cells) {
    return cells.stream().map(cell -> cell.toUpperCase(Locale.ROOT)).toList();
  }

  private static List<String> row(CsvParser csv) throws IOException {
    List<String> cells = new ArrayList<>();
    while (csv.nextToken() == JsonToken.VALUE_STRING) {
      cells.add(csv.getText().strip());
    }
    return cells;
  }
}
