package dev.skein.tools.session;

import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.MqttConnection;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** A real broker on a free loopback port, for a test or a benchmark. */
public final class Mosquitto implements AutoCloseable {
  private final Process process;
  private final int port = Fixtures.freePort();

  public Mosquitto(Path program, Path folder) throws IOException {
    String settings = "listener %d 127.0.0.1\nallow_anonymous true\nset_tcp_nodelay true\n";
    Path file = Files.writeString(folder.resolve("mosquitto.conf"), settings.formatted(port));
    Path log = folder.resolve("mosquitto.log");
    process =
        new ProcessBuilder(program.toString(), "-c", file.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    MqttConnection.open(Broker.at(url()).waiting(Fixtures.WAIT), "probe", notice -> {}).close();
  }

  public static Optional<Path> find() {
    return Stream.concat(
            Stream.of(System.getenv("PATH").split(File.pathSeparator)),
            Stream.of("/usr/sbin", "/usr/local/sbin", "/opt/homebrew/sbin"))
        .map(directory -> Path.of(directory, "mosquitto"))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** Where Mosquitto is absent the calling test is skipped, except under CI, where it fails. */
  static Mosquitto startOrSkip(Path folder) throws IOException {
    Optional<Path> program = find();
    String reason = "Mosquitto is not installed; .ci/run installs it";
    assertFalse(program.isEmpty() && Boolean.parseBoolean(System.getenv("CI")), reason);
    Assumptions.assumeTrue(program.isPresent(), reason);
    return new Mosquitto(program.get(), folder);
  }

  public String url() {
    return "tcp://127.0.0.1:" + port;
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
