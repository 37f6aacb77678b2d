package dev.skein.fsw.settings;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** How names are spelled for users, and what to say when one is misspelled. */
public final class Spelling {
  private static final int LONGEST_QUOTED = 60;
  private static final int MOST_LISTED = 24;

  private Spelling() {}

  /** {@code STAR_TRACKER} is spelled {@code star-tracker}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Names the nearest known word, and lists them all. */
  public static String unknown(String what, String word, List<String> known) {
    String problem = "unknown " + what + " " + quote(word);
    String lower = shortened(word).toLowerCase(Locale.ROOT);
    return known.stream()
        .min(Comparator.comparingInt(candidate -> unlikeness(lower, candidate)))
        .map(nearest -> problem + "; did you mean " + quote(nearest) + "?" + listing(known))
        .orElse(problem + "; none is known here");
  }

  /** A user's text made safe for a one-line message. */
  public static String quote(String text) {
    return "'" + printable(text) + "'";
  }

  /** A user's text, cut short if it is long, with nothing in it that a terminal would obey. */
  public static String printable(String text) {
    char[] characters = shortened(text).toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = Character.isISOControl(characters[i]) ? '?' : characters[i];
    }
    return new String(characters);
  }

  private static String listing(List<String> known) {
    return known.size() > MOST_LISTED ? "" : " Known: " + String.join(", ", known);
  }

  private static String shortened(String text) {
    return text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
  }

  /** A key typed without its unit is nearer than its edit distance suggests. */
  private static int unlikeness(String word, String candidate) {
    return candidate.startsWith(word + "_") ? 1 : editDistance(word, candidate);
  }

  private static int editDistance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int substitution = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(substitution, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
