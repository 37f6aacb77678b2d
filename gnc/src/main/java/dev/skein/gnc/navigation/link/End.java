package dev.skein.gnc.navigation.link;

/** The two ends of a link. Every relative quantity here is the guest's minus the host's. */
enum End {
  HOST,
  GUEST;

  private static final End[] BOTH = values();

  /** Shared, so that a loop over it does not allocate. */
  static End[] both() {
    return BOTH;
  }

  End other() {
    return this == HOST ? GUEST : HOST;
  }

  /** The sign with which this end's motion enters the relative motion. */
  int sign() {
    return this == HOST ? -1 : 1;
  }

  /** Which of two things belongs to this end. */
  <T> T pick(T hosts, T guests) {
    return this == HOST ? hosts : guests;
  }
}
