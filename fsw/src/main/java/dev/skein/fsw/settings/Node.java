package dev.skein.fsw.settings;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** A tree of settings as written. A scalar stays text until a {@link Type} gives it a meaning. */
public sealed interface Node {
  Place place();

  static Scalar of(String text) {
    return new Scalar(text, Place.NOWHERE);
  }

  /** A number, in a form that reads back to the same bits, and is the same on every JVM. */
  static Scalar of(double number) {
    return of(Decimals.text(number));
  }

  static Sequence ofNumbers(double... numbers) {
    return new Sequence(Arrays.stream(numbers).<Node>mapToObj(Node::of).toList(), Place.NOWHERE);
  }

  /** A single value. The empty text stands for a key with nothing after it. */
  record Scalar(String text, Place place) implements Node {}

  /** A list. */
  record Sequence(List<Node> items, Place place) implements Node {
    public Sequence {
      items = List.copyOf(items);
    }
  }

  /** Keys and their values, in the order written. */
  record Mapping(Map<String, Node> entries, Place place) implements Node {
    public static final Mapping EMPTY = new Mapping(Map.of(), Place.NOWHERE);

    public Mapping {
      entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    }

    public Optional<Node> find(String key) {
      return Optional.ofNullable(entries.get(key));
    }

    public Mapping with(String key, Node value) {
      Map<String, Node> changed = new LinkedHashMap<>(entries);
      changed.put(key, value);
      return new Mapping(changed, place);
    }

    /** Keeps the entries whose keys pass a test. */
    public Mapping keeping(Predicate<String> key) {
      Map<String, Node> kept = new LinkedHashMap<>(entries);
      kept.keySet().removeIf(key.negate());
      return new Mapping(kept, place);
    }

    /** These entries, with those of {@code top} laid over them at every depth. */
    public Mapping overlaidWith(Mapping top) {
      Map<String, Node> merged = new LinkedHashMap<>(entries);
      top.entries.forEach(
          (key, value) ->
              merged.merge(
                  key,
                  value,
                  (below, above) ->
                      below instanceof Mapping b && above instanceof Mapping a
                          ? b.overlaidWith(a)
                          : above));
      return new Mapping(merged, top.entries.isEmpty() ? place : top.place);
    }
  }
}
