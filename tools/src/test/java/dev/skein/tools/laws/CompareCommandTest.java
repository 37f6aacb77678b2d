package dev.skein.tools.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompareCommandTest {
  private static final String SUMMARY =
      "{\"format\": 1, \"passed\": false, \"metrics\": {\"shape_error_m\": 0.25, \"settling_time_s\": null}}";

  @TempDir Path folder;

  @Test
  void eachRunGetsARowOfItsOwnFigures() throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("task.yaml"),
            Triangle.IN_ORBIT + "control: {" + Triangle.LAWS.get(2) + "}");
    Cli.run("run", scenario, "--out", folder.resolve("flown")).assertStatus(0);
    Flights.Flight flight = Triangle.fly(Triangle.IN_ORBIT, Triangle.LAWS.get(2));

    List<String> lines =
        Cli.run("compare", folder.resolve("flown"), run("written", SUMMARY))
            .assertStatus(0)
            .out()
            .lines()
            .toList();
    List<String> header = List.of(lines.get(0).split(" +"));
    List<String> flown = List.of(lines.get(1).split(" +"));
    assertEquals(List.of("flown", "relay", "yes"), flown.subList(0, 3));
    for (String metric :
        List.of("settling_time_s", "delta_v_mps", "min_separation_m", "crosslink_bytes")) {
      assertEquals(
          1, Double.parseDouble(flown.get(header.indexOf(metric))) / flight.metric(metric), 1e-3);
    }
    assertEquals("written - no - 0.25 - - - - - - - - -", lines.get(2).replaceAll(" +", " "));
  }

  @Test
  void aFoldersNameStaysTextInMarkdown() throws IOException {
    assertTrue(
        Cli.run("compare", "--markdown", run("a|<b>", SUMMARY)).out().contains("| a\\|\\<b\\> |"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{\"format\": 1",
        "[]",
        "{\"format\": 2}",
        "{\"format\": 1, \"passed\": true, \"metrics\": {\"delta_v_mps\": \"x\"}}"
      })
  void aDamagedSummaryIsRefusedByName(String summary) throws IOException {
    assertTrue(
        Cli.run("compare", run("bad", summary)).assertStatus(2).err().contains("summary.json"));
  }

  @Test
  void aFolderWithNoRunIsRefused() {
    assertTrue(Cli.run("compare", folder).assertStatus(2).err().contains("has no summary.json"));
  }

  private Path run(String name, String summary) throws IOException {
    return Files.writeString(
            Files.createDirectory(folder.resolve(name)).resolve("summary.json"), summary)
        .getParent();
  }
}
