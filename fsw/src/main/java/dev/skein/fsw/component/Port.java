package dev.skein.fsw.component;

/** A named end of a connection between components. */
public abstract sealed class Port permits Input, Output, QueuedInput, QueuedOutput {
  final Declarations owner;
  final String name;

  Port(Declarations owner, String name) {
    this.owner = owner;
    this.name = name;
  }

  /** The port's full name, {@code component.port}. */
  @Override
  public final String toString() {
    return owner.name + "." + name;
  }
}
