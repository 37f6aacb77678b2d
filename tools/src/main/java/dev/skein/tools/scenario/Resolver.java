package dev.skein.tools.scenario;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Shape;
import dev.skein.fsw.settings.Type;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Writes out what a scenario left unsaid, so that it flies the same from any folder, and even if a
 * default should change. Numbers get one spelling, so that equal settings compare equal as text.
 */
final class Resolver {
  private final Path folder;

  Resolver(Path folder) {
    this.folder = folder;
  }

  /** With every default written in. */
  Node.Mapping fill(Keys keys, Node.Mapping scenario) {
    return group(keys, scenario, key -> true, true);
  }

  /** Puts keys in their declared order, and fills in the chosen ones, at every depth below. */
  Node.Mapping group(Keys keys, Node.Mapping mapping, Predicate<String> chosen, boolean fillAll) {
    Map<String, Node> entries = new LinkedHashMap<>();
    for (Key<?> key : keys.all()) {
      boolean fill = fillAll || chosen.test(key.name());
      mapping
          .find(key.name())
          .or(() -> fill ? key.fallback() : Optional.empty())
          .map(node -> isPath(key) ? absolute(node) : value(key.type().shape(), node, fill))
          .ifPresent(node -> entries.put(key.name(), node));
    }
    return new Node.Mapping(entries, mapping.place());
  }

  private Node value(Shape shape, Node node, boolean fill) {
    if (shape instanceof Shape.AnyOf any) {
      List<Shape> fitting = any.options().stream().filter(option -> fits(option, node)).toList();
      return fitting.size() == 1 ? value(fitting.get(0), node, fill) : node;
    }
    if (shape instanceof Shape.Group group) {
      return group(group.keys(), Keys.asMapping(node), key -> fill, false);
    }
    if (shape instanceof Shape.ListOf of && node instanceof Node.Sequence list) {
      return new Node.Sequence(
          list.items().stream().map(i -> value(of.item(), i, fill)).toList(), node.place());
    }
    if (shape instanceof Shape.Numeric numeric) {
      String text =
          numeric.whole()
              ? Type.whole(Long.MIN_VALUE, Long.MAX_VALUE).read(node).toString()
              : Node.of(Type.number(-Double.MAX_VALUE, Double.MAX_VALUE).read(node)).text();
      return new Node.Scalar(text, node.place());
    }
    if (shape instanceof Shape.Words words && !words.choices().isEmpty()) {
      return new Node.Scalar(Type.choice(words.choices()).read(node), node.place());
    }
    return shape instanceof Shape.Flag
        ? new Node.Scalar(Type.FLAG.read(node).toString(), node.place())
        : node;
  }

  private static boolean fits(Shape shape, Node node) {
    if (shape instanceof Shape.AnyOf any) {
      return any.options().stream().anyMatch(option -> fits(option, node));
    }
    if (shape instanceof Shape.Group group) {
      return node instanceof Node.Mapping m
          && group.keys().names().containsAll(m.entries().keySet());
    }
    return shape instanceof Shape.ListOf
        ? node instanceof Node.Sequence
        : node instanceof Node.Scalar;
  }

  private static boolean isPath(Key<?> key) {
    return key.name().equals("file") || key.name().equals("orekit_data");
  }

  private Node absolute(Node path) {
    return new Node.Scalar(
        folder.resolve(Type.TEXT.read(path)).toAbsolutePath().normalize().toString(), path.place());
  }
}
