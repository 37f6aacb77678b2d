package dev.skein.fsw.component;

/** A topology that cannot run. The message names each component and port at fault. */
public final class TopologyException extends RuntimeException {
  // The released value.
  private static final long serialVersionUID = 7513186888302221365L;

  public TopologyException(String message) {
    super(message);
  }
}
