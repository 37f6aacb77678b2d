package dev.skein.fsw.component;

/** A number that outlives a restart of its computer, until the run ends. No method allocates. */
public final class Retained {
  final String name;
  double value;
  private final Declarations owner;

  Retained(Declarations owner, String name, double initial) {
    this.owner = owner;
    this.name = name;
    value = initial;
  }

  public double get() {
    return value;
  }

  /** For a decision, which is rare. A change is saved at once. */
  public void set(double newValue) {
    if (Double.compare(value, newValue) != 0) {
      value = newValue;
      owner.context.memoryRevision++;
    }
  }

  /** For a quantity that changes in most cycles. It is saved about once a second. */
  public void track(double newValue) {
    value = newValue;
  }
}
