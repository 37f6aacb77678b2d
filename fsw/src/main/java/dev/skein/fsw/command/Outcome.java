package dev.skein.fsw.command;

/** What became of a command. */
public record Outcome(boolean accepted, String reason) {
  public static final Outcome ACCEPTED = new Outcome(true, "");

  public static Outcome rejected(String reason) {
    return new Outcome(false, reason);
  }
}
