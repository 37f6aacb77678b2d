package dev.skein.tools.export;

import java.io.Closeable;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Files that are written side by side, and closed together. */
final class OpenFiles<K, F extends Closeable> implements Closeable {
  private final Map<K, F> files = new LinkedHashMap<>();

  F add(K key, F file) {
    files.put(key, file);
    return file;
  }

  boolean has(K key) {
    return files.containsKey(key);
  }

  F get(K key) {
    return Objects.requireNonNull(files.get(key));
  }

  @Override
  public void close() throws IOException {
    IOException failure = null;
    for (F file : files.values()) {
      try {
        file.close();
      } catch (IOException e) {
        failure = e;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }
}
