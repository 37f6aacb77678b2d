package dev.skein.hil.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.command.CommandOrder;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.handshake.RunAnnouncement;
import dev.skein.fsw.handshake.Terms;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.Credentials;
import dev.skein.fsw.link.LinkException;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.uplink.Uplink;
import dev.skein.hil.broker.EmbeddedBroker;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.scenario.CommandSchedule;
import dev.skein.tools.scenario.Scenario;
import io.moquette.broker.Server;
import io.moquette.broker.config.IConfig;
import io.moquette.broker.config.MemoryConfig;
import io.moquette.broker.security.DenyAllAuthorizatorPolicy;
import io.moquette.broker.subscriptions.Topic;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Connections that are closed, refused, slow or silently dead. Each must be named for what it is.
 */
@Timeout(300)
@Tag("slow")
class BadConnectionTest {
  private static final String HINT = "set_tcp_nodelay";

  private static EmbeddedBroker broker;

  @TempDir Path folder;
  private Tunnel tunnel;
  private int started;

  @BeforeAll
  static void startBroker() {
    broker = EmbeddedBroker.onLoopback(0);
  }

  @AfterAll
  static void stopBroker() {
    broker.closeInBackground();
  }

  @BeforeEach
  void openTunnel() throws IOException {
    tunnel = new Tunnel(broker.url(), Duration.ZERO);
  }

  @AfterEach
  void closeTunnel() throws IOException {
    tunnel.close();
  }

  @Test
  void portThatAcceptsAndClosesIsNamedAndLeavesNoThreads() throws IOException {
    tunnel.leadTo("");
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Cli fly = start("fly", "--spacecraft", "a", "--wait", 1).join().assertStatus(3);
    Fixtures.assertSays(fly.err(), "took the connection and then closed it");
    Fixtures.await(
        "the end of Paho's threads",
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(t -> t.getName().contains("skein-a-") && !before.contains(t)));
  }

  @Test
  void loginRefusedAfterRestartIsNamedByComputerAndBench() throws IOException {
    EmbeddedBroker guarded =
        new EmbeddedBroker(
            InetAddress.getLoopbackAddress(),
            0,
            Optional.of(new Credentials("pilot", "new")),
            Optional.empty());
    try {
      assertBothEndWith(guarded.url(), "refused the user name or password");
    } finally {
      guarded.closeInBackground();
    }
  }

  /** Anyone may write, and read only what is {@code readable}. */
  private static Server strictBroker(int port, Set<String> readable) throws IOException {
    Properties settings = new Properties();
    settings.put(IConfig.HOST_PROPERTY_NAME, "127.0.0.1");
    settings.put(IConfig.PORT_PROPERTY_NAME, "" + port);
    settings.put(IConfig.PERSISTENCE_ENABLED_PROPERTY_NAME, "false");
    settings.put(IConfig.ENABLE_TELEMETRY_NAME, "false");
    settings.put(IConfig.BUFFER_FLUSH_MS_PROPERTY_NAME, "immediate");
    Server strict = new Server();
    strict.startServer(
        new MemoryConfig(settings),
        List.of(),
        null,
        null,
        new DenyAllAuthorizatorPolicy() {
          @Override
          public boolean canRead(Topic topic, String user, String client) {
            return readable.contains(topic.toString());
          }

          @Override
          public boolean canWrite(Topic topic, String user, String client) {
            return true;
          }
        });
    return strict;
  }

  @Test
  void commandStoppedByRefusedSubscriptionHoldsUpNoLaterOne() throws Exception {
    List<RunAnnouncement.Seat> seats =
        Stream.of("a", "b").map(n -> new RunAnnouncement.Seat(n, "", true, List.of())).toList();
    Scenario pair = Fixtures.pair();
    RunAnnouncement run =
        new RunAnnouncement(
            1,
            "x",
            "0".repeat(16),
            RunAnnouncement.State.RUNNING,
            true,
            0,
            9,
            0,
            seats,
            Terms.of(pair.program()),
            List.of());
    CommandPacket abort =
        CommandSchedule.command(
            Uplink.newId(), pair.dictionary().commands(), Node.of("abort"), Node.Mapping.EMPTY);
    int port = Fixtures.freePort();
    Server strict = strictBroker(port, Set.of(run.topics().output("a"), run.topics().command("a")));
    try (MqttConnection link =
        MqttConnection.open(Broker.at("tcp://127.0.0.1:" + port), "t", notice -> {})) {
      CompletableFuture<byte[]> sent = new CompletableFuture<>();
      link.subscribe(run.topics().command("a"), message -> sent.complete(message.payload()));
      Uplink uplink = new Uplink(link, run);
      assertThrows(
          LinkException.class, () -> uplink.sendToAll(List.of(0, 1), abort, Duration.ZERO));
      uplink.sendToAll(List.of(0), abort, Duration.ZERO);
      Frame frame = new Frame();
      frame.load(sent.get(), 0, sent.get().length);
      FrameReader reader = new FrameReader();
      reader.start(frame);
      CommandOrder order = new CommandOrder();
      assertTrue(reader.next() && reader.decode(order));
      assertEquals(order.number - 1, order.settled);
    } finally {
      Fixtures.inBackground(Executors.callable(strict::stopServer));
    }
  }

