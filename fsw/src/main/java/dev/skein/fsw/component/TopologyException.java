package dev.skein.fsw.component;

import dev.skein.fsw.api.Internal;

/** A topology that cannot run. The message names each component and port at fault. */
public final class TopologyException extends RuntimeException {
  // The released value.
  private static final long serialVersionUID = 7513186888302221365L;

  @Internal
  public TopologyException(String message) {
    super(message);
  }
}
