package dev.skein.hil.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.skein.fsw.application.RunObserver;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.handshake.RunAnnouncement;
import dev.skein.fsw.handshake.RunWatch;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.Discards;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.uplink.Uplink;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.hil.bench.TruthSnapshot;
import dev.skein.hil.broker.EmbeddedBroker;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.scenario.CommandSchedule;
import dev.skein.tools.scenario.Scenario;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class LiveCommandTest {
  @TempDir Path folder;

  private final Scenario scenario = Fixtures.pair("duration_s=30");
  private final EmbeddedBroker broker = EmbeddedBroker.onLoopback(0);
  private final MqttConnection ground =
      MqttConnection.open(Broker.at(broker.url()).waiting(Fixtures.WAIT), "test", notice -> {});

  @AfterEach
  void stop() {
    ground.close();
    broker.closeInBackground();
  }

  @Test
  void sendMovesSlotAndTheRunReplays() throws Exception {
    CompletableFuture<List<Cli>> sent =
        Fixtures.inBackground(
            () ->
                List.of(
                    send("b", "move-slot", "x_m=30", "y_m=20", "z_m=0"),
                    send("all", "set-parameter", "name=consensus.position_gain", "value=-1")));
    SessionResult result = flyUntil(sent);
    Fixtures.assertSays(sent.join().get(0).assertStatus(0).out(), "b accepted move-slot x_m=30");
    Fixtures.assertSays(sent.join().get(1).assertStatus(1).out(), "a rejected", "b rejected");
    assertNotEquals(Fixtures.inMemory(scenario).digest(), result.run().digest());
    Cli replay = Cli.run("replay", folder.resolve("b.skr")).assertStatus(0);
    Fixtures.assertSays(replay.out(), "identical", result.run().digests().get("b"));
  }

  @Test
  void commandThatIsAskedAgainAfterItsAnswerIsAnsweredAgain() throws Exception {
    CommandPacket abort =
        CommandSchedule.command(
            Uplink.newId(), scenario.dictionary().commands(), Node.of("abort"), Node.Mapping.EMPTY);
    CompletableFuture<List<Boolean>> answers =
        Fixtures.inBackground(
            () -> {
              RunAnnouncement run =
                  new RunWatch(ground, Topics.of(scenario.name()), any -> true).await();
              Uplink uplink = new Uplink(ground, run);
              return List.of(
                  uplink.send(1, abort, Fixtures.WAIT).accepted,
                  uplink.send(1, abort, Fixtures.WAIT).accepted);
            });
    flyUntil(answers);
    assertEquals(List.of(true, true), answers.join());
    Cli.run("export", folder.resolve("b.skr"), "--out", folder.resolve("csv")).assertStatus(0);
    assertEquals(
        1,
        Files.readAllLines(folder.resolve("csv/b-out-event.csv")).stream()
            .filter(row -> row.contains("Accepted abort"))
            .count());
  }

  @Test
  void badCommandsAreRefusedBeforeAnyConnection() {
    Fixtures.assertSays(send("b", "move-slt").assertStatus(2).err(), "move-slot");
    Fixtures.assertSays(send("b", "move-slot", "x_m").assertStatus(2).err(), "name=value");
    Fixtures.assertSays(send("c", "abort").assertStatus(2).err(), "--spacecraft");
  }

  @Test
  void displaysLearnTheRunAndItsTruthFromTheBroker() throws Exception {
    CompletableFuture<RunAnnouncement> run = new CompletableFuture<>();
    CompletableFuture<TruthSnapshot> truth = new CompletableFuture<>();
    ground.subscribe(Topics.ANY.run(), m -> RunAnnouncement.read(m).ifPresent(run::complete));
    ground.subscribe(Topics.ANY.truth(), m -> TruthSnapshot.read(m).ifPresent(truth::complete));
    flyUntil(truth);
    assertEquals(
        scenario.flight().formation().names(),
        FlightSoftware.builtIn().configure(run.join().terms().configuration()).formation().names());
    assertEquals(
        Flights.fly(scenario).truth("b", truth.join().timeS(), "y_m"),
        truth.join().spacecraft().get(1).positionM()[1]);
  }

  /** The bench's queue of frames is left full, and the command still goes in the next frame. */
  @Test
  void floodOfTelemetryDelaysNoCommandAndRepeatsDoNothing() throws Exception {
    Rig rig = new Rig(scenario.plan(), RunObserver.NONE, 5);
    Topics topics = Topics.of(scenario.name());
    try (BenchHost host = new BenchHost(rig, false, ground.broker(), notice -> {})) {
      Port port = host.ports().get(1);
      FrameWriter telemetry = new FrameWriter().begin(Frame.OUTPUT, 1, 5, 0);
      telemetry.addEncoded(Apids.CHANNELS, new byte[8000], 0, 8000);
      byte[] flood = telemetry.finish().toByteArray();
      Discards discards = port.link().discards();
      Fixtures.await(
          "a full queue",
          () -> {
            IntStream.range(0, 20).forEach(i -> ground.publish(topics.output("b"), flood));
            return discards.of(Discards.Reason.DROPPED) > 0;
          });
      byte[] abort = abort();
      Fixtures.await(
          "a repeat",
          () ->
              ground.publish(topics.command("b"), abort)
                  && discards.of(Discards.Reason.REPEATED) > 0);
      assertEquals(1, commandsInNextFrame(rig, port));
      assertEquals(1, rig.commands(1).size());
    }
  }

  private byte[] abort() {
    List<CommandSpec> known = scenario.dictionary().commands();
    FrameWriter writer = new FrameWriter().begin(Frame.INPUT, 1, 5, 0);
    writer.add(
        CommandPacket.kind(known),
        CommandSchedule.command(Uplink.newId(), known, Node.of("abort"), Node.Mapping.EMPTY));
    return writer.finish().toByteArray();
  }

  private static int commandsInNextFrame(Rig rig, Port port) {

    rig.sense();
    rig.advance();
    FrameReader reader = new FrameReader();
    int commands = 0;
    for (reader.start(rig.input(port.node())); reader.next(); ) {
      commands += reader.apid() == Apids.COMMANDS ? 1 : 0;
    }
    return commands;
  }

  /** The bench crawls until something has happened, so that the run cannot end first. */
  private SessionResult flyUntil(CompletableFuture<?> done) throws Exception {
    DoubleConsumer crawl = time -> LockSupport.parkNanos(done.isDone() ? 0 : 200_000_000);
    return Fixtures.overMqtt(scenario, broker.url(), Fixtures.recordingIn(folder, scenario), crawl);
  }

  private Cli send(String spacecraft, String... command) {
    List<Object> words = new ArrayList<>(List.of("send", Fixtures.PAIR));
    words.addAll(List.of(command));
    words.addAll(List.of("--spacecraft", spacecraft, "--broker", broker.url(), "--wait", 120));
    return Cli.run(words.toArray());
  }
}
