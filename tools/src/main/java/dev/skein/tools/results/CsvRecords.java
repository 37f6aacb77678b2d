package dev.skein.tools.results;

import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.TextFile;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Splits a file into rows of cells by RFC 4180, whatever its encoding and line ends. */
final class CsvRecords implements Closeable {
  private static final int END = -1;
  private static final int LONGEST_ROW = 1 << 20;
  private static final int ENCODING_BYTES = 4;
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char DOS_END = 0x1A;

  /** Stands for bytes that cannot be decoded. Unicode keeps it out of all text. */
  private static final char UNDECODABLE = '\uFFFF';

  private final Place file;
  private final Reader in;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder cell = new StringBuilder();
  private int filled;
  private int position;
  private int line = 1;
  private int rowLine = 1;
  private int rowLength;

  CsvRecords(Path path) throws IOException {
    file = new Place(path.toString(), 0, "");
    if (!Files.isRegularFile(path)) {
      throw file.error("no such file; check the path");
    }
    InputStream bytes = new BufferedInputStream(Files.newInputStream(path));
    bytes.mark(ENCODING_BYTES);
    Charset charset = TextFile.charset(bytes.readNBytes(ENCODING_BYTES));
    bytes.reset();
    CharsetDecoder decoder = charset.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
    in = new InputStreamReader(bytes, decoder.replaceWith(String.valueOf(UNDECODABLE)));
    while (peek() == BYTE_ORDER_MARK) {
      position++;
    }
  }

  /** Where the last row began. */
  Place place() {
    return file.atLine(rowLine);
  }

  /** The next row's cells, with no space around them; none at the end of the file. */
  List<String> next(char delimiter) throws IOException {
    List<String> cells = new ArrayList<>();
    rowLine = line;
    rowLength = 0;
    if (peek() != END) {
      while (readCell(delimiter, cells)) {
        cell.setLength(0);
      }
      cell.setLength(0);
    }
    return cells;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Says whether another cell follows in the row. */
  private boolean readCell(char delimiter, List<String> cells) throws IOException {
    int c = read();
    for (; c != delimiter && c != '\n' && c != END; c = read()) {
      if (c == '"' && cell.toString().isBlank()) {
        readQuoted();
      } else if (c != DOS_END && c != 0) {
        cell.append(c == '\u00A0' ? ' ' : (char) c);
      }
    }
    cells.add(cell.toString().strip());
    return c == delimiter;
  }

  private void readQuoted() throws IOException {
    for (int c = read(); c != '"' || peek() == '"'; c = read()) {
      if (c == END) {
        throw place().error("opens a quotation that never closes; was the file cut short?");
      }
      cell.append((char) (c == '"' ? read() : c));
    }
  }

  /** Every kind of line end is read as a line feed. */
  private int read() throws IOException {
    if (++rowLength > LONGEST_ROW) {
      throw place().error("has a row of over " + LONGEST_ROW + " characters; is it a CSV file?");
    }
    int c = peek();
    if (c == UNDECODABLE) {
      throw place().error("is not Unicode text; save it as CSV UTF-8");
    }
    position += c == END ? 0 : 1;
    if (c == '\r') {
      position += peek() == '\n' ? 1 : 0;
      c = '\n';
    }
    line += c == '\n' ? 1 : 0;
    return c;
  }

  private int peek() throws IOException {
    if (position == filled) {
      filled = Math.max(0, in.read(buffer));
      position = 0;
    }
    return position < filled ? buffer[position] : END;
  }
}
