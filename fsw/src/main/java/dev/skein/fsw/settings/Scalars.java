package dev.skein.fsw.settings;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads single values. The key's type decides what text means, so quotes change nothing. */
final class Scalars {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+(_\\d{3})*(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,4})?");
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?\\.?(nan|inf|infinity)");
  private static final int LONGEST_NUMBER = 100;

  private Scalars() {}

  static String text(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return scalar.text();
    }
    throw expected("text", node);
  }

  static boolean flag(Node node) {
    String word = node instanceof Node.Scalar scalar ? scalar.text().strip() : "";
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw expected("true or false", node);
    };
  }

  static String choice(Node node, List<String> choices) {
    String word = node instanceof Node.Scalar scalar ? scalar.text().strip() : "";
    if (choices.contains(word)) {
      return word;
    }
    String plain = Normalizer.normalize(word, Normalizer.Form.NFKC);
    List<String> alike = choices.stream().filter(plain::equalsIgnoreCase).toList();
    if (alike.size() == 1) {
      return alike.get(0);
    }
    if (word.isEmpty()) {
      throw expected("one of " + String.join(", ", choices), node);
    }
    throw node.place().error(Spelling.unknown("value", word, choices));
  }

  static double number(Node node, Shape.Numeric range) {
    double value = Double.parseDouble(digits(node));
    if (range.open() ? value <= range.min() : value < range.min()) {
      throw outOfRange(node, range.open() ? "above" : "at least", Node.of(range.min()).text());
    }
    if (value > range.max()) {
      throw outOfRange(node, "at most", Node.of(range.max()).text());
    }
    return value;
  }

  static long whole(Node node, long min, long max) {
    BigDecimal value = new BigDecimal(digits(node));
    if (value.compareTo(BigDecimal.valueOf(min)) < 0) {
      throw outOfRange(node, "at least", Long.toString(min));
    }
    if (value.compareTo(BigDecimal.valueOf(max)) > 0) {
      throw outOfRange(node, "at most", Long.toString(max));
    }
    if (value.stripTrailingZeros().scale() > 0) {
      throw expected("a whole number", node);
    }
    return value.longValueExact();
  }

  static SettingsException expected(String what, Node node) {
    String found = node instanceof Node.Sequence ? "a list" : "a mapping";
    if (node instanceof Node.Scalar scalar) {
      found = scalar.text().isEmpty() ? "nothing" : Spelling.quote(scalar.text());
    }
    return node.place().error("found " + found + "; give " + what);
  }

  private static String digits(Node node) {
    // A typeset minus sign comes with numbers pasted from a paper.
    String text = node instanceof Node.Scalar s ? s.text().strip().replace('\u2212', '-') : "";
    if (NOT_FINITE.matcher(text).matches()) {
      throw expected("a finite number", node);
    }
    if (text.length() > LONGEST_NUMBER || !DECIMAL.matcher(text).matches()) {
      throw expected("a number such as 12.5 or 1e-6, with no unit and no comma", node);
    }
    return text.replace("_", "");
  }

  private static SettingsException outOfRange(Node node, String relation, String bound) {
    return node.place()
        .error(text(node) + " is out of range; it must be " + relation + " " + bound);
  }
}
