package dev.skein.fsw.component;

/** A sampled output: one message, rewritten in place, that any number of inputs read. */
public final class Output<T> extends Port {
  static final long NEVER = -1;

  final T message;
  long writtenAtStep = NEVER;
  long writtenAtCycle;

  Output(Declarations owner, String name, T message) {
    super(owner, name);
    this.message = message;
  }

  /** Marks the message as new, and returns it to be filled in. It keeps its last contents. */
  public T write() {
    writtenAtStep = owner.context.steps;
    writtenAtCycle = owner.context.cycle.number;
    return message;
  }
}
