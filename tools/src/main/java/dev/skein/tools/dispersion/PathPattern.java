package dev.skein.tools.dispersion;

import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.tools.yaml.SettingPath;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A setting's path, in which {@code *} stands for each item of a list in turn. */
record PathPattern(String text, Place place) {
  private static final Pattern WILDCARD = Pattern.compile("(\\.\\*|\\[\\*\\])(?=[.\\[]|$)");
  private static final Set<String> FIXED = Set.of("format", "seed", "dispersions");

  /** {@code place} is where the path stands as a key. */
  static PathPattern parse(String text, Place place) {
    SettingPath.parse(WILDCARD.matcher(text).replaceAll(".0"), place);
    if (FIXED.contains(text.split("[.\\[]", -1)[0])) {
      throw place.error("cannot be dispersed; remove it. Each run has a seed of its own already");
    }
    return new PathPattern(text, place);
  }

  List<SettingPath> expand(Node.Mapping scenario) {
    Matcher wildcard = WILDCARD.matcher(text);
    if (!wildcard.find()) {
      return List.of(SettingPath.parse(text, place));
    }
    String head = text.substring(0, wildcard.start());
    String tail = text.substring(wildcard.end());
    Node found = SettingPath.parse(head, place).find(scenario).orElse(Node.Mapping.EMPTY);
    if (!(found instanceof Node.Sequence list)) {
      throw place.error("* stands for each item of a list, and the scenario has no list " + head);
    }
    return IntStream.range(0, list.items().size())
        .mapToObj(i -> new PathPattern(head + step(list.items().get(i), i) + tail, place))
        .flatMap(pattern -> pattern.expand(scenario).stream())
        .toList();
  }

  /** An item goes by its name, unless that would be taken for a number in the list. */
  private static String step(Node item, int index) {
    return item instanceof Node.Mapping mapping
            && mapping.find("name").orElse(item) instanceof Node.Scalar name
            && !name.text().matches("\\d+")
        ? "." + name.text()
        : "[" + index + "]";
  }
}
