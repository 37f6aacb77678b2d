package dev.skein.tools.application;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.skein.fsw.application.Application;
import dev.skein.fsw.application.RunObserver;
import dev.skein.fsw.host.Board;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.hil.broker.EmbeddedBroker;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Builds examples/gnss-receiver, and flies its one driver on its plant and on a terminal. */
@Timeout(300)
@Tag("slow")
class GnssReceiverExampleTest {
  private static final Path EXAMPLE = Flights.ROOT.resolve("examples/gnss-receiver");
  private static final Path SCENARIO = EXAMPLE.resolve("scenario.yaml");
  private static final Path LOG =
      Flights.ROOT.resolveSibling("shared/data/receiver/ubx_20080526.ubx");
  private static final String POLL = "received b5620a0400000e34";

  /** Sends 30 fixes among noise, cut at random places, and prints what it is sent. */
  private static final String RECEIVER =
      """
      import functools, operator, os, pty, random, sys, time, tty
      master, terminal = pty.openpty()
      tty.setraw(terminal)
      os.symlink(os.ttyname(terminal), sys.argv[1])
      def answer():
          print("received", os.read(master, 8).hex(), flush=True)
      answer()
      random.seed(1)
      data = b""
      for second in range(30):
          body = b"GNGGA,1200%02d.00,4807.038,N,01131.000,E,1,08,0.9,-5.4,M,46.9,M,," % second
          data += random.randbytes(50) + b"$%s*%02X\\r\\n" % (body, functools.reduce(operator.xor, body))
          data += b"$%s*%02X\\r\\n" % (body, functools.reduce(operator.xor, body) ^ 1)
      while data:
          data = data[os.write(master, data[:random.randint(1, 200)]):]
          time.sleep(0.01)
      while True:
          answer()
      """;

  @TempDir static Path shared;
  private static Path jar;
  @TempDir Path folder;

  @BeforeAll
  static void build() throws IOException, InterruptedException {
    jar = shared.resolve("gnss-receiver.jar");
    Flights.buildExample(EXAMPLE, jar);
  }

  private static Cli skein(String command, Object... more) {
    return Cli.run(
        Stream.concat(Stream.of(command, SCENARIO, "--plugin", jar), Stream.of(more)).toArray());
  }

  private List<String> fixes() throws IOException {
    Path events = folder.resolve("out/events.csv");
    return Files.exists(events)
        ? Files.readAllLines(events).stream().filter(row -> row.contains(",gnss,fix,")).toList()
        : List.of();
  }

  private String lastChannels() throws IOException {
    List<String> rows = Files.readAllLines(folder.resolve("out/telemetry.csv"));
    return rows.get(rows.size() - 1);
  }

  /** A flight that goes on until it is stopped, as by a signal. */
  private final class Standalone {
    private final FutureTask<Cli> flight;
    private final Thread thread;

    Standalone(Path port, Object... more) throws InterruptedException {
      while (!Files.exists(port)) {
        Thread.sleep(10);
      }
      String external = "external={device: receiver, at: computer, port: 'serial:" + port + "'}";
      Stream<Object> usual =
          Stream.of(
              "--standalone",
              "--spacecraft",
              "board",
              "--out",
              folder.resolve("out"),
              "--set",
              external,
              "--set",
              "duration_s=3600");
      Object[] arguments = Stream.concat(usual, Stream.of(more)).toArray();
      flight = new FutureTask<>(() -> skein("fly", arguments));
      thread = new Thread(flight);
      thread.setDaemon(true);
      thread.start();
    }

    void awaitFixes(int count) throws IOException, InterruptedException, ExecutionException {
      while (fixes().size() < count || !lastChannels().contains(",board," + count + ".0,")) {
        if (flight.isDone()) {
          throw new AssertionError(flight.get().err());
        }
        Thread.sleep(50);
      }
    }

    void stopAndReplay() throws InterruptedException, ExecutionException {
      thread.interrupt();
      String said = flight.get().out();
      assertTrue(said.contains("Stopped at") && said.contains("missed deadlines"), said);
      Cli.run("replay", folder.resolve("out/board.skr"), "--plugin", jar).assertStatus(0);
    }
  }

  @Test
  void thePlantPlaysTheReceiverAndAnswersItsPoll() throws IOException {
    skein(
            "run",
            "--out",
            folder.resolve("out"),
            "--set",
            "commands=[{at_s: 1, spacecraft: board, command: poll-version}]")
        .assertStatus(0);
    assertEquals("60.0,board,61.0,60.0,-33.5,-70.75,560.5,62.0", lastChannels());
  }

  @Test
  void standaloneItReadsATerminalAndTakesScheduledAndLiveCommands() throws Exception {
    Path port = folder.resolve("tty");
    Process receiver = new ProcessBuilder("python3", "-c", RECEIVER, port.toString()).start();
    try (EmbeddedBroker broker = EmbeddedBroker.onLoopback(0)) {
      BufferedReader heard = receiver.inputReader(UTF_8);
      Standalone flight =
          new Standalone(
              port,
              "--broker",
              broker.url(),
              "--set",
              "commands=[{at_s: 0, spacecraft: board, command: poll-version}]");
      flight.awaitFixes(30);
      assertEquals(POLL, heard.readLine());
      skein("send", "poll-version", "--spacecraft", "board", "--broker", broker.url())
          .assertStatus(0);
      assertEquals(POLL, heard.readLine());
      flight.stopAndReplay();
    } finally {
      receiver.destroy();
    }
    assertEquals(30, fixes().size());
    Cli export = Cli.run("export", folder.resolve("out/board.skr"), "--out", folder.resolve("csv"));
    assertEquals("", export.assertStatus(0).err());
    assertTrue(
        Files.readString(folder.resolve("csv/board-to-device.csv"))
            .contains(",receiver,0xb5620a0400000e34"));
    assertTrue(lastChannels().contains(",30.0,43229.0,48.117"), lastChannels());
    assertTrue(lastChannels().endsWith(",-5.4,0.0"), lastChannels());
  }

