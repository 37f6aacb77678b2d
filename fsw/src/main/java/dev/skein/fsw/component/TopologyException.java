package dev.skein.fsw.component;

/** A topology that cannot run. The message names each component and port at fault. */
public final class TopologyException extends RuntimeException {
  public TopologyException(String message) {
    super(message);
  }
}
