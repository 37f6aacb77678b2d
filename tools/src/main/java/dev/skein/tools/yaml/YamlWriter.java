package dev.skein.tools.yaml;

import dev.skein.fsw.settings.Node;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes a tree as YAML that this and other readers take for the same values.
 *
 * <p>SnakeYAML Engine writes YAML 1.2, and leaves bare such words as {@code no} and {@code on},
 * which YAML 1.1 readers take for flags. Choosing each node's style for it would take most of this
 * class.
 */
public final class YamlWriter {
  private static final Pattern WORD = Pattern.compile("[A-Za-z_][A-Za-z0-9_-]*");
  private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+(E-?\\d+)?)?");
  private static final Pattern LOOKS_TYPED = Pattern.compile("(?i)null|y|n|yes|no|on|off");
  private static final Set<String> TEXT_KEYS = Set.of("name", "spacecraft");
  private static final int WIDEST_INLINE = 80;

  private YamlWriter() {}

  public static String write(Node.Mapping root) {
    StringBuilder out = new StringBuilder();
    entries(root, "", "", out);
    return root.entries().isEmpty() ? "{}\n" : out.toString();
  }

  /** On one line, as {@code --set} takes it. */
  public static String inline(Node node) {
    return inline("", node);
  }

  private static String inline(String key, Node node) {
    if (node instanceof Node.Sequence list) {
      return list.items().stream()
          .map(YamlWriter::inline)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    if (node instanceof Node.Mapping mapping) {
      return mapping.entries().entrySet().stream()
          .map(entry -> word(entry.getKey()) + ": " + inline(entry.getKey(), entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    String text = ((Node.Scalar) node).text();
    if (TEXT_KEYS.contains(key)) {
      return text.matches("(?i)true|false") ? quoted(text) : word(text);
    }
    // YAML 1.1 readers take an exponent with no sign for text.
    boolean unsignedExponent = text.contains("E") && !text.contains("E-");
    return NUMBER.matcher(text).matches()
        ? (unsignedExponent ? text.replace("E", "E+") : text)
        : word(text);
  }

  private static void entries(
      Node.Mapping mapping, String firstIndent, String indent, StringBuilder out) {
    String lead = firstIndent;
    for (Map.Entry<String, Node> entry : mapping.entries().entrySet()) {
      out.append(lead).append(word(entry.getKey())).append(':');
      lead = indent;
      String oneLine = inline(entry.getKey(), entry.getValue());
      if (entry.getValue() instanceof Node.Mapping inner && oneLine.length() > WIDEST_INLINE) {
        entries(inner, "\n" + indent + "  ", indent + "  ", out);
      } else if (entry.getValue() instanceof Node.Sequence list
          && oneLine.length() > WIDEST_INLINE) {
        items(list, indent + "  ", out.append('\n'));
      } else {
        out.append(' ').append(oneLine).append('\n');
      }
    }
  }

  private static void items(Node.Sequence list, String indent, StringBuilder out) {
    for (Node item : list.items()) {
      String oneLine = inline(item);
      if (item instanceof Node.Mapping inner && oneLine.length() > WIDEST_INLINE) {
        entries(inner, indent + "- ", indent + "  ", out);
      } else {
        out.append(indent).append("- ").append(oneLine).append('\n');
      }
    }
  }

  private static String word(String text) {
    return WORD.matcher(text).matches() && !LOOKS_TYPED.matcher(text).matches()
        ? text
        : quoted(text);
  }

  private static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int point : text.codePoints().toArray()) {
      if (point == '"' || point == '\\') {
        out.append('\\').appendCodePoint(point);
      } else if ((point >= ' ' && point <= '~') || Character.isLetterOrDigit(point)) {
        out.appendCodePoint(point);
      } else if (Character.isBmpCodePoint(point)) {
        out.append("\\u").append(HexFormat.of().toHexDigits((char) point));
      } else {
        out.append("\\U").append(HexFormat.of().toHexDigits(point));
      }
    }
    return out.append('"').toString();
  }
}
