package dev.skein.tools.results;

import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Spelling;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Streams what {@link CsvWriter} wrote, also after a spreadsheet has saved it again: with another
 * delimiter, encoding, decimal mark or order of columns, with empty rows, or under a title. What
 * cannot be read for certain is a {@code SettingsException} that names the line.
 */
public final class CsvReader implements Closeable {
  private static final char[] DELIMITERS = {',', ';', '\t', '|'};
  private static final int MOST_ROWS_ABOVE_HEADER = 20;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?((\\d+[.,]?\\d*+|[.,]\\d+)([eE][-+]?\\d+)?|Infinity)|NaN");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final int LONGEST_NUMBER = 400;

  /** {@code places} holds, for each wanted column, where it stands in a row. */
  private record Header(char delimiter, int row, int width, int[] places) {}

  private final CsvRecords records;
  private final List<String> columns;
  private final Header header;
  private List<String> cells = List.of();
  private final BitSet marksSeen = new BitSet();
  private boolean sawDoubtfulMark;

  /** The accessors take an index into {@code columns}. Other columns in the file are ignored. */
  public CsvReader(Path file, List<String> columns) throws IOException {
    this.columns = List.copyOf(columns);
    header = findHeader(file, columns);
    records = new CsvRecords(file);
    for (int row = 0; row <= header.row; row++) {
      records.next(header.delimiter);
    }
  }

  /** Moves to the next row that is not empty, and says whether there is one. */
  public boolean next() throws IOException {
    do {
      cells = records.next(header.delimiter);
    } while (!cells.isEmpty() && width(cells) == 0);
    if (width(cells) > header.width) {
      throw records
          .place()
          .error("has more cells than the header; save it with a point as the decimal mark");
    }
    return !cells.isEmpty();
  }

  /** Without the apostrophe that kept it from being a formula. */
  public String text(int column) {
    return unguarded(cell(column));
  }

  private static String unguarded(String cell) {
    return cell.startsWith("'") && CsvWriter.isFormula(cell.substring(1))
        ? cell.substring(1)
        : cell;
  }

  public double number(int column) {
    String cell = cell(column).replace('\u2212', '-');
    if (cell.length() > LONGEST_NUMBER || !NUMBER.matcher(cell).matches()) {
      throw place(column)
          .error(Spelling.quote(cell) + " is not a number; give the column the General format");
    }
    if (leavesMarksInDoubt(cell)) {
      throw place(column)
          .error(
              "the numbers up to "
                  + Spelling.quote(cell)
                  + " use both points and commas; save them with no thousands separator");
    }
    return Double.parseDouble(cell.replace(',', '.'));
  }

  /** The numbers from one column to the last, with NaN for an empty cell. */
  public double[] numbersFrom(int first) {
    double[] values = new double[columns.size() - first];
    Arrays.setAll(values, i -> cell(first + i).isEmpty() ? Double.NaN : number(first + i));
    return values;
  }

  public Place place(int column) {
    return records.place().child(columns.get(column));
  }

  @Override
  public void close() throws IOException {
    records.close();
  }

  /** 1.234 may mean a thousand and more, if another of the file's numbers has a comma. */
  private boolean leavesMarksInDoubt(String number) {
    int at = Math.max(number.indexOf('.'), number.indexOf(','));
    if (at >= 0) {
      marksSeen.set(number.charAt(at));
      sawDoubtfulMark |= MAYBE_THOUSANDS.matcher(number).matches();
    }
    return marksSeen.cardinality() > 1 && sawDoubtfulMark;
  }

  private String cell(int column) {
    if (header.places[column] >= cells.size()) {
      throw place(column).error("is missing from this row; was the file cut short?");
    }
    return cells.get(header.places[column]);
  }

  /** The header is the first row that, split at one of the delimiters, names every column. */
  private static Header findHeader(Path file, List<String> columns) throws IOException {
    List<String> fewestMissing = columns;
    // Case counts only where it alone tells two columns apart, as with Q and q.
    Set<String> seen = new HashSet<>();
    List<String> alike =
        columns.stream().map(CsvReader::canonical).filter(c -> !seen.add(c)).toList();
    for (char delimiter : DELIMITERS) {
      try (CsvRecords top = new CsvRecords(file)) {
        for (int row = 0; row <= MOST_ROWS_ABOVE_HEADER; row++) {
          List<String> names = top.next(delimiter).stream().map(CsvReader::unguarded).toList();
          List<String> loose = names.stream().map(CsvReader::canonical).toList();
          int[] places =
              columns.stream()
                  .mapToInt(
                      c ->
                          alike.contains(canonical(c))
                              ? place(c, names)
                              : place(canonical(c), loose))
                  .toArray();
          List<String> missing =
              IntStream.range(0, places.length)
                  .filter(i -> places[i] < 0)
                  .mapToObj(columns::get)
                  .toList();
          if (missing.isEmpty()) {
            return new Header(delimiter, row, width(names), places);
          }
          fewestMissing = missing.size() < fewestMissing.size() ? missing : fewestMissing;
        }
      }
    }
    throw new Place(file.toString(), 0, "")
        .error(
            "needs a header row with one column named "
                + fewestMissing.get(0)
                + "; restore it, and save the file as CSV");
  }

  /** Negative if the column is absent, or there twice. */
  private static int place(String column, List<String> names) {
    int first = names.indexOf(column);
    return first == names.lastIndexOf(column) ? first : -1;
  }

  private static String canonical(String name) {
    return name.toLowerCase(Locale.ROOT).replace(' ', '_');
  }

  /** Not counting empty cells at the end. */
  private static int width(List<String> row) {
    int width = row.size();
    while (width > 0 && row.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
