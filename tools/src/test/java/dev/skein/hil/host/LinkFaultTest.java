package dev.skein.hil.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.handshake.RunWatch;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.record.RecordingReader;
import dev.skein.hil.broker.EmbeddedBroker;
import dev.skein.sensors.thruster.ThrusterCommand;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.results.RunResult;
import dev.skein.tools.scenario.Scenario;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Lockstep over the embedded broker, with faults put on the link. The digest must not change. */
@Timeout(300)
@Tag("slow")
class LinkFaultTest {
  @TempDir Path folder;

  private final Scenario scenario = Fixtures.pair();
  private final Topics topics = Topics.of(scenario.name());
  private EmbeddedBroker broker = EmbeddedBroker.onLoopback(0);
  private final String url = broker.url();
  private final MqttConnection other =
      MqttConnection.open(Broker.at(url).waiting(Fixtures.WAIT), "test", notice -> {});
  private final RunWatch watch = new RunWatch(other, topics, run -> true);

  @AfterEach
  void stop() {
    other.close();
    broker.closeInBackground();
  }

  @Test
  void bothLinksCarryTheSameBytes() throws Exception {
    Path memory = folder.resolve("memory");
    Cli.run("run", Fixtures.PAIR, "--record", "--out", memory).assertStatus(0);
    assertUndisturbed(fly(time -> {}));
    assertEquals(packets(memory.resolve("b.skr")), packets(folder.resolve("b.skr")));
    assertNotEquals(
        Fixtures.inMemory(scenario).digest(), Fixtures.inMemory(Fixtures.pair("seed=2")).digest());
  }

  @Test
  void survivesBrokerRestart() throws Exception {
    SessionResult result =
        fly(
            once(
                () -> {
                  broker.close();
                  broker = EmbeddedBroker.onLoopback(Broker.at(url).port());
                }));
    assertUndisturbed(result);
    assertTrue(count(result, "dropped") + count(result, "repeated") > 0);
    Fixtures.await("a reconnection", () -> other.reconnections() == 1);
  }

  @Test
  void corruptFramesAreCounted() throws Exception {
    assertCounted(
        "corrupt",
        (type, run) -> {
          byte[] bytes = fullThrust(type, 1, run, 51);
          bytes[40] ^= 1;
          return bytes;
        });
  }

  @Test
  void framesOfAnotherRunAreCounted() throws Exception {
    assertCounted("foreign", (type, run) -> fullThrust(type, 1, run + 1, 51));
  }

  @Test
  void framesOfAnotherCraftAreCounted() throws Exception {
    assertCounted("foreign", (type, run) -> fullThrust(type, 0, run, 51));
  }

  @Test
  void repeatedFramesAreCounted() throws Exception {
    assertCounted("repeated", (type, run) -> fullThrust(type, 1, run, 48));
  }

  @Test
  void framesFromTheFutureAreCounted() throws Exception {
    assertCounted("early", (type, run) -> fullThrust(type, 1, run, 1_000_000));
  }

  /** This one is right in every way but that the broker kept it. */
  @Test
  void retainedFramesAreCounted() throws Exception {
    CompletableFuture<SessionResult> bench =
        Fixtures.inBackground(() -> Fixtures.overMqtt(scenario, url, List.of(), time -> {}));
    long run = watch.await().runId();
    retain(topics.input("b"), fullThrust(Frame.INPUT, 1, run, 0));
    CompletableFuture<Cli> first = startComputer("a");
    startComputer("b").join().assertStatus(0);
    first.join().assertStatus(0);
    assertUndisturbed(bench.join());
    assertEquals(
        1,
        Fixtures.json(folder.resolve("b/summary.json")).at("/discarded_frames/b/retained").asInt());
  }

  @Test
  void retainedOutputsAndCommandsDoNothing() throws Exception {
    retain(topics.output("b"), fullThrust(Frame.OUTPUT, 1, 0, 0));
    retain(topics.command("b"), fullThrust(Frame.INPUT, 1, 0, 0));
    SessionResult result = fly(time -> {});
    assertUndisturbed(result);
    assertEquals(2, count(result, "retained"));
  }

  @Test
  void secondClaimIsRefusedAndBothAreTold() throws Exception {
    CompletableFuture<Cli> bench = start("bench", "--out", folder.resolve("bench"));
    CompletableFuture<Cli> holder = startComputer("a");
    watch.await();
    Fixtures.await("a's computer", () -> watch.latest().spacecraft().get(0).alive());
    Cli rival = start("fly", "--spacecraft", "a", "--out", folder.resolve("rival")).join();
    Fixtures.assertSays(rival.assertStatus(3).err(), "Two computers claim a");
    startComputer("b").join().assertStatus(0);
    Fixtures.assertSays(holder.join().assertStatus(0).err(), "Another computer also claims a");
    Fixtures.assertSays(bench.join().assertStatus(0).err(), "Two computers claim a");
    Fixtures.assertSays(bench.join().out(), Fixtures.inMemory(scenario).digest());
  }