  @Test
  void aRealReceiversLogGivesAllItsFixes() throws Exception {
    assumeTrue(Files.exists(LOG));
    Path port = folder.resolve("tty");
    Process player =
        new ProcessBuilder(
                "python3", EXAMPLE.resolve("play.py").toString(), LOG.toString(), port.toString())
            .start();
    try {
      Standalone flight = new Standalone(port);
      flight.awaitFixes(242);
      flight.stopAndReplay();
    } finally {
      player.destroy();
      player.waitFor();
    }
    assertEquals(242, fixes().size());
    assertTrue(lastChannels().contains(",960.9,"), lastChannels());
  }

  @Test
  void aMissingPortIsNamedAndTheFlightEndsOnTime() throws IOException {
    String external =
        "external=[{device: receiver, at: computer, port: 'serial:%s'}]"
            .formatted(folder.resolve("none"));
    Cli flight =
        skein(
            "fly",
            "--standalone",
            "--spacecraft",
            "board",
            "--out",
            folder.resolve("out"),
            "--set",
            external,
            "--set",
            "duration_s=0.5");
    assertTrue(flight.err().contains("there is no such device"), flight.err());
    assertTrue(
        Files.readString(folder.resolve("out/summary.json")).contains("not back at the end"));
  }

  @Test
  void aMainOfOnesOwnFliesStandaloneWithDefaultSettings() throws Exception {
    List<String> heard = new ArrayList<>();
    Thread flying = Thread.currentThread();
    RunObserver observer =
        new RunObserver() {
          @Override
          public void event(double time, String node, EventPacket event) {
            heard.add(event.name + " " + event.subject);
            if (event.name.equals("port-lost")) {
              flying.interrupt();
            }
          }
        };
    try (URLClassLoader plugin =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
      Application application =
          plugin
              .loadClass("com.example.receiver.GnssReceiver")
              .asSubclass(Application.class)
              .getConstructor()
              .newInstance();
      Board board = Board.of(application, "roof", "board").withNotices(notice -> {});
      board.withPort("receiver", "serial:" + folder.resolve("none")).withObserver(observer);
      board.flyStandalone(3600, Optional.empty());
      assertTrue(heard.contains("port-lost receiver"), heard::toString);
      board.withPort("gyro", "serial:" + folder.resolve("none"));
      assertThrows(SettingsException.class, () -> board.flyStandalone(1, Optional.empty()));
    }
  }

  @Test
  void theReceiverMayBeOnTheBroker() throws Exception {
    String external = "external={device: receiver, at: computer}";
    Cli alone = skein("run", "--set", external, "--out", folder.resolve("none")).assertStatus(2);
    assertTrue(alone.err().contains("needs a broker"), alone.err());

    EmbeddedBroker broker = EmbeddedBroker.onLoopback(0);
    Topics topics = Topics.of("roof");
    try (MqttConnection receiver = MqttConnection.open(Broker.at(broker.url()), "test", n -> {})) {
      CompletableFuture<byte[]> poll = new CompletableFuture<>();
      receiver.subscribe(topics.toPort("board", "receiver"), m -> poll.complete(m.payload()));
      Standalone flight =
          new Standalone(
              folder,
              "--set",
              external,
              "--set",
              "name=roof",
              "--set",
              "commands=[{at_s: 0, command: poll-version}]",
              "--broker",
              broker.url());
      assertEquals(POLL, "received " + HexFormat.of().formatHex(poll.get()));
      String body = "GNGGA,120000.00,4807.038,N,01131.000,E,1,08,0.9,-5.4,M,46.9,M,,";
      String sentence = "$%s*%02X\r\n".formatted(body, body.chars().reduce(0, (a, b) -> a ^ b));
      for (String piece : List.of(sentence.substring(0, 9), sentence.substring(9), sentence)) {
        receiver.publish(
            topics.fromPort("board", "receiver"), piece.getBytes(StandardCharsets.US_ASCII));
      }
      flight.awaitFixes(2);
      flight.stopAndReplay();
      assertEquals(2, fixes().size());
    } finally {
      broker.closeInBackground();
    }
  }

  @Test
  void aMistakeInExternalIsNamed() {
    String port = "external={device: receiver, at: computer, port: 'serial:a'}";
    Cli campaign = skein("campaign", "--runs", 2, "--out", folder.resolve("out"), "--set", port);
    assertTrue(campaign.assertStatus(2).err().contains("needs skein run or skein fly"));
    Map.of(
            "{device: reciever, at: computer, port: 'serial:a'}", "receiver",
            "{device: receiver, port: 'serial:a'}", "write at: computer",
            "{device: receiver, at: computer, port: 'tcp://a:1'}", "serial:PATH?baud=N",
            "{spacecraft: bored, device: receiver, at: computer, port: 'serial:a'}", "board")
        .forEach(
            (item, advice) -> {
              String said = skein("check", "--set", "external=" + item).assertStatus(2).err();
              assertTrue(said.contains(advice), said);
            });
  }
}
