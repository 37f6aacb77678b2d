package dev.skein.fsw.component;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A queued output: a ring of messages, each of which every connected input reads once. */
public final class QueuedOutput<T> extends Port {
  private final int capacity;
  private long oldestIntact;
  long written;
  private long lastAppendStep = Output.NEVER;
  private long writtenBeforeThatStep;

  /** One more than the capacity, so that a message can be filled and then given up. */
  private final List<T> ring = new ArrayList<>();

  QueuedOutput(Declarations owner, String name, int capacity, Supplier<T> blank) {
    super(owner, name);
    if (capacity < 1) {
      throw new IllegalArgumentException("The queue " + name + " needs a capacity of 1 or more");
    }
    this.capacity = capacity;
    for (int i = 0; i <= capacity; i++) {
      ring.add(blank.get());
    }
  }

  /** Queues a message and returns it to be filled in. It holds an old one, so set every field. */
  public T append() {
    if (lastAppendStep != owner.context.steps) {
      lastAppendStep = owner.context.steps;
      writtenBeforeThatStep = written;
    }
    return at(written++);
  }

  /** Queues a test's own message, in place of the ring's. */
  void append(T message) {
    ring.set((int) (written++ % ring.size()), message);
  }

  /** Takes back what a step appended before it failed. */
  void withdraw(long step) {
    if (lastAppendStep == step) {
      // It may have overwritten the oldest messages, which are then lost too.
      oldestIntact = Math.max(oldestIntact, written - ring.size());
      written = writtenBeforeThatStep;
      oldestIntact = Math.min(oldestIntact, written);
    }
  }

  long oldest() {
    return Math.max(oldestIntact, written - capacity);
  }

  T at(long index) {
    return ring.get((int) (index % ring.size()));
  }
}
