package dev.skein.gnc.navigation.link;

/** What a link's filter has to tell. Each becomes an event. */
enum Finding {
  ACQUIRED,
  AMBIGUITIES_FIXED,
  CYCLE_SLIP,
  RANGE_OUTLIER,
  CLOCK_JUMP,
  UNEXPECTED_MOTION,
  UNEXPECTED_TURN,
  FIX_REFUSED,
  RESET;

  /** Hears findings as they are made. */
  @FunctionalInterface
  interface Listener {
    Listener DEAF = (finding, end, size) -> {};

    /** The end is the one at fault, or the guest where a finding is about the whole link. */
    void found(Finding finding, End end, double size);
  }
}
