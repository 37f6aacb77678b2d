package dev.skein.gnc.guidance.transfer;

/** What one craft has said that it will do. Its path is from the free flyer, if there is one. */
final class Intent {
  static final long NEVER = -1;

  /** The order is that of the wire. */
  enum Kind {
    /** It is on its slot, or is flying there with no plan. It has no path. */
    HOLDS,
    /** No law steers it, and the path is its drift. */
    DRIFTS,
    /** It drifts while it makes a plan. */
    PLANS,
    /** It follows the path, and then holds its slot. */
    MOVES,
    /** Likewise, but until the path starts it keeps to its intent before this one. */
    TURNS;

    boolean drifts() {
      return this == DRIFTS || this == PLANS;
    }
  }

  /** The cycle in which it was issued. A later one replaces it. */
  long issued = NEVER;

  /** The cycle of the command that gave the slot that it is for; -1 for the configured slot. */
  long move = NEVER;

  Kind kind = Kind.HOLDS;
  final Path path = new Path();

  boolean isKnown() {
    return issued != NEVER;
  }

  /** Whether the craft is on the path at a time, and not on its slot. */
  boolean isOnPath(double time) {
    return kind.drifts() || (kind != Kind.HOLDS && time < path.end());
  }

  void set(Intent other) {
    issued = other.issued;
    move = other.move;
    kind = other.kind;
    path.set(other.path);
  }
}
