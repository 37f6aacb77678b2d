package dev.skein.tools.cli;

import dev.skein.fsw.link.Broker;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.hil.broker.EmbeddedBroker;
import java.io.IOException;
import java.net.InetAddress;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code --link}, for the commands that hold the bench and its computers in one process. */
final class LinkOptions {
  enum Kind {
    MEMORY,
    MQTT
  }

  /** What to do with the broker, if there is one. */
  interface Flight<T> {
    T over(Optional<Broker> broker) throws IOException, InterruptedException;
  }

  @Option(
      names = "--link",
      paramLabel = "memory|mqtt",
      description = "Default: memory. With no --broker, mqtt starts one on a free loopback port.")
  private @Nullable Kind kind;

  @Mixin private BrokerOptions brokers;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  /** Runs a flight, with the embedded broker up for as long as it is needed. */
  <T> T fly(Flight<T> flight) throws IOException, InterruptedException {
    Optional<Broker> named = brokers.named();
    if (named.isPresent() && kind == Kind.MEMORY) {
      throw new SettingsException("--link memory has no use for --broker; drop one of them");
    }
    if (named.isEmpty()) {
      UnusedOptions.warn(command, "without --broker", "--credentials", "--ca-file");
    }
    if (named.isPresent() || kind != Kind.MQTT) {
      return flight.over(named);
    }
    EmbeddedBroker embedded =
        new EmbeddedBroker(
            InetAddress.getLoopbackAddress(),
            0,
            Optional.empty(),
            Optional.empty(),
            new Notices(command.commandLine().getErr()));
    try {
      return flight.over(Optional.of(brokers.at(embedded.url())));
    } finally {
      embedded.closeInBackground();
    }
  }
}
