package dev.skein.hil.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.sensors.thruster.ThrusterCommand;
import dev.skein.tools.cli.Main;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.results.RunResult;
import dev.skein.tools.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A bench and its computers as processes of their own, each in a 64 MB heap, through Mosquitto. */
@Timeout(600)
@Tag("slow")
class SeparateProcessesTest {
  private static final Path SQUARE = Flights.ROOT.resolve("scenarios/leo-square.yaml");

  private record Started(Process process, Path log) {
    void assertEnds(Integer... statuses) throws IOException, InterruptedException {
      int status = process.waitFor();
      assertTrue(List.of(statuses).contains(status), status + ": " + Files.readString(log));
    }
  }

  @TempDir Path folder;

  private final List<Process> processes = new ArrayList<>();
  private Mosquitto mosquitto;
  private String url;
  private Path file = SQUARE;
  private List<String> changes = List.of();

  @BeforeEach
  void startBroker() throws IOException {
    mosquitto = Mosquitto.startOrSkip(folder);
    url = mosquitto.url();
  }

  @AfterEach
  void stopAll() {
    processes.forEach(process -> process.destroyForcibly().onExit().join());
    if (mosquitto != null) {
      mosquitto.close();
    }
  }

  @Test
  void lockstepGivesTheInMemoryDigest() throws Exception {
    Scenario scenario = square("duration_s=20");
    List<Started> computers = startComputers(scenario);
    start("bench", "bench").assertEnds(0);
    RunResult expected = Fixtures.inMemory(scenario);
    assertEquals(expected.digest(), summary("bench").get("digest").asText());
    for (int craft = 0; craft < computers.size(); craft++) {
      computers.get(craft).assertEnds(0);
      String name = scenario.spacecraft().get(craft);
      assertEquals(expected.digests().get(name), summary(name).at("/digests/" + name).asText());
    }
  }

  /** A loaded machine may miss deadlines. The run must then say so, and still replay. */
  @Test
  void realTimeGivesTheInMemoryDigestUnlessDeadlinesAreMissed() throws Exception {
    Scenario scenario = square("duration_s=5", "cycle_hz=4");
    Started bench = start("bench", "bench", "--realtime");
    for (Started computer : startComputers(scenario)) {
      computer.assertEnds(0, 1);
    }
    bench.assertEnds(0, 1);
    JsonNode summary = summary("bench");
    boolean onTime = summary.at("/timing/missed_deadlines").asLong(-1) == 0;
    bench.assertEnds(onTime ? 0 : 1);
    if (onTime) {
      assertEquals(Fixtures.inMemory(scenario).digest(), summary.get("digest").asText());
    }
    for (String name : scenario.spacecraft()) {
      Cli.run("replay", folder.resolve(name).resolve(name + ".skr")).assertStatus(0);
    }
  }

  @Test
  void killedComputerRejoinsWhileTheOtherCarriesOn() throws Exception {
    file = Fixtures.PAIR;
    changes = List.of("duration_s=600");
    Broker broker = Broker.at(mosquitto.url()).waiting(Fixtures.WAIT);
    try (MqttConnection spy = MqttConnection.open(broker, "test", notice -> {})) {
      AtomicLong heardFromA = thrustingFrames(spy, "a");
      AtomicLong heardFromB = thrustingFrames(spy, "b");
      Started bench = start("bench", "bench", "--realtime");
      Started other = startComputer("a");
      Started victim = startComputer("b");
      Fixtures.await("b thrusting", () -> heardFromB.get() > 10);
      victim.process().destroyForcibly().waitFor();
      byte[] earlier = Files.readAllBytes(folder.resolve("b/b.skr"));
      Started successor = startComputer("b");
      Fixtures.await("b's second recording", () -> Files.exists(folder.resolve("b/b.2.skr")));
      heardFromA.set(0);
      heardFromB.set(0);
      Fixtures.await("both thrusting", () -> heardFromA.get() > 10 && heardFromB.get() > 10);
      bench.process().destroy();
      other.assertEnds(3);
      successor.assertEnds(3);
      assertArrayEquals(earlier, Files.readAllBytes(folder.resolve("b/b.skr")));
    }
    Fixtures.assertSays(replay("b/b.skr"), "identical", "cut short");
    assertFalse((replay("b/b.2.skr") + replay("a/a.skr")).contains("cut short"));
  }

