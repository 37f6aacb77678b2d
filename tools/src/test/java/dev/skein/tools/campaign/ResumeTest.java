package dev.skein.tools.campaign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.verdict.Verdict;
import dev.skein.tools.flight.Flights;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ResumeTest {
  @TempDir Path folder;
  private Path scenario;
  private Path out;
  private Path journal;

  @BeforeEach
  void writeScenario() throws IOException {
    scenario = Campaigns.write(folder);
    out = folder.resolve("out");
    journal = out.resolve(Journal.FILE);
  }

  private String uninterrupted(int runs) throws IOException {
    Campaigns.fly(scenario, folder.resolve("whole"), runs);
    return Campaigns.table(folder.resolve("whole"));
  }

  @Test
  @Timeout(300)
  void aKilledCampaignResumesToTheSameTable() throws Exception {
    Process process =
        Campaigns.start("campaign", scenario, "--out", out, "--runs", 100_000, "--jobs", 2);
    try {
      while (!Files.exists(journal) || Files.readAllLines(journal).size() < 4) {
        assertTrue(process.isAlive());
        Thread.sleep(10);
      }
      String refusal = Campaigns.fly(scenario, out, 100_000, "--force").assertStatus(2).err();
      assertTrue(refusal.contains("another campaign is writing here"), refusal);
    } finally {
      process.destroyForcibly().waitFor();
    }
    int runs = Files.readAllLines(journal).size() + 50;
    String said = Campaigns.fly(scenario, out, runs).err();
    assertFalse(said.contains("Flying " + runs + " of"), said);
    assertEquals(uninterrupted(runs), Campaigns.table(out));
  }

  @Test
  void aJournalCutAtAnyPointResumes() throws IOException {
    String expected = uninterrupted(3);
    byte[] whole = Files.readAllBytes(folder.resolve("whole").resolve(Journal.FILE));
    Files.createDirectories(out);
    for (int length = 0; length < whole.length; length += 149) {
      Files.write(journal, Arrays.copyOf(whole, length));
      Campaigns.fly(scenario, out, 3);
      assertEquals(expected, Campaigns.table(out));
      assertEquals(4, Files.readAllLines(journal).size());
    }
  }

  @Test
  void anotherCampaignsFolderIsLeftAloneUnlessForced() throws IOException {
    Campaigns.fly(scenario, out, 3);
    String before = Files.readString(journal) + Campaigns.table(out);
    assertTrue(
        Campaigns.fly(scenario, out, 3, "--seed", 2)
            .assertStatus(2)
            .err()
            .contains("different campaign"));
    Campaigns.fly(scenario, out, 3, "--set", "duration_s=21").assertStatus(2);
    assertTrue(Campaigns.fly(scenario, out, 2).assertStatus(2).err().contains("more than --runs"));
    assertEquals(before, Files.readString(journal) + Campaigns.table(out));
    Campaigns.fly(scenario, out, 2, "--seed", 2, "--force");
    assertEquals(2, Campaigns.column(out, 0).size());
    assertTrue(Campaigns.fly(scenario, folder, 2).assertStatus(2).err().contains("not empty"));
  }

  @Test
  void aChangedOrbitFileMakesADifferentCampaign() throws IOException {
    Path orbit =
        Files.copy(
            Flights.ROOT.resolve("hil/src/test/resources/orbits/circle.opm"),
            folder.resolve("orbit.opm"));
    Campaigns.fly(scenario, out, 1, "--set", "orbit={file: orbit.opm}");
    Campaigns.fly(scenario, out, 2, "--set", "orbit={file: orbit.opm}");
    assertEquals(2, Campaigns.column(out, 0).size());
    Files.writeString(orbit, Files.readString(orbit).replace("X = 7", "X = 8"));
    String error =
        Campaigns.fly(scenario, out, 3, "--set", "orbit={file: orbit.opm}").assertStatus(2).err();
    assertTrue(error.contains("different campaign"), error);
  }

  @Test
  void runsThatThisBuildWouldFlyDifferentlyAreNotMixedIn() throws IOException {
    Campaigns.fly(scenario, out, 1);
    Files.writeString(
        journal,
        Files.readString(journal).replace(Campaigns.column(out, 2).get(0), "0".repeat(64)));
    assertTrue(
        Campaigns.fly(scenario, out, 2).assertStatus(2).err().contains("flies run 1 differently"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"run\":2}", "null", "", "{\"run\""})
  void aDamagedLineIsNamed(String line) throws IOException {
    Campaigns.fly(scenario, out, 1);
    Files.writeString(journal, line + "\n", StandardOpenOption.APPEND);
    assertTrue(
        Campaigns.fly(scenario, out, 2)
            .assertStatus(2)
            .err()
            .contains("journal.jsonl:3: is damaged"));
  }

  @Test
  void formatOneIsStillReadAndALaterOneIsRefused() throws IOException {
    try (InputStream sample = getClass().getResourceAsStream("format-1.jsonl")) {
      Files.copy(sample, folder.resolve(Journal.FILE));
    }
    try (Journal read = new Journal(folder)) {
      read.resume("c0ffee", "");
      assertEquals(
          List.of(
              new RunOutcome(
                  1,
                  "ab12",
                  Map.of("nav_nees", 17.25, "shape_error_m", 1e-5),
                  List.of("nav_nees"),
                  List.of("cycle-slip"),
                  "",
                  Verdict.CLEAN.withWarnings(
                      List.of(
                          "Flown by a release that did not look for failures; --force flies it again"))),
              RunOutcome.crashed(3, "java.lang.IllegalStateException: no")),
          List.copyOf(read.outcomes().values()));
    }
    Files.writeString(folder.resolve(Journal.FILE), "{\"format\":3}\n");
    assertTrue(Campaigns.fly(scenario, folder, 1).assertStatus(2).err().contains("upgrade Skein"));
  }
}
