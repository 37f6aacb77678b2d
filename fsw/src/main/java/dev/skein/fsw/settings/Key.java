package dev.skein.fsw.settings;

import java.util.Optional;

/** A setting's declaration. One with no default may be left out, unless it is required. */
public record Key<T>(
    String name, Type<T> type, String description, Optional<Node> fallback, boolean isRequired) {

  public static <T> Key<T> of(String name, Type<T> type, String description) {
    return new Key<>(name, type, description, Optional.empty(), false);
  }

  /** A mapping that may be left out, and then has all its keys' defaults. */
  public static Key<Section> group(String name, Keys keys, String description) {
    return of(name, Type.section(keys), description).byDefault(Node.Mapping.EMPTY);
  }

  public Key<T> required() {
    return new Key<>(name, type, description, Optional.empty(), true);
  }

  public Key<T> byDefault(Node value) {
    return new Key<>(name, type, description, Optional.of(value), false);
  }

  public Key<T> byDefault(String value) {
    return byDefault(Node.of(value));
  }

  public Key<T> byDefault(double value) {
    return byDefault(Node.of(value));
  }

  public Key<T> byDefault(boolean value) {
    return byDefault(Boolean.toString(value));
  }

  public Key<T> byDefault(double x, double y, double z) {
    return byDefault(Node.ofNumbers(x, y, z));
  }
}
