package dev.skein.tools.yaml;

import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds a tree from the parser's events, so that nothing is ever typed by how it looks. */
public final class YamlReader {
  private static final int MAX_BYTES = 2 << 20;
  private static final int MAX_DEPTH = 32;

  /** Counts each use of an alias in full, which is what stops a bomb. */
  private static final int MAX_VALUES = 500_000;

  private static final Pattern FENCE = Pattern.compile("^```\\w* *$", Pattern.MULTILINE);
  private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

  /** Their values are names, and a craft may be called null. */
  private static final Set<String> NAME_KEYS = Set.of("name", "spacecraft");

  private record Anchored(Node node, int values, int depth) {}

  private final Iterator<Event> events;
  private final boolean numbered;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;
  private int deepest;

  private YamlReader(String text, boolean numbered) {
    this.numbered = numbered;
    // A buffer that holds the whole text keeps the scanner linear on very long lines.
    LoadSettings settings = LoadSettings.builder().setBufferSize(text.length() + 2).build();
    events = new Parse(settings).parseString(text).iterator();
  }

  /** Throws a {@code SettingsException} for anything that is not one YAML document. */
  public static Node read(Path file, Consumer<String> warnings) {
    return parse(TextFile.read(file, MAX_BYTES, warnings), new Place(file.toString(), 1, ""));
  }

  /** Parses text that stands at a place. If that has no line, neither will any value. */
  public static Node parse(String text, Place place) {
    // Text pasted from a web page may bring no-break spaces, or Markdown's fences.
    String plain = FENCE.matcher(text.replace('\u00A0', ' ')).replaceAll("");
    try {
      return new YamlReader(plain, place.line() > 0).document(place);
    } catch (YamlEngineException e) {
      throw SyntaxErrors.explain(e, plain, place);
    }
  }

  static boolean isNull(String plainText, String key) {
    return NULLS.contains(plainText) && !NAME_KEYS.contains(key);
  }

  private Node document(Place place) {
    Node root = null;
    while (events.hasNext()) {
      Event event = events.next();
      if (event instanceof NodeEvent
          && !(event instanceof ScalarEvent s && s.getValue().isEmpty())) {
        if (root != null) {
          throw at(place, event).error("begins a second YAML document; remove it and its ---");
        }
        root = node(event, at(place, event), 0);
      }
    }
    return root == null ? new Node.Scalar("", place) : root;
  }

  private Node node(Event event, Place place, int depth) {
    if (event instanceof AliasEvent alias) {
      Anchored target = anchors.get(alias.getAlias().getValue());
      if (target == null) {
        throw place.error("uses an alias with no anchor before it; define it with &, or quote it");
      }
      count(target.values(), depth + target.depth(), place);
      return moved(target.node(), place);
    }
    int valuesBefore = values;
    int deepestBefore = deepest;
    deepest = 0;
    count(1, depth, place);
    Node node = plainNode(event, place, depth);
    Anchored anchored = new Anchored(node, values - valuesBefore, deepest - depth);
    ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), anchored));
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private Node plainNode(Event event, Place place, int depth) {
    Optional<String> tag =
        event instanceof ScalarEvent s ? s.getTag() : ((CollectionStartEvent) event).getTag();
    if (tag.isPresent() && !tag.get().matches("tag:yaml.org,2002:(str|int|float|bool|map|seq)")) {
      throw place.error(
          "has the tag " + Spelling.quote(tag.get()) + "; remove it, or quote the text");
    }
    if (event instanceof ScalarEvent scalar) {
      return new Node.Scalar(scalar.getValue(), place);
    }
    return event.getEventId() == Event.ID.SequenceStart
        ? sequence(place, depth)
        : mapping(place, depth);
  }

  private Node sequence(Place place, int depth) {
    List<Node> items = new ArrayList<>();
    for (Event event = events.next(); event instanceof NodeEvent; event = events.next()) {
      items.add(node(event, at(place.item(items.size()), event), depth + 1));
    }
    return new Node.Sequence(items, place);
  }

  private Node mapping(Place place, int depth) {
    Map<String, Node> entries = new LinkedHashMap<>();
    Map<String, Integer> lines = new HashMap<>();
    for (Event event = events.next(); event instanceof NodeEvent; event = events.next()) {
      if (!(event instanceof ScalarEvent scalar)) {
        throw at(place, event).error("has a key that is not a word; write key: value");
      }
      String key = scalar.getValue();
      Place here = at(place.child(Spelling.printable(key)), event);
      Integer earlier = lines.put(key, here.line());
      if (earlier != null) {
        throw here.error(
            "is repeated" + (numbered ? " from line " + earlier : "") + "; give it once");
      }
      Event next = events.next();
      Node value = node(next, here, depth + 1);
      if (key.equals("<<")) {
        List<Node> merged = value instanceof Node.Sequence list ? list.items() : List.of(value);
        merged.forEach(base -> Keys.asMapping(base).entries().forEach(entries::putIfAbsent));
      } else if (next instanceof ScalarEvent word
          && word.isPlain()
          && isNull(word.getValue(), key)) {
        entries.remove(key);
      } else {
        entries.put(key, value);
      }
    }
    return new Node.Mapping(entries, place);
  }

  private void count(int more, int depth, Place place) {
    values += more;
    deepest = Math.max(deepest, depth);
    if (depth > MAX_DEPTH) {
      throw new Place(place.source(), place.line(), "")
          .error("nests deeper than the limit of " + MAX_DEPTH + " levels; check its brackets");
    }
    if (values > MAX_VALUES) {
      throw place.error(
          "with its aliases expanded, the file passes the limit of "
              + MAX_VALUES
              + " values; use fewer");
    }
  }

  private Place at(Place place, Event event) {
    return numbered
        ? event.getStartMark().map(m -> place.atLine(m.getLine() + 1)).orElse(place)
        : place;
  }

  private static Node moved(Node node, Place place) {
    if (node instanceof Node.Mapping mapping) {
      return new Node.Mapping(mapping.entries(), place);
    }
    return node instanceof Node.Sequence list
        ? new Node.Sequence(list.items(), place)
        : new Node.Scalar(((Node.Scalar) node).text(), place);
  }
}
