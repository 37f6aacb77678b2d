package dev.skein.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that release 0.1.0 wrote from its flight.yaml. They are never written again. */
class ReleasedFilesTest {
  private static final Path SAMPLES =
      Flights.ROOT.resolve("tools/src/test/resources/released/0.1.0");
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  @BeforeEach
  void copy() throws IOException {
    try (Stream<Path> files = Files.walk(SAMPLES)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(SAMPLES.relativize(file).toString());
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  @Test
  void theRecordingReplaysAndExports() throws IOException {
    Path recording = folder.resolve("run/left.skr");
    String digest = json("run/summary.json").at("/digests/left").asText();
    String replay = Cli.run("replay", recording).assertStatus(0).out();
    assertTrue(replay.contains("identical: 16 cycles") && replay.contains(digest), replay);
    Cli.run("export", recording, "--out", folder.resolve("tables")).assertStatus(0);
    assertTrue(
        Files.readString(folder.resolve("tables/left-out-event.csv")).contains("Accepted abort"));
  }

  @Test
  void theResolvedScenarioFliesToTheSameSummary() throws IOException {
    Cli.run("run", folder.resolve("run/scenario.yaml"), "--out", folder.resolve("again"))
        .assertStatus(0);
    assertHolds(json("run/summary.json"), json("again/summary.json"), "summary");
    for (String table : List.of("truth.csv", "nav.csv", "events.csv")) {
      assertEquals(
          Files.readString(folder.resolve("run").resolve(table)),
          Files.readString(folder.resolve("again").resolve(table)));
    }
    // The release lost the rows of the last cycle.
    List<String> scores = Files.readAllLines(folder.resolve("again/score.csv"));
    assertEquals(Files.readAllLines(folder.resolve("run/score.csv")), scores.subList(0, 7));
    assertEquals(
        List.of("3.0,lead", "3.0,left"),
        scores.stream().skip(7).map(row -> row.substring(0, 8)).toList());
  }

  /** Its first wheel torques include a negative zero, which a digest tells from a positive one. */
  @Test
  void theSquareBeginsWithTheReleasesBits() {
    assertEquals(
        "4e3293966acb0e80a66448b314d338d578226b264745c18aa3d378701b688ee1",
        Flights.fly("leo-square", "duration_s=2", "require=null").result().digest());
  }

  @Test
  void theRunFolderIsReportedComparedAndExported() throws IOException {
    Path run = folder.resolve("run");
    Cli.run("report", run).assertStatus(0);
    assertTrue(Files.readString(run.resolve("report.html")).contains("Accepted abort"));
    assertTrue(Cli.run("compare", run, run).assertStatus(0).out().contains("71.17"));
    Cli.run("export", run, "--out", folder.resolve("orbits")).assertStatus(0);
    assertTrue(Files.readString(folder.resolve("orbits/left.oem")).contains("2026-03-01T00:00:03"));
  }

  @Test
  void theParameterFileLoads() throws IOException {
    Path out = folder.resolve("again");
    Cli.run(
            "run",
            folder.resolve("flight.yaml"),
            "--parameters",
            folder.resolve("parameters"),
            "--out",
            out)
        .assertStatus(0);
    assertTrue(
        Files.readString(out.resolve("events.csv")).contains("position_gain is 0.05, as saved"));
  }

  @Test
  void theCampaignIsExtendedAndKeepsItsRuns() throws IOException {
    Path campaign = folder.resolve("campaign");
    List<String> before = Files.readAllLines(campaign.resolve("runs.csv"));
    Cli extended =
        Cli.run("campaign", folder.resolve("flight.yaml"), "--runs", 4, "--out", campaign);
    assertTrue(extended.assertStatus(0).err().contains("Flying 1 of 4"), extended.err());
    List<String> after = Files.readAllLines(campaign.resolve("runs.csv"));
    for (int row = 1; row < before.size(); row++) {
      String upToDigest = String.join(",", List.of(before.get(row).split(",", -1)).subList(0, 3));
      assertTrue(after.get(row).startsWith(upToDigest), after.get(row));
    }
  }

  @Test
  void theDictionaryKeepsEveryPacketLayoutAndCommand() throws IOException {
    JsonNode released = json("dictionary.json");
    JsonNode today =
        JSON.readTree(
            Cli.run("dictionary", folder.resolve("flight.yaml"), "--format", "json")
                .assertStatus(0)
                .out());
    assertFalse(released.get("packets").isEmpty());
    assertHolds(released, today, "dictionary");
  }

  /** Today's may say more, and describe things anew. Items of a list are matched by name. */
  private static void assertHolds(JsonNode released, JsonNode today, String place) {
    if (released.isObject()) {
      for (Map.Entry<String, JsonNode> field : released.properties()) {
        if (!List.of("description", "text").contains(field.getKey())) {
          assertHolds(field.getValue(), today.path(field.getKey()), place + "." + field.getKey());
        }
      }
    } else if (released.isArray() && !place.matches(".*\\.(fields|arguments|choices)")) {
      for (JsonNode item : released) {
        JsonNode name = item.path("name");
        JsonNode twin =
            today.valueStream().filter(t -> t.path("name").equals(name)).findFirst().orElse(today);
        assertHolds(item, twin, place + "." + name.asText());
      }
    } else {
      assertEquals(released, today, place);
    }
  }

  private JsonNode json(String file) throws IOException {
    return JSON.readTree(folder.resolve(file).toFile());
  }
}
