package dev.skein.hil.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.Credentials;
import dev.skein.hil.broker.EmbeddedBroker;
import dev.skein.tools.cli.Main;
import dev.skein.tools.flight.Cli;
import java.io.IOException;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
@Tag("slow")
class BrokerSecurityTest {
  private static final String PASSWORD = "pa:ss wörd";

  @TempDir static Path folder;
  private static EmbeddedBroker broker;
  private static Path certificate;
  private static Path key;
  private static String url;

  @BeforeAll
  static void startTlsBroker() throws Exception {
    Path store = folder.resolve("broker.p12");
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    List<String> command = new ArrayList<>(List.of(keytool, "-keystore", store.toString()));
    String options =
        "-genkeypair -keyalg EC -alias b -storepass unused -dname CN=b -ext 2.5.29.17="
            + alternativeNames();
    command.addAll(List.of(options.split(" ")));
    assertEquals(0, new ProcessBuilder(command).start().waitFor());
    KeyStore keys = KeyStore.getInstance(store.toFile(), "unused".toCharArray());
    certificate = pem("CERTIFICATE", keys.getCertificate("b").getEncoded());
    key = pem("PRIVATE KEY", keys.getKey("b", "unused".toCharArray()).getEncoded());
    broker =
        new EmbeddedBroker(
            InetAddress.getLoopbackAddress(),
            0,
            Optional.of(new Credentials("pilot", PASSWORD)),
            Optional.of(new EmbeddedBroker.Identity(certificate, key)));
    url = "ssl://localhost:" + Broker.at(broker.url()).port();
  }

  @AfterAll
  static void stop() {
    broker.closeInBackground();
  }

  @Test
  void fliesOverTlsAndLeavesThePasswordNowhere() throws IOException {
    Path login = folder.resolve("login");
    Files.writeString(login, "\uFEFFpilot:" + PASSWORD + "\r\n", StandardCharsets.UTF_16LE);
    Cli run = run(url, "--ca-file", certificate, "--credentials", login).assertStatus(0);
    Fixtures.assertSays(run.out(), Fixtures.inMemory(Fixtures.pair()).digest());
    assertFalse((run.out() + run.err()).contains("pa:ss"));
    try (Stream<Path> files = Files.list(folder.resolve("out"))) {
      for (Path file : files.toList()) {
        assertFalse(Files.readString(file, StandardCharsets.ISO_8859_1).contains("pa:ss"));
      }
    }
  }

  @Test
  void wrongOrMissingPasswordIsRefusedAtOnce() throws IOException {
    Path login = Files.writeString(folder.resolve("wrong"), "pilot:guess");
    Cli wrong = run(url, "--ca-file", certificate, "--credentials", login).assertStatus(3);
    Fixtures.assertSays(wrong.err(), "refused the user name or password");
    assertFalse(wrong.err().contains("guess"));
    Cli none = run(url, "--ca-file", certificate).assertStatus(3);
    Fixtures.assertSays(none.err(), "wants a user name and password");
  }

  @Test
  void unknownCertificateOrHostNameIsRefused() {
    Fixtures.assertSays(run(url).assertStatus(3).err(), "is not trusted");
    Cli byAddress = run(broker.url(), "--ca-file", certificate).assertStatus(3);
    Fixtures.assertSays(byAddress.err(), "is not trusted");
  }

  @Test
  void fliesOverTlsToAnIpv6Address() throws IOException {
    InetAddress loopback = InetAddress.getByName("::1");
    Assumptions.assumeTrue(NetworkInterface.getByInetAddress(loopback) != null, "No IPv6 here");
    EmbeddedBroker six =
        new EmbeddedBroker(
            loopback,
            0,
            Optional.empty(),
            Optional.of(new EmbeddedBroker.Identity(certificate, key)));
    try {
      run("ssl://[::1]:" + Broker.at(six.url()).port(), "--ca-file", certificate).assertStatus(0);
    } finally {
      six.closeInBackground();
    }
  }

  /** Over TLS, a broker that asks for a password has been reached and trusted. */
  @Test
  void reachesHostWithAnUnderscoreAndStillChecksItsCertificate() throws Exception {
    EmbeddedBroker plain = EmbeddedBroker.onLoopback(0);
    try {
      Fixtures.assertSays(
          flyWithOwnHosts("tcp://mqtt_broker:" + Broker.at(plain.url()).port()),
          "No bench announced");
    } finally {
      plain.closeInBackground();
    }
    int port = Broker.at(url).port();
    Fixtures.assertSays(
        flyWithOwnHosts("ssl://mqtt_broker:" + port, "--ca-file", certificate.toString()),
        "wants a user name");
    Fixtures.assertSays(
        flyWithOwnHosts("ssl://other_name:" + port, "--ca-file", certificate.toString()),
        "is not trusted (it does not list other_name)");
  }

  @Test
  void takenPortIsReported() {
    int port = Broker.at(url).port();
    Fixtures.assertSays(Cli.run("broker", "--port", port).assertStatus(3).err(), "port " + port);
  }

  /** The port is the test broker's own, so nothing could open even if the rule were lost. */
  @Test
  void willNotListenBeyondLoopbackWithoutCredentials() {
    Cli open = Cli.run("broker", "--host", "0.0.0.0", "--port", Broker.at(url).port());
    Fixtures.assertSays(open.assertStatus(2).err(), "without a user name and password");
  }

  private static Cli run(String address, Object... more) {
    List<Object> words = new ArrayList<>(List.of("run", Fixtures.PAIR, "--broker", address));
    words.addAll(List.of("--record", "--wait", 120, "--force", "--out", folder.resolve("out")));
    words.addAll(List.of(more));
    return Cli.run(words.toArray());
  }

  /** In a JVM of its own, which looks names up in a file and nowhere else. */
  private static String flyWithOwnHosts(String address, String... more) throws IOException {
    Path hosts = Files.writeString(folder.resolve("hosts"), "127.0.0.1 mqtt_broker other_name\n");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Djdk.net.hosts.file=" + hosts));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of("fly", Fixtures.PAIR.toString(), "--spacecraft", "a", "--wait", "0.1"));
    command.addAll(List.of("--broker", address, "--out", folder.resolve("fly").toString()));
    command.addAll(List.of(more));
    Process fly = new ProcessBuilder(command).redirectErrorStream(true).start();
    return new String(fly.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  /** Two host names and ::1, as DER in hexadecimal, since keytool will not write an underscore. */
  private static String alternativeNames() {
    HexFormat hex = HexFormat.of();
    String names = "8710" + "00".repeat(15) + "01";
    for (String host : List.of("localhost", "mqtt_broker")) {
      names +=
          "82"
              + hex.toHexDigits((byte) host.length())
              + hex.formatHex(host.getBytes(StandardCharsets.US_ASCII));
    }
    return "30" + hex.toHexDigits((byte) (names.length() / 2)) + names;
  }

  private static Path pem(String kind, byte[] der) throws IOException {
    return Files.writeString(
        folder.resolve(kind),
        "-----BEGIN %s-----\n%s\n-----END %s-----\n"
            .formatted(kind, Base64.getMimeEncoder().encodeToString(der), kind));
  }
}
