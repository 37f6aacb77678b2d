package dev.skein.fsw.component;

import java.util.function.Supplier;

/** A sampled input. It shares the writer's message, so read it and never change it. */
public final class Input<T> extends Port {
  final Supplier<T> factory;
  private final Output<T> blank;
  Output<T> source;

  Input(Declarations owner, String name, Supplier<T> factory) {
    super(owner, name);
    this.factory = factory;
    blank = new Output<>(owner, name, factory.get());
    source = blank;
  }

  /** The newest message; a blank one before the first, and after its writer has failed. */
  public T latest() {
    return hasValue() ? source.message : blank.message;
  }

  public boolean hasValue() {
    return source.writtenAtStep != Output.NEVER;
  }

  /** Whether the message was written since this component last began a step. */
  public boolean isFresh() {
    return hasValue() && source.writtenAtStep >= owner.lastStep;
  }

  /** Cycles since the message was written; {@code Long.MAX_VALUE} if there is none. */
  public long age() {
    return hasValue() ? owner.context.cycle.number - source.writtenAtCycle : Long.MAX_VALUE;
  }
}
