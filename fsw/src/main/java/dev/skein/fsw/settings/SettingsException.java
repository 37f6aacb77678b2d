package dev.skein.fsw.settings;

/** Bad input. The message is written for the user: the place, the cause and the remedy. */
public final class SettingsException extends RuntimeException {
  public SettingsException(String message) {
    super(message);
  }
}
