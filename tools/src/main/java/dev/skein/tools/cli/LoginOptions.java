package dev.skein.tools.cli;

import dev.skein.fsw.link.Credentials;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * A broker's user name and password. They are never taken from the command line, which is public.
 */
final class LoginOptions {
  private static final String USER = "SKEIN_MQTT_USER";
  private static final String PASSWORD = "SKEIN_MQTT_PASSWORD";
  private static final int LARGEST_FILE_BYTES = 4096;

  @Option(
      names = "--credentials",
      paramLabel = "FILE",
      description =
          "A file with one line, user:password. Default: " + USER + " and " + PASSWORD + ".")
  private @Nullable Path file;

  Optional<Credentials> credentials() {
    if (file != null) {
      return Optional.of(read(file));
    }
    String user = System.getenv().getOrDefault(USER, "");
    String password = System.getenv().getOrDefault(PASSWORD, "");
    if (user.isEmpty() != password.isEmpty()) {
      throw new SettingsException("Set both " + USER + " and " + PASSWORD + ", or neither");
    }
    return user.isEmpty() ? Optional.empty() : Optional.of(new Credentials(user, password));
  }

  /** No message quotes the file. */
  private static Credentials read(Path file) {
    List<String> lines =
        TextFile.read(file, LARGEST_FILE_BYTES, encoding -> {})
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .toList();
    String[] parts = lines.size() == 1 ? lines.get(0).split("\\s*:\\s*", 2) : new String[0];
    if (parts.length != 2 || parts[0].isEmpty() || parts[1].isEmpty()) {
      throw new SettingsException(file + ": must hold one line, of the form user:password");
    }
    return new Credentials(parts[0], parts[1]);
  }
}
