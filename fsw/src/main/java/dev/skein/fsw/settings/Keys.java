package dev.skein.fsw.settings;

import dev.skein.fsw.api.Internal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The keys that one mapping may have. */
public record Keys(List<Key<?>> all) {
  public Keys {
    all = List.copyOf(all);
    Set<String> seen = new HashSet<>();
    for (Key<?> key : all) {
      if (!seen.add(key.name())) {
        throw new IllegalArgumentException("The key " + key.name() + " is declared twice");
      }
    }
  }

  public static Keys of(Key<?>... keys) {
    return new Keys(List.of(keys));
  }

  public Keys and(Keys more) {
    return new Keys(Stream.concat(all.stream(), more.all.stream()).toList());
  }

  /** These keys, and those of {@code others} whose names they do not have. */
  @Internal
  public Keys orElse(Keys others) {
    List<String> taken = names();
    return and(new Keys(others.all.stream().filter(key -> !taken.contains(key.name())).toList()));
  }

  public Keys and(Key<?>... more) {
    return and(of(more));
  }

  public List<String> names() {
    return all.stream().map(Key::name).toList();
  }

  /** Refuses an unknown key, a missing one, and any value that its key's type does not accept. */
  public Section read(Node node) {
    Node.Mapping mapping = asMapping(node);
    List<String> names = names();
    mapping
        .entries()
        .forEach(
            (name, value) -> {
              if (!names.contains(name)) {
                throw value.place().error(Spelling.unknown("key", name, names));
              }
            });
    Section section = new Section(mapping);
    for (Key<?> key : all) {
      if (key.isRequired() || section.has(key)) {
        section.get(key);
      }
    }
    return section;
  }

  /** A key with nothing under it counts as an empty mapping. */
  public static Node.Mapping asMapping(Node node) {
    if (node instanceof Node.Mapping mapping) {
      return mapping;
    }
    if (node instanceof Node.Scalar scalar && scalar.text().isEmpty()) {
      return new Node.Mapping(Map.of(), node.place());
    }
    throw Scalars.expected("keys and values, written {key: value, ...}", node);
  }
}
