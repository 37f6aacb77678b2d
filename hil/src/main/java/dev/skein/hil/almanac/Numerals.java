package dev.skein.hil.almanac;

import dev.skein.fsw.api.Internal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as orbit and gravity files print them, Fortran's exponent {@code D} included. */
@Internal
public final class Numerals {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?=\\.?\\d)\\d*+\\.?(\\d*+)((?:[eEdD][+-]?\\d{1,3})?)");

  /** Past this many decimals, lost digits do no harm: 1 mm/s, in km/s. */
  private static final int ENOUGH_DECIMALS = 6;

  private Numerals() {}

  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches() && Double.isFinite(parse(text));
  }

  public static double parse(String text) {
    return Double.parseDouble(text.replace('d', 'e').replace('D', 'e'));
  }

  /** How many characters that matter a number lacks, beside another from the same writer. */
  public static int charactersLost(String text, String model) {
    Matcher number = NUMBER.matcher(text);
    Matcher whole = NUMBER.matcher(model);
    if (!number.matches() || !whole.matches()) {
      return 0;
    }
    int decimals = number.group(1).length();
    int lost = Math.max(0, whole.group(2).length() - number.group(2).length());
    if (number.group(2).isEmpty() && decimals < ENOUGH_DECIMALS) {
      lost += Math.max(0, whole.group(1).length() - decimals);
    }
    return lost;
  }
}
