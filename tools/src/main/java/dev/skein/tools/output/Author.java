package dev.skein.tools.output;

import dev.skein.fsw.api.Internal;

/** The kinds of command that write in a folder. */
@Internal
public enum Author {
  /** {@code run} or {@code timing}. */
  RUN,
  BENCH,
  FLY,
  CAMPAIGN,
  EXPORT,
  REPORT;

  /** Whether it has the folder to itself while it writes. */
  boolean isAlone() {
    return this == RUN || this == CAMPAIGN;
  }
}
