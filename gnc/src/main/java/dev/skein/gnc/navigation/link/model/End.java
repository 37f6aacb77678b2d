package dev.skein.gnc.navigation.link.model;

import dev.skein.fsw.api.Internal;

/** The two ends of a link. Every relative quantity here is the guest's minus the host's. */
@Internal
public enum End {
  HOST,
  GUEST;

  private static final End[] BOTH = values();

  /** Shared, so that a loop over it does not allocate. */
  public static End[] both() {
    return BOTH;
  }

  public End other() {
    return this == HOST ? GUEST : HOST;
  }

  /** The sign with which this end's motion enters the relative motion. */
  public int sign() {
    return this == HOST ? -1 : 1;
  }

  /** Which of two things belongs to this end. */
  public <T> T pick(T hosts, T guests) {
    return this == HOST ? hosts : guests;
  }
}
