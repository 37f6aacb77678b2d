package dev.skein.tools.dispersion;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * The value that one run gives one setting.
 *
 * @param assignment as {@code --set} takes it
 */
public record Draw(String assignment, List<Cell> cells) {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

  /** One column's share of a value. A vector has a column for each element. */
  public record Cell(String column, String text) {
    public OptionalDouble number() {
      return NUMBER.matcher(text).matches()
          ? OptionalDouble.of(Double.parseDouble(text))
          : OptionalDouble.empty();
    }
  }
}
