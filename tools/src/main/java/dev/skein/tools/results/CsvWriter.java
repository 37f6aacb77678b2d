package dev.skein.tools.results;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes RFC 4180 rows in UTF-8, with numbers at full precision. Failures are unchecked.
 *
 * <p>Jackson's CSV generator is no faster, guards against no formula, and leaves a semicolon or a
 * tab unquoted, where a spreadsheet may split the cell and run what follows.
 */
public final class CsvWriter implements Closeable {
  private static final int FLUSH_AT = 1 << 15;
  private static final String FORMULA_STARTS = "=+-@\t\r\n";

  private final Path file;
  private final OutputStream out;
  private final StringBuilder pending = new StringBuilder();
  private boolean rowBegun;

  public CsvWriter(Path file, List<String> header) throws IOException {
    this.file = file;
    out = Files.newOutputStream(file);
    header.forEach(this::text);
    endRow();
  }

  /** The shortest digits that read back exactly, and the same ones on every JVM. */
  public CsvWriter number(double value) {
    cell().append(NumberOutput.toString(value, true));
    return this;
  }

  public CsvWriter numbers(double[] values) {
    for (double value : values) {
      number(value);
    }
    return this;
  }

  public CsvWriter whole(long value) {
    cell().append(value);
    return this;
  }

  /** Text that a spreadsheet would run as a formula gets an apostrophe in front. */
  public CsvWriter text(String value) {
    String safe = isFormula(value) ? "'" + value : value;
    boolean quote = false;
    for (int i = 0; i < safe.length(); i++) {
      quote |= ",;\"\t\r\n".indexOf(safe.charAt(i)) >= 0;
    }
    cell().append(quote ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
    return this;
  }

  public void endRow() {
    pending.append('\n');
    rowBegun = false;
    if (pending.length() >= FLUSH_AT) {
      flush();
    }
  }

  public void flush() {
    byte[] bytes = pending.toString().getBytes(StandardCharsets.UTF_8);
    pending.setLength(0);
    try {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(new IOException(file + ": " + e.getMessage(), e));
    }
  }

  @Override
  public void close() throws IOException {
    try (out) {
      flush();
    }
  }

  static boolean isFormula(String text) {
    String visible = text.stripLeading();
    return (!text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0)
        || (!visible.isEmpty() && FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0);
  }

  private StringBuilder cell() {
    if (rowBegun) {
      pending.append(',');
    }
    rowBegun = true;
    return pending;
  }
}
