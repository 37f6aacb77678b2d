package dev.skein.fsw.link;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLongArray;

/** Counts the frames that were not acted on, by reason. Any thread may count or read. */
public final class Discards {
  /** Why a frame was set aside. */
  public enum Reason {
    /** The broker had kept it from some earlier time. */
    RETAINED,
    /** Not a frame, or one with a wrong CRC. */
    CORRUPT,
    /** Of another run, computer, direction or format. */
    FOREIGN,
    /** Its cycle's frame had already come. */
    REPEATED,
    /** Its cycle had passed. */
    LATE,
    /** Its cycle was too far ahead. */
    EARLY,
    /** A queue was full, or the broker was away. */
    DROPPED
  }

  private final AtomicLongArray counts = new AtomicLongArray(Reason.values().length);

  public void count(Reason reason) {
    counts.incrementAndGet(reason.ordinal());
  }

  public long of(Reason reason) {
    return counts.get(reason.ordinal());
  }

  /** Every count, under its reason in lower case. */
  public Map<String, Long> byName() {
    Map<String, Long> named = new LinkedHashMap<>();
    for (Reason reason : Reason.values()) {
      named.put(reason.name().toLowerCase(Locale.ROOT), of(reason));
    }
    return named;
  }
}
