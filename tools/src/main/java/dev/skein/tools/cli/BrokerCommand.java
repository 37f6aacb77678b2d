package dev.skein.tools.cli;

import dev.skein.fsw.link.Broker;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import dev.skein.hil.broker.EmbeddedBroker;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code skein broker}. */
@Command(name = "broker", description = "Runs the embedded MQTT broker alone, until it is stopped.")
final class BrokerCommand implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65_535;

  @Spec private CommandSpec spec;
  @Mixin private LoginOptions login;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Default: 1883, or 8883 with TLS. 0 takes any free port.")
  private @Nullable Integer port;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Where to listen. Default: loopback. Any other address needs credentials.")
  private String host = "127.0.0.1";

  @Option(names = "--certificate", paramLabel = "FILE", description = "For TLS: a PEM chain.")
  private @Nullable Path certificate;

  @Option(names = "--key", paramLabel = "FILE", description = "For TLS: its PKCS #8 PEM key.")
  private @Nullable Path key;

  @Override
  public Integer call() throws IOException {
    Optional<EmbeddedBroker.Identity> identity = identity();
    int usual = identity.isPresent() ? Broker.TLS_PORT : Broker.PLAIN_PORT;
    int wanted =
        port == null ? usual : Numbers.checked("--port", port, Type.integer(0, HIGHEST_PORT));
    Notices notices = new Notices(spec.commandLine().getErr());
    EmbeddedBroker broker =
        new EmbeddedBroker(address(), wanted, login.credentials(), identity, notices);
    return Stoppable.run(
        spec.commandLine().getErr(),
        () -> {
          try (broker) {
            spec.commandLine().getOut().println("Listening on " + broker.url());
            new CountDownLatch(1).await();
            return ExitStatus.HELD;
          }
        });
  }

  private Optional<EmbeddedBroker.Identity> identity() {
    if (certificate != null && key != null) {
      return Optional.of(new EmbeddedBroker.Identity(certificate, key));
    }
    if (certificate != null || key != null) {
      throw new SettingsException("TLS needs both --certificate and --key");
    }
    return Optional.empty();
  }

  private InetAddress address() {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw new SettingsException(
          "--host: " + Spelling.quote(host) + " is not an address; give one of this computer's");
    }
  }
}
