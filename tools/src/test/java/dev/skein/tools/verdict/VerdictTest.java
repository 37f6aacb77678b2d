package dev.skein.tools.verdict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.skein.fsw.verdict.Failure;
import dev.skein.fsw.verdict.HostFailures;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.results.ClosingLines;
import dev.skein.tools.results.RunResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Failures and warnings, as a user meets them. */
class VerdictTest {
  private static final Path CASES =
      Flights.ROOT.resolve("tools/src/test/resources/dev/skein/tools/verdict");
  private static final String COASTING =
      """
      format: 1
      duration_s: 4
      cycle_hz: 1
      navigation: {source: tracker}
      spacecraft:
        - {name: a}
        - {name: b, position_m: [-150, 0.5, 0], velocity_mps: [100, 0, 0], slot_m: [50, 0, 0]}
      control: {law: none}
      """;

  @TempDir Path folder;
  private Path out = Path.of("");
  private int flown;

  private Path coasting() throws IOException {
    return Files.writeString(folder.resolve("coasting.yaml"), COASTING);
  }

  private Cli run(Path scenario, String... changes) {
    out = folder.resolve("run" + ++flown);
    List<Object> words = new ArrayList<>(List.of("run", scenario, "--out", out));
    for (String change : changes) {
      words.addAll(change.startsWith("--") ? List.of(change) : List.of("--set", change));
    }
    return Cli.run(words.toArray());
  }

  private JsonNode json(String name) throws IOException {
    return new JsonMapper().readTree(out.resolve(name).toFile());
  }

  /** The run failed in this one way; returns when. */
  private double assertFailed(Cli run, String kind, String spacecraft) throws IOException {
    assertTrue(run.assertStatus(1).out().endsWith("\nFAILED\n"), run.out());
    assertHas(run.out(), "failure  " + kind + " at ");
    JsonNode summary = json("summary.json");
    assertFalse(summary.get("passed").asBoolean());
    assertEquals(List.of(kind), summary.get("failures").findValuesAsText("kind"));
    assertEquals(spacecraft, summary.at("/failures/0/spacecraft").asText());
    assertHas(Files.readString(out.resolve("report.html")), "\"kind\":\"" + kind + "\"");
    return summary.at("/failures/0/t_s").asDouble();
  }

  private static void assertHas(String text, String part) {
    assertTrue(text.contains(part), () -> part + " is not in " + text);
  }

  @Test
  void aCollisionFailsARunThatMeetsItsRequirements() throws IOException {
    assertFailed(run(CASES.resolve("collision.yaml")), "collision", "b");
    assertTrue(json("summary.json").at("/requirements/0/passed").asBoolean());
  }

  @Test
  void aPassBetweenTwoCyclesIsTimed() throws IOException {
    assertEquals(1.49, assertFailed(run(coasting()), "collision", "b"), 1e-5);
    Cli near = run(coasting(), "spacecraft.b.position_m[1]=6", "control.keep_out_m=10");
    assertEquals(1.42, assertFailed(near, "keep-out", "b"), 1e-3);
  }

  @Test
  void aPairThatStartsTogetherDoesNotFail() throws IOException {
    run(coasting(), "spacecraft.b.position_m[0]=0", "control.keep_out_m=10").assertStatus(0);
    assertEquals(0, json("summary.json").get("failures").size());
  }

  @Test
  void aCraftThatWaitsOver300SecondsNeverSteered() throws IOException {
    Path far = CASES.resolve("out-of-range.yaml");
    assertEquals(420, assertFailed(run(far, "duration_s=421"), "never-steered", "canx5"));
    run(far, "duration_s=420").assertStatus(0);
    run(far, "duration_s=421", "control={law: none}").assertStatus(0);
  }

  @Test
  void anEmptyTankFailsAndTheScenariosWarningIsKept() throws IOException {
    Cli run = run(CASES.resolve("empty-tank.yaml"), "vehicle.thrusters.isp_s=1", "duration_s=3000");
    assertFailed(run, "propellant-gone", "canx5");
    assertHas(json("summary.json").get("warnings").toString(), "the consensus loop is unstable");
  }

