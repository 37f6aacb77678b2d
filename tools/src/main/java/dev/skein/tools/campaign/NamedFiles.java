package dev.skein.tools.campaign;

import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Type;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The paths in a scenario's tree, also those that a dispersion chooses among. */
final class NamedFiles {
  private static final Pattern PATH_KEY = Pattern.compile("(.*\\.)?(file|orekit_data)");

  private NamedFiles() {}

  static Node.Mapping moved(Node.Mapping tree, UnaryOperator<Path> move) {
    return Keys.asMapping(moved(tree, false, move));
  }

  /** With each folder replaced by the files below it, in an order that no file system changes. */
  static List<Path> in(Node.Mapping tree) throws IOException {
    List<Path> named = new ArrayList<>();
    moved(
        tree,
        path -> {
          named.add(path);
          return path;
        });
    Set<Path> files = new TreeSet<>();
    // A plugin's key may be called file and name none.
    for (Path path : named.stream().filter(Files::exists).toList()) {
      try (Stream<Path> below = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
        below.filter(Files::isRegularFile).forEach(files::add);
      }
    }
    return List.copyOf(files);
  }

  private static Node moved(Node node, boolean isPath, UnaryOperator<Path> move) {
    if (node instanceof Node.Mapping mapping) {
      Map<String, Node> entries = new LinkedHashMap<>(mapping.entries());
      entries.replaceAll(
          (key, value) -> moved(value, isPath || PATH_KEY.matcher(key).matches(), move));
      return new Node.Mapping(entries, node.place());
    }
    if (node instanceof Node.Sequence list) {
      return new Node.Sequence(
          list.items().stream().map(item -> moved(item, isPath, move)).toList(), node.place());
    }
    return isPath
        ? new Node.Scalar(move.apply(Path.of(Type.TEXT.read(node))).toString(), node.place())
        : node;
  }
}
