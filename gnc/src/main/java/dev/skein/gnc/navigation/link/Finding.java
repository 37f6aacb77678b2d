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
  TOO_LATE,
  RESET;

  /** Hears findings as they are made. */
  @FunctionalInterface
  interface Listener {
    Listener DEAF = (finding, about, size) -> {};

    void found(Finding finding, End about, double size);

    /** A finding about the whole link, which its host knows by the guest's name. */
    default void found(Finding finding) {
      found(finding, End.GUEST, 0);
    }
  }
}