  @Test
  void aFallIsAReentry() throws IOException {
    Cli run =
        run(
            CASES.resolve("base.yaml"),
            "control={law: none}",
            "duration_s=200",
            "cycle_hz=1",
            "spacecraft.left.velocity_mps=[-3000, 0, 0]");
    assertFailed(run, "reentry", "left");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--link=memory", "--link=mqtt", "vehicle.inertia_kgm2=[1e-6, 2e-6, 2.5e-6]"})
  void aTruthThatBlowsUpEndsTheRunAtOnce(String how) throws IOException {
    Cli run =
        run(
            CASES.resolve("base.yaml"),
            "duration_s=80",
            "vehicle.hardware=flight",
            "vehicle.inertia_kgm2=1e-6",
            how);
    assertTrue(assertFailed(run, "not-finite", "left") < 10);
    assertFalse(Files.readString(out.resolve("truth.csv")).matches("(?s).*(NaN|\n10\\.0,).*"));
    assertFalse(Files.readString(out.resolve("events.csv")).contains("reentry"));
  }

  @Test
  void anAllowedFailureIsListedAndPasses() throws IOException {
    run(coasting());
    Path failed = out;
    String said = run(coasting(), "allow=[collision]").assertStatus(0).out();
    assertHas(said, "allowed  collision at 1.49 s, b: Hit a; their centres came within 0.5");
    assertTrue(said.endsWith("\nPASSED (nothing was required)\n"), said);
    assertTrue(json("summary.json").at("/failures/0/allowed").asBoolean());
    String table = Cli.run("compare", failed, out).assertStatus(0).out();
    assertHas(table, " collision\n");
    assertHas(table, " collision (allowed)\n");
    run(coasting(), "allow=[reentry]").assertStatus(1);
  }

  @Test
  void allowIsChecked() throws IOException {
    assertHas(
        run(coasting(), "allow=[colision]").assertStatus(2).err(), "did you mean 'collision'");
    assertHas(run(coasting(), "allow=[not-finite]").assertStatus(2).err(), "cannot be allowed");
  }

  @Test
  void aGrowingShapeErrorAndErrorEventsAreToldOf() throws IOException {
    String drifted = run(coasting(), "spacecraft.b.position_m=[60, 0, 0]").assertStatus(0).out();
    assertHas(
        drifted, "warning  The shape error ended at 410 m, above the 10 m at which it started");
    Cli dead =
        run(
            CASES.resolve("base.yaml"),
            "vehicle.hardware=flight",
            "faults=[{kind: actuators-off, spacecraft: left, from_s: 1}]");
    assertHas(dead.assertStatus(0).out(), "warning  The error event actuators-off was raised");
  }

  @Test
  void aRunWhoseFilesWereLostFails() {
    RunResult result =
        Flights.fly("quickstart", "duration_s=1", "require=null", "control.start_s=0").result();
    List<Failure> lost = HostFailures.of(1, 0, List.of("a.skr: full\nPASSED"));
    assertEquals(
        List.of("failure  not-saved at 1 s: a.skr: full?PASSED", "FAILED"),
        ClosingLines.of(result.with(result.verdict().withFailures(lost))));
  }

  @Test
  void runsThatAReleasePassedUncheckedAreFlownAgainIfOneCollides() throws IOException {
    out = folder.resolve("campaign");
    Cli.run("campaign", coasting(), "--out", out, "--runs", 2);
    Path journal = out.resolve("journal.jsonl");
    Files.writeString(
        journal,
        Files.readString(journal)
            .replace("\"format\":2", "\"format\":1")
            .replaceAll("\"build\":\"\\w*", "\"build\":\"01d")
            .replaceAll(",\"verdict\":.*", "}"));
    for (String flying : List.of("Flying 2 of 2", "Flying 0 of 2")) {
      Cli resumed = Cli.run("campaign", coasting(), "--out", out, "--runs", 2).assertStatus(1);
      assertHas(resumed.err(), flying);
      assertHas(resumed.out(), "failure  In 2 of 2 runs");
    }
  }

  @Test
  void aCampaignCountsFailuresAndKeepsThemWhenResumed() throws IOException {
    out = folder.resolve("campaign");
    String spread = "dispersions={'spacecraft.b.position_m[1]': {uniform: {min: 0, max: 2}}}";
    Cli.run("campaign", coasting(), "--set", spread, "--out", out, "--runs", 5);
    Cli all = Cli.run("campaign", coasting(), "--set", spread, "--out", out, "--runs", 8);
    int hits = 0;
    for (String row : Files.readAllLines(out.resolve("runs.csv")).subList(1, 9)) {
      String[] cells = row.split(",", -1);
      boolean hit = Double.parseDouble(cells[4]) < 1;
      assertEquals(!hit, Boolean.parseBoolean(cells[3]), row);
      assertEquals(hit ? "collision" : "", cells[cells.length - 3], row);
      hits += hit ? 1 : 0;
    }
    assertHas(all.assertStatus(1).out(), "failure  In " + hits + " of 8 runs");
    assertEquals(hits, json("campaign.json").at("/failures/0/runs").asInt());
  }
}
