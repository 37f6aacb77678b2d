package dev.skein.hil.host;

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
  private static final String PROMPT = "set_tcp_nodelay true\n";

  private final Process process;
  private final int port = Fixtures.freePort();

  public Mosquitto(Path program, Path folder) throws IOException {
    this(program, folder, PROMPT);
  }

  private Mosquitto(Path program, Path folder, String more) throws IOException {
    String settings = "listener " + port + " 127.0.0.1\nallow_anonymous true\n" + more;
    Path file = Files.writeString(folder.resolve("mosquitto.conf"), settings);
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
  static Path findOrSkip() {
    Optional<Path> program = find();
    String reason = "Mosquitto is not installed; .ci/run installs it";
    assertFalse(program.isEmpty() && Boolean.parseBoolean(System.getenv("CI")), reason);
    Assumptions.assumeTrue(program.isPresent(), reason);
    return program.get();
  }

  static Mosquitto startOrSkip(Path folder) throws IOException {
    return startOrSkip(folder, PROMPT);
  }

  /** With these lines of settings in place of the recommended ones. */
  static Mosquitto startOrSkip(Path folder, String settings) throws IOException {
    return new Mosquitto(findOrSkip(), folder, settings);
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
