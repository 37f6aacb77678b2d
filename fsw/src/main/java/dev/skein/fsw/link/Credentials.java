package dev.skein.fsw.link;

/** A user name and password for a broker. Printing them shows neither. */
public record Credentials(String user, String password) {
  @Override
  public String toString() {
    return "Credentials[hidden]";
  }
}
