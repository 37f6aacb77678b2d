package dev.skein.tools.cli;

import dev.skein.fsw.link.Broker;
import dev.skein.fsw.settings.SettingsException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --broker} and what goes with it, for every command that connects to one. */
final class BrokerOptions {
  private static final double LONGEST_WAIT_SECONDS = 1e7;

  @Option(
      names = "--broker",
      paramLabel = "URL",
      description = "The MQTT broker: tcp://host:1883, or ssl://host:8883 for TLS.")
  private @Nullable String url;

  @Option(
      names = "--ca-file",
      paramLabel = "FILE",
      description = "For TLS: the certificates to trust, in place of Java's own list.")
  private @Nullable Path authority;

  @Option(
      names = "--wait",
      paramLabel = "SECONDS",
      description = "How long to wait for a missing broker or peer. Default: 30.")
  private double waitSeconds = 30;

  @Mixin private LoginOptions login;

  /** The broker that the user named, if any. */
  Optional<Broker> named() {
    if (url == null) {
      return Optional.empty();
    }
    Broker plain = at(url);
    Broker trusted = authority == null ? plain : plain.trusting(authority);
    return Optional.of(login.credentials().map(trusted::with).orElse(trusted));
  }

  Broker required() {
    return named()
        .orElseThrow(
            () ->
                new SettingsException(
                    "--broker is missing; add it, as in --broker tcp://localhost:1883"));
  }

  /** An open broker, such as the embedded one, with the wait that the user asked for. */
  Broker at(String address) {
    return Broker.at(address).waiting(Numbers.seconds("--wait", waitSeconds, LONGEST_WAIT_SECONDS));
  }
}
