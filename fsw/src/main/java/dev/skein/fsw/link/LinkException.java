package dev.skein.fsw.link;

/** A broker or a peer failed. The message is written for the user, and holds no secret. */
public final class LinkException extends RuntimeException {
  public LinkException(String message) {
    super(message);
  }

  public LinkException(String message, Throwable cause) {
    super(message, cause);
  }
}