  @Test
  void killedComputerRemembersItsAbortAndItsNewRecordingReplays() throws Exception {
    file = Fixtures.PAIR;
    changes = List.of("duration_s=600", "commands=[{at_s: 1, spacecraft: b, command: abort}]");
    Broker broker = Broker.at(mosquitto.url()).waiting(Fixtures.WAIT);
    Path memory = folder.resolve("b/b.memory");
    try (MqttConnection spy = MqttConnection.open(broker, "test", notice -> {})) {
      AtomicLong cycle = new AtomicLong();
      Frame frame = new Frame();
      spy.subscribe(
          Topics.ANY.output("b"),
          message -> {
            frame.load(message.payload(), 0, message.payload().length);
            cycle.set(frame.cycle());
          });
      Started bench = start("bench", "bench");
      startComputer("a");
      Started computer = startComputer("b");
      for (int restarts = 0; restarts < 2; restarts++) {
        long until = cycle.get() + 100;
        Fixtures.await("b flying", () -> cycle.get() > until && Files.exists(memory));
        computer.process().destroyForcibly().waitFor();
        if (restarts == 1) {
          Files.writeString(memory, "damaged");
        }
        computer = startComputer("b");
        Path recording = folder.resolve("b/b." + (restarts + 2) + ".skr");
        Fixtures.await("b's next recording", () -> Files.exists(recording));
      }
      long until = cycle.get() + 100;
      Fixtures.await("b flying", () -> cycle.get() > until);
      bench.process().destroy();
      bench.process().waitFor();
      computer.assertEnds(3);
    }
    List<String> events =
        Files.readAllLines(folder.resolve("bench/events.csv")).stream()
            .filter(row -> row.matches(".*,b,.*,(mode|reboot|memory-lost|command-accepted),.*"))
            .map(row -> row.replaceFirst(".*,", ""))
            .dropWhile(text -> !text.contains("safe"))
            .toList();
    String restarted = "Started afresh in a run already under way";
    assertEquals(
        List.of(
            "Now in safe mode",
            "Accepted abort",
            restarted,
            "Now in safe mode",
            restarted,
            "The memory of this run is lost: b.memory is damaged",
            "Now in safe mode"),
        events);
    Fixtures.assertSays(replay("b/b.2.skr") + replay("b/b.3.skr"), "identical");
  }

  /** Each way takes over a cycle. The computer follows its inputs, and so sees nothing amiss. */
  @Test
  void computerWhoseOutputsAllComeLateFailsToo() throws Exception {
    file = Fixtures.PAIR;
    changes = List.of("duration_s=2", "cycle_hz=5", "output_period_s=1", "spacecraft=[{name: a}]");
    try (Tunnel slow = new Tunnel(mosquitto.url(), Duration.ofMillis(120))) {
      Started bench = start("bench", "bench", "--realtime");
      url = slow.url();
      startComputer("a").assertEnds(1);
      bench.assertEnds(1);
    }
    assertEquals(11, summary("bench").at("/timing/missed_deadlines").asLong());
    assertEquals(11, summary("a").at("/timing/missed_deadlines").asLong());
    for (String end : List.of("bench", "a")) {
      assertEquals(
          List.of("missed-deadline"), summary(end).get("failures").findValuesAsText("kind"));
    }
  }

  private static AtomicLong thrustingFrames(MqttConnection spy, String spacecraft) {
    AtomicLong count = new AtomicLong();
    Frame frame = new Frame();
    FrameReader reader = new FrameReader();
    spy.subscribe(
        Topics.ANY.output(spacecraft),
        message -> {
          frame.load(message.payload(), 0, message.payload().length);
          for (reader.start(frame); reader.next(); ) {
            count.addAndGet(reader.apid() == ThrusterCommand.KIND.apid() ? 1 : 0);
          }
        });
    return count;
  }

  private String replay(String recording) {
    return Cli.run("replay", folder.resolve(recording)).assertStatus(0).out();
  }

  private Scenario square(String... more) {
    changes =
        Stream.concat(Stream.of("control.start_s=0", "require=null"), Stream.of(more)).toList();
    return Flights.shipped("leo-square", changes.toArray(String[]::new));
  }

  private List<Started> startComputers(Scenario scenario) throws IOException {
    List<Started> computers = new ArrayList<>();
    for (String name : scenario.spacecraft()) {
      computers.add(startComputer(name));
    }
    return computers;
  }

  private Started startComputer(String name) throws IOException {
    return start("fly", name, "--spacecraft", name);
  }

  private Started start(String command, String out, String... more) throws IOException {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-Xmx64m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    words.addAll(List.of(command, file.toString(), "--broker", url, "--wait", "300"));
    words.addAll(List.of("--out", folder.resolve(out).toString()));
    changes.forEach(change -> words.addAll(List.of("--set", change)));
    words.addAll(List.of(more));
    Path log = folder.resolve(processes.size() + ".log");
    Process process =
        new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    processes.add(process);
    return new Started(process, log);
  }

  private JsonNode summary(String out) throws IOException {
    return Fixtures.json(folder.resolve(out).resolve("summary.json"));
  }
}
