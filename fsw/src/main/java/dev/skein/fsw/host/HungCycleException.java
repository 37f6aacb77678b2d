package dev.skein.fsw.host;

/** A watchdog found a cycle that did not end. The message is written for the user. */
public final class HungCycleException extends RuntimeException {
  HungCycleException(String message) {
    super(message);
  }
}
