package dev.skein.fsw.settings;

import java.util.Optional;

/** A mapping, read by keys. {@link Keys#read} makes one and checks it. */
public record Section(Node.Mapping node) {

  /** Whether the key was written. */
  public boolean has(Key<?> key) {
    return node.entries().containsKey(key.name());
  }

  /** The value written, or else the default. */
  public <T> Optional<T> find(Key<T> key) {
    return node.find(key.name()).or(() -> fallback(key)).map(key.type()::read);
  }

  /** As {@link #find}, but with neither the user is told that the key is missing. */
  public <T> T get(Key<T> key) {
    return find(key).orElseThrow(() -> error(key, "is missing; add it. " + key.description()));
  }

  public Place place() {
    return node.place();
  }

  /** Where the key stands, or would stand. */
  public Place place(Key<?> key) {
    return node.find(key.name()).map(Node::place).orElseGet(() -> place().child(key.name()));
  }

  public SettingsException error(Key<?> key, String problemAndRemedy) {
    return place(key).error(problemAndRemedy);
  }

  /** A group that was left out takes its place from here, so that errors in it name the file. */
  private Optional<Node> fallback(Key<?> key) {
    return key.fallback()
        .map(
            value ->
                value instanceof Node.Mapping m
                    ? new Node.Mapping(m.entries(), place(key))
                    : value);
  }
}