  @Test
  void mismatchIsRefusedByNameOnBothSides() throws Exception {
    CompletableFuture<Cli> bench = start("bench", "--out", folder.resolve("bench"));
    String gain = "control.position_gain is '0.06' on the bench and '0.05' on the computer";
    Cli wrong = start("fly", "--spacecraft", "a", "--set", "control.position_gain=0.05").join();
    Fixtures.assertSays(wrong.assertStatus(2).err(), gain);
    wrong = start("fly", "--spacecraft", "a", "--set", "cycle_hz=20").join();
    Fixtures.assertSays(wrong.assertStatus(2).err(), "cycle_hz, is 10 on the bench and 20");
    CompletableFuture<Cli> first = startComputer("a");
    startComputer("b").join().assertStatus(0);
    first.join().assertStatus(0);
    Fixtures.assertSays(bench.join().assertStatus(0).err(), gain);
  }

  @Test
  void anotherFormatIsRefusedByName() {
    byte[] newer = "{\"format\": 2}".getBytes(StandardCharsets.UTF_8);
    other.subscribe(topics.ask(), message -> other.publish(topics.run(), newer));
    Fixtures.assertSays(
        startComputer("a").join().assertStatus(2).err(), "format is 2 on the bench");
  }

  @Test
  void missingPeersEndInStatusThreeAfterTheStatedWait() {
    Cli bench = Cli.run("bench", Fixtures.PAIR, "--broker", url, "--wait", 0.2, "--out", folder);
    Fixtures.assertSays(bench.assertStatus(3).err(), "No computer joined for a, b within 0.2 s");
    Cli fly = Cli.run("fly", Fixtures.PAIR, "--broker", url, "--wait", 0.2, "--spacecraft", "a");
    Fixtures.assertSays(fly.assertStatus(3).err(), "No bench", "within 0.2 s");
  }

  @Test
  void missingBrokerEndsInStatusThreeAfterTheStatedWait() {
    broker.close();
    Cli fly = Cli.run("fly", Fixtures.PAIR, "--broker", url, "--wait", 0.2, "--spacecraft", "a");
    Fixtures.assertSays(
        fly.assertStatus(3).err(), "No broker answered at " + url + " within 0.2 s");
    broker = EmbeddedBroker.onLoopback(0);
  }

  /**
   * Sends a frame to each end of b's link, and holds the bench until the broker has passed both.
   */
  private void assertCounted(String reason, BiFunction<Integer, Long, byte[]> frame)
      throws Exception {
    CompletableFuture<Boolean> passed = new CompletableFuture<>();
    other.subscribe("done", message -> passed.complete(true));
    SessionResult result =
        fly(
            once(
                () -> {
                  long run = Fixtures.inBackground(watch::await).join().runId();
                  other.publish(topics.input("b"), frame.apply(Frame.INPUT, run));
                  other.publish(topics.output("b"), frame.apply(Frame.OUTPUT, run));
                  other.publish("done", new byte[1]);
                  passed.join();
                }));
    assertUndisturbed(result);
    // On a slow machine the bench's own resending adds repeats.
    assertTrue(
        count(result, reason) == 2 || (reason.equals("repeated") && count(result, reason) > 2));
  }

  private void assertUndisturbed(SessionResult result) {
    RunResult expected = Fixtures.inMemory(scenario);
    assertEquals(expected.digests(), result.run().digests());
    assertEquals(expected.values(), result.run().metrics());
  }

  private static long count(SessionResult result, String reason) {
    return result.discards().get("b").get(reason);
  }

  private SessionResult fly(DoubleConsumer atTime) throws IOException, InterruptedException {
    return Fixtures.overMqtt(scenario, url, Fixtures.recordingIn(folder, scenario), atTime);
  }

  /** As the bench reaches cycle 50. */
  private static DoubleConsumer once(Runnable fault) {
    return time -> {
      if (time == 5) {
        fault.run();
      }
    };
  }

  private CompletableFuture<Cli> startComputer(String name) {
    return start("fly", "--spacecraft", name, "--out", folder.resolve(name));
  }

  private CompletableFuture<Cli> start(String command, Object... more) {
    List<Object> words = new ArrayList<>(List.of(command, Fixtures.PAIR, "--broker", url));
    words.addAll(List.of("--wait", Fixtures.WAIT.toSeconds()));
    words.addAll(List.of(more));
    return Fixtures.inBackground(() -> Cli.run(words.toArray()));
  }

  private void retain(String topic, byte[] payload) throws MqttException {
    try (MqttClient client = new MqttClient(url, "retainer", new MemoryPersistence())) {
      client.connect();
      client.publish(topic, payload, 1, true);
      // Moquette stores it after answering, but before it reads the next message.
      client.publish("done", payload, 1, false);
      client.disconnect();
    }
  }

  private static byte[] fullThrust(int type, int craft, long run, long cycle) {
    ThrusterCommand command = new ThrusterCommand();
    command.onTimes[0] = 0.1;
    FrameWriter writer = new FrameWriter().begin(type, craft, run, cycle);
    writer.add(ThrusterCommand.KIND, command);
    return writer.finish().toByteArray();
  }

  /** Each frame without its run id, which is in bytes 6 to 13, or the CRC that covers that. */
  private static List<String> packets(Path recording) throws IOException {
    List<String> frames = new ArrayList<>();
    try (RecordingReader reader = RecordingReader.open(recording)) {
      for (Frame frame = new Frame(); reader.next(frame); ) {
        frames.add(
            HexFormat.of().formatHex(frame.bytes(), 0, 6)
                + HexFormat.of().formatHex(frame.bytes(), 14, frame.length() - 4));
      }
    }
    assertEquals(2 * 121, frames.size());
    return frames;
  }
}
