package dev.skein.tools.application;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.skein.fsw.host.Board;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.record.RecordingReader;
import dev.skein.fsw.settings.Keys;
import dev.skein.hil.broker.EmbeddedBroker;
import dev.skein.tools.flight.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The commands, on an application that Skein has never heard of. */
@Timeout(300)
class AnyApplicationTest {
  @TempDir Path folder;
  private Path jar;
  private Path scenario;

  @BeforeEach
  void write() throws IOException {
    jar = Greenhouse.plugin(folder);
    scenario = Greenhouse.scenario(folder);
  }

  private Cli skein(String command, Object... more) {
    return Cli.run(
        Stream.concat(Stream.of(command, scenario, "--plugin", jar), Stream.of(more)).toArray());
  }

  private Cli run(String out, Object... more) {
    return skein(
        "run", Stream.concat(Stream.of("--out", folder.resolve(out)), Stream.of(more)).toArray());
  }

  private JsonNode summary(String out) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(out).resolve("summary.json").toFile());
  }

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file));
  }

  private static void assertSays(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "No '" + part + "' in: " + text);
    }
  }

  @Test
  void itFliesToItsOwnMetricAndLeavesItsTablesAndChannels() throws IOException {
    Cli run = run("run").assertStatus(0);
    assertSays(run.out(), "temperature_c", "actuator packet 'fan' (APID 0x201) that roof sends");
    // Heating 20 - T balances the loss 0.01 (T - 5).
    assertEquals(20.05 / 1.01, summary("run").at("/metrics/temperature_c").asDouble(), 0.02);
    // The answer to cycle 0 acts from cycle 1, so cycle 2 is the first that it warms.
    assertEquals(List.of("0.0,boiler,5.0", "0.25,boiler,5.0"), lines("run/air.csv").subList(1, 3));
    assertTrue(lines("run/air.csv").get(3).startsWith("0.5,boiler,8.7"));
    List<String> telemetry = lines("run/telemetry.csv");
    assertEquals("t_s,spacecraft,thermostat.error,ventilator.turns", telemetry.get(0));
    assertEquals("20.0,roof,,81.0", telemetry.get(telemetry.size() - 1));
  }

  @Test
  void delayCyclesHoldsItsAnswersBackOnEveryLink() throws IOException {
    run("memory", "--set", "delay_cycles=3");
    run("mqtt", "--set", "delay_cycles=3", "--link", "mqtt");
    // The answer to cycle 0 acts from cycle 3, so cycle 4 is the first that it warms.
    assertEquals("0.75,boiler,5.0", lines("memory/air.csv").get(4));
    assertTrue(lines("memory/air.csv").get(5).startsWith("1.0,boiler,8.7"));
    assertEquals(summary("memory").get("digest"), summary("mqtt").get("digest"));
    assertEquals(lines("memory/telemetry.csv"), lines("mqtt/telemetry.csv"));
  }

  @Test
  void everyLinkGivesOneDigestAndTheResolvedScenarioFliesAgain() throws IOException {
    run("memory").assertStatus(0);
    run("mqtt", "--link", "mqtt").assertStatus(0);
    assertEquals(lines("memory/air.csv"), lines("mqtt/air.csv"));
    scenario = folder.resolve("memory/scenario.yaml");
    run("again").assertStatus(0);
    run("seed", "--seed", 2).assertStatus(0);
    assertEquals(summary("memory").get("digest"), summary("mqtt").get("digest"));
    assertEquals(summary("memory").get("digest"), summary("again").get("digest"));
    assertNotEquals(summary("memory").get("digest"), summary("seed").get("digest"));
  }

  @Test
  void aRecordingReplaysAndHoldsNothingOfThePlants() throws IOException {
    run("run", "--record").assertStatus(0);
    Path recording = folder.resolve("run/boiler.skr");
    Cli.run("replay", recording, "--plugin", jar).assertStatus(0);
    assertSays(
        Cli.run("replay", recording, "--plugin", jar, "--set", "goal_c=21").assertStatus(1).out(),
        "packet heater");
    Cli.run("replay", recording, "--plugin", jar, "--set", "outside_c=1").assertStatus(2);
    assertSays(Cli.run("replay", recording).assertStatus(2).err(), "'greenhouse'", "--plugin");
    try (RecordingReader reader = RecordingReader.open(recording)) {
      assertEquals(
          Set.of("application", "goal_c", "cycle_hz"),
          Keys.asMapping(reader.header().configuration()).entries().keySet());
    }
  }

  @Test
  void itsFailuresFailItUnlessAllowed() {
    String[] hot = {"--set", "goal_c=50", "--set", "require=null"};
    assertSays(run("hot", (Object[]) hot).assertStatus(1).out(), "failure  overheated at");
    run("allowed", hot[0], hot[1], hot[2], hot[3], "--set", "allow=[overheated]").assertStatus(0);
    assertSays(skein("check", "--set", "allow=[collision]").assertStatus(2).err(), "overheated");
  }

  @Test
  void aCommandGoesToTheComputersThatHaveIt() throws IOException {
    run("off", "--set", "commands=[{at_s: 0, command: heater-off}]").assertStatus(1);
    assertEquals(5, summary("off").at("/metrics/temperature_c").asDouble());
    skein("check", "--set", "commands=[{at_s: 0, spacecraft: roof, command: heater-off}]")
        .assertStatus(2);
  }

  @Test
  void sendNeedsANameWhereThereAreSeveralComputers() {
    assertSays(
        skein("send", "heater-off", "--broker", "localhost").assertStatus(2).err(),
        "--spacecraft is missing");
  }

  @Test
  void itIsCheckedDrawnDescribedAndDispersed() throws IOException {
    assertSays(skein("check").assertStatus(0).out(), "warm is valid", "20 s at 4 Hz");
    assertSays(skein("check", "--set", "gaol_c=1").assertStatus(2).err(), "did you mean 'goal_c'");
    assertSays(skein("topology", "--spacecraft", "roof").assertStatus(0).out(), "ventilator");
    assertSays(skein("dictionary", "--format", "xtce").assertStatus(0).out(), "heater-off");
    skein("campaign", "--runs", 5, "--out", folder.resolve("many")).assertStatus(0);
    assertSays(lines("many/runs.csv").get(0), "outside_c,temperature_c");
  }

  @Test
  void aMainOfOnesOwnHostsAComputerBesideFly() throws Exception {
    run("memory").assertStatus(0);
    EmbeddedBroker broker = EmbeddedBroker.onLoopback(0);
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      Function<String, Object[]> options =
          out ->
              new Object[] {"--broker", broker.url(), "--wait", 120, "--out", folder.resolve(out)};
      Future<Cli> bench = threads.submit(() -> skein("bench", options.apply("bench")));
      Object[] roof =
          Stream.concat(Stream.of(options.apply("roof")), Stream.of("--spacecraft", "roof"))
              .toArray();
      Future<Cli> fly = threads.submit(() -> skein("fly", roof));
      Board.Outcome own =
          Board.of(new Greenhouse(), "warm", "boiler")
              .keepingIn(folder.resolve("own"))
              .withNotices(notice -> {})
              .fly(Broker.at(broker.url()).waiting(Duration.ofSeconds(120)));
      bench.get().assertStatus(0);
      assertSays(
          fly.get().assertStatus(0).err(), "recording to " + folder.resolve("roof/roof.skr"));
      assertTrue(own.verdict().passed());
      assertEquals(summary("memory").at("/digests/boiler").asText(), own.digest());
      assertEquals(summary("memory").get("digest"), summary("bench").get("digest"));
      Cli.run("replay", folder.resolve("own/boiler.skr"), "--plugin", jar).assertStatus(0);
    } finally {
      threads.shutdownNow();
      broker.closeInBackground();
    }
  }
}
