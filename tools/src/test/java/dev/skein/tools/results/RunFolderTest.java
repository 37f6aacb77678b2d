package dev.skein.tools.results;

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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunFolderTest {
  private static final Path QUICKSTART = Flights.ROOT.resolve("scenarios/quickstart.yaml");

  @TempDir Path folder;

  private JsonNode summary(Path run) throws IOException {
    return new ObjectMapper().readTree(run.resolve("summary.json").toFile());
  }

  @Test
  void aRunLeavesTheDocumentedFilesAndCanBeRepeatedFromThem() throws IOException {
    Path run = folder.resolve("run");
    String table = Cli.run("run", QUICKSTART, "--seed", 7, "--out", run).assertStatus(0).out();
    assertTrue(table.matches("(?s).*shape_error_m +\\S+ +at most 0.01 +pass.*"), table);

    List<String> truth = Files.readAllLines(run.resolve("truth.csv"));
    assertEquals(
        "t_s,spacecraft,x_m,y_m,z_m,vx_mps,vy_mps,vz_mps,eci_x_m,eci_y_m,eci_z_m,eci_vx_mps,eci_vy_mps,eci_vz_mps,"
            + "qx,qy,qz,qw,wx_radps,wy_radps,wz_radps,delta_v_mps",
        truth.get(0));
    assertEquals(1 + 3 * 401, truth.size());
    assertEquals(
        "t_s,from,to,host,x_m,y_m,z_m,vx_mps,vy_mps,vz_mps,clock_m,sigma_x_m,sigma_y_m,sigma_z_m",
        Files.readAllLines(run.resolve("nav.csv")).get(0));
    assertEquals(
        "t_s,spacecraft,severity,component,event,text",
        Files.readAllLines(run.resolve("events.csv")).get(0));
    assertEquals(7, summary(run).get("seed").asInt());
    assertEquals(3, summary(run).get("digests").size());

    Cli.run("run", run.resolve("scenario.yaml"), "--out", folder.resolve("again")).assertStatus(0);
    assertEquals(summary(run), summary(folder.resolve("again")));
  }

  @Test
  void aMetricWithNoSamplesIsNullAndFailsItsBound() throws IOException {
    Cli.run(
            "run",
            QUICKSTART,
            "--set",
            "duration_s=5",
            "--set",
            "require={nav_nees: {min: 0}}",
            "--out",
            folder)
        .assertStatus(1);
    assertTrue(summary(folder).at("/metrics/nav_nees").isNull());
    assertFalse(summary(folder).get("passed").asBoolean());
  }

  @Test
  void earlierResultsAreReplacedOnlyByForceAndOtherFilesNever() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "mine");
    Files.writeString(folder.resolve("old.skr"), "mine too");
    assertTrue(
        Cli.run("run", QUICKSTART, "--out", folder).assertStatus(2).err().contains("--force"));
    assertTrue(Files.exists(folder.resolve("old.skr")));
    Cli.run("run", QUICKSTART, "--set", "duration_s=1", "--out", folder, "--force").assertStatus(1);
    assertEquals("mine", Files.readString(folder.resolve("notes.txt")));
    assertEquals("mine too", Files.readString(folder.resolve("old.skr")));
  }

  @Test
  void evenForceSparesAScenarioOfTheUsersOwn() throws IOException {
    Path mine = Files.copy(QUICKSTART, folder.resolve("scenario.yaml"));
    Cli.run("run", mine, "--out", folder, "--force").assertStatus(2);
    assertEquals(Files.readString(QUICKSTART), Files.readString(mine));
  }

  @Test
  void aTextCellCannotActAsAFormula() throws IOException {
    Path file = folder.resolve("cells.csv");
    try (CsvWriter csv = new CsvWriter(file, List.of("h"))) {
      csv.text("=1+1").text(" @x").text("a,\"b\"").number(-0.1).endRow();
    }
    assertEquals("h\n'=1+1,' @x,\"a,\"\"b\"\"\",-0.1\n", Files.readString(file));
  }
}
