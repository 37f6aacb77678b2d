package dev.skein.hil.scoring;

import java.util.ArrayDeque;
import java.util.Queue;

/** Something that a command can replace. Each order counts from a cycle still to come. */
final class Ordered<T> {
  private record Order<T>(long cycle, T value) {}

  /** The report of cycle k may come before that of k - 1 has counted. */
  private final Queue<Order<T>> waiting = new ArrayDeque<>();

  private T standing;

  Ordered(T initial) {
    standing = initial;
  }

  void replaceFrom(long cycle, T value) {
    waiting.add(new Order<>(cycle, value));
  }

  /** Called for every cycle, in order. */
  void reach(long cycle) {
    while (!waiting.isEmpty() && waiting.element().cycle <= cycle) {
      standing = waiting.remove().value;
    }
  }

  T get() {
    return standing;
  }
}