  @Test
  void subscriptionRefusedAfterRestartIsNamedAndAskedForAgain() throws IOException {
    int port = Fixtures.freePort();
    Set<String> readable = ConcurrentHashMap.newKeySet();
    Server strict = strictBroker(port, readable);
    List<String> notices = new CopyOnWriteArrayList<>();
    try (MqttConnection link = MqttConnection.open(Broker.at(tunnel.url()), "t", notices::add)) {
      link.subscribe("news", message -> {});
      assertBothEndWith("tcp://127.0.0.1:" + port, "does not let this user read skein/");
      assertThrows(LinkException.class, () -> link.subscribe("secrets", message -> {}));
      assertEquals(1, notices.stream().filter(said -> said.endsWith("read news")).count());
      readable.add("news");
      Fixtures.await("the subscription", () -> link.refusal().isEmpty());
    } finally {
      Fixtures.inBackground(Executors.callable(strict::stopServer));
    }
  }

  /** MQTT's keep-alive would not notice before this run ends, and would not call it silence. */
  @Test
  void silentDeathInRealTimeIsNoticedAndMendedOnBothSides() {
    CompletableFuture<Cli> bench = start("bench", "--set", "duration_s=5", "--realtime");
    CompletableFuture<Cli> first = start("fly", "--spacecraft", "a");
    CompletableFuture<Cli> second = start("fly", "--spacecraft", "b");
    Fixtures.await("b in flight", () -> tunnel.carried("b", "/b/output"));
    List.of("b", "bench", "ground").forEach(tunnel::silence);
    for (CompletableFuture<Cli> side : List.of(bench, second)) {
      Fixtures.assertSays(side.join().err(), "which has fallen silent", "Reconnected");
    }
    bench.join().assertStatus(1);
    first.join();
    assertTrue(tunnel.carried("bench", "/b/input") && tunnel.carried("b", "/b/output"));
    assertTrue(tunnel.carried("ground", "\"state\":\"ended\""));
  }

  @Test
  void quietPeerIsNotTakenForDeadConnection() {
    try (MqttConnection link = MqttConnection.open(Broker.at(tunnel.url()), "t", notice -> {})) {
      link.reconnectAfterSilence(Duration.ofSeconds(1));
      Fixtures.await("five answered questions", () -> tunnel.count("t", "skein/ping") >= 5);
      assertEquals(0, link.reconnections());
    }
  }

  @Test
  void mosquittoAsInstalledGetsTheHint() throws IOException {
    try (Mosquitto usual = Mosquitto.startOrSkip(folder, "")) {
      Cli bench =
          Cli.run(
              "bench",
              Fixtures.PAIR,
              "--broker",
              usual.url(),
              "--wait",
              0.1,
              "--out",
              folder.resolve("bench"));
      Fixtures.assertSays(bench.err(), HINT);
      Fixtures.assertSays(briefRun(usual.url()).err(), HINT);
    }
  }

  @Test
  void promptBrokerGetsNoHintEvenFromAfar() throws IOException {
    try (Mosquitto prompt = Mosquitto.startOrSkip(folder);
        Tunnel far = new Tunnel(prompt.url(), Duration.ofMillis(20))) {
      for (String url : List.of(prompt.url(), far.url(), broker.url())) {
        assertFalse(briefRun(url).err().contains(HINT), url);
      }
    }
  }

  private Cli briefRun(String url) throws IOException {
    Path out = Files.createTempDirectory(folder, "run");
    return Cli.run("run", Fixtures.PAIR, "--set", "duration_s=0.2", "--broker", url, "--out", out)
        .assertStatus(0);
  }

  /** The two wait for each other in vain, under different names, when their broker is changed. */
  private void assertBothEndWith(String changed, String cause) throws IOException {
    Path login = Files.writeString(folder.resolve("login"), "pilot:old");
    List<CompletableFuture<Cli>> sides =
        List.of(
            start("fly", "--spacecraft", "a", "--wait", 3, "--credentials", login),
            start("bench", "--set", "name=other", "--wait", 3, "--credentials", login));
    Fixtures.await(
        "both", () -> tunnel.carried("a", "/ask") && tunnel.carried("ground", "waiting"));
    tunnel.leadTo(changed);
    for (CompletableFuture<Cli> side : sides) {
      List<String> lines = side.join().assertStatus(3).err().lines().toList();
      Fixtures.assertSays(lines.get(lines.size() - 1), "error: ", cause);
    }
  }

  private CompletableFuture<Cli> start(String command, Object... more) {
    List<Object> words = new ArrayList<>(List.of(command, Fixtures.PAIR, "--broker", tunnel.url()));
    words.addAll(List.of("--out", folder.resolve("out-" + started++)));
    words.addAll(List.of(more));
    return Fixtures.inBackground(() -> Cli.run(words.toArray()));
  }
}
