package dev.skein.tools.yaml;

import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A way down a tree, such as {@code control.feedback}, {@code spacecraft[1].slot_m[0]} or {@code
 * spacecraft.left.slot_m}. An item of a list is chosen by its {@code name}, or by its number from
 * 0.
 */
public record SettingPath(List<String> steps, Place place) {
  private static final Pattern FORM = Pattern.compile("[\\w-]+(\\.[\\w-]+|\\[[\\w-]+\\])*");
  private static final int LONGEST = 200;

  /** Parses a path that the user wrote at a place, such as the option {@code --set}. */
  public static SettingPath parse(String text, Place writtenAt) {
    if (text.length() > LONGEST || !FORM.matcher(text).matches()) {
      throw writtenAt.error(
          Spelling.quote(text)
              + " is not a path; write it like control.start_s or spacecraft[1].slot_m");
    }
    List<String> steps = List.of(text.replace("]", "").split("[.\\[]", -1));
    return new SettingPath(steps, new Place(writtenAt.source(), writtenAt.line(), text));
  }

  /** Applies {@code path=value}. The value is YAML; {@code null} removes the key. */
  public static Node.Mapping assign(Node.Mapping root, String assignment) {
    Place option = new Place("--set", 0, "");
    int equals = assignment.indexOf('=');
    if (equals < 0) {
      throw option.error(Spelling.quote(assignment) + " has no '='; write --set path=value");
    }
    SettingPath path = parse(assignment.substring(0, equals).strip(), option);
    String text = assignment.substring(equals + 1).strip();
    boolean remove = YamlReader.isNull(text, path.steps.get(path.steps.size() - 1));
    return Keys.asMapping(
        path.changed(root, 0, remove ? null : YamlReader.parse(text, path.place)));
  }

  /** A copy of the tree with this value here. Mappings on the way are made if they are missing. */
  public Node.Mapping set(Node.Mapping root, Node value) {
    return Keys.asMapping(changed(root, 0, value));
  }

  public Optional<Node> find(Node.Mapping root) {
    Optional<Node> found = Optional.of(root);
    for (String step : steps) {
      found = found.flatMap(node -> child(node, step));
    }
    return found;
  }

  private Optional<Node> child(Node node, String step) {
    if (node instanceof Node.Sequence list) {
      return Optional.of(list.items().get(index(list, step)));
    }
    return node instanceof Node.Mapping mapping ? mapping.find(step) : Optional.empty();
  }

  private Node changed(Node node, int depth, @Nullable Node value) {
    String step = steps.get(depth);
    Node replacement = value;
    if (depth < steps.size() - 1) {
      if (value == null && child(node, step).isEmpty()) {
        return node;
      }
      replacement =
          changed(child(node, step).orElse(new Node.Mapping(Map.of(), place)), depth + 1, value);
    }
    if (node instanceof Node.Sequence list) {
      List<Node> items = new ArrayList<>(list.items());
      int index = index(list, step);
      items.remove(index);
      if (replacement != null) {
        items.add(index, replacement);
      }
      return new Node.Sequence(items, node.place());
    }
    if (node instanceof Node.Scalar scalar && !scalar.text().isEmpty()) {
      throw place.error(
          steps.get(depth - 1) + " is a single value, with no " + step + "; set it whole");
    }
    Node.Mapping mapping = Keys.asMapping(node);
    return replacement == null
        ? mapping.keeping(key -> !key.equals(step))
        : mapping.with(step, replacement);
  }

  private int index(Node.Sequence list, String step) {
    List<Node> items = list.items();
    if (step.matches("\\d{1,6}") && Integer.parseInt(step) < items.size()) {
      return Integer.parseInt(step);
    }
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i) instanceof Node.Mapping item
          && item.find("name").orElse(item) instanceof Node.Scalar name
          && name.text().equals(step)) {
        return i;
      }
    }
    throw place.error(
        "the list has "
            + items.size()
            + " items, and none is '"
            + step
            + "'; give a name, or a number from 0");
  }
}
