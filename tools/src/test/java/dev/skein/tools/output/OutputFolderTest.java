package dev.skein.tools.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.settings.SettingsException;
import dev.skein.hil.broker.EmbeddedBroker;
import dev.skein.tools.cli.Main;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of docs/output-folders.md, from the command line. */
@Timeout(300)
class OutputFolderTest {
  private static final Path RELEASED =
      Flights.ROOT.resolve("tools/src/test/resources/released/0.1.0");
  private static final String PAIR =
      """
      format: 1
      duration_s: 2
      spacecraft: [{name: a}, {name: b, position_m: [0, 60, 5], slot_m: [0, 20, 0]}]
      navigation: {source: tracker, position_sigma_m: 0.001}
      control: {law: consensus}
      """;

  @TempDir Path home;
  private Path scenario;
  private Path out;

  @BeforeEach
  void writeScenario() throws IOException {
    scenario = Files.writeString(home.resolve("pair.yaml"), PAIR);
    out = Files.createDirectory(home.resolve("out"));
  }

  @ParameterizedTest
  @CsvSource({
    "run, scenario.yaml",
    "run, truth.csv",
    "run, summary.json",
    "run, report.html",
    "run, b.skr",
    "campaign, scenario.yaml",
    "campaign, runs.csv",
    "campaign, repeat.txt"
  })
  void forceRefusesAChangedFileWithOrWithoutAManifest(String command, String name)
      throws IOException {
    String option = command.equals("run") ? "--record" : "--runs=1";
    skein(command, option).assertStatus(0);
    Files.writeString(out.resolve(name), "# mine\n", StandardOpenOption.APPEND);
    assertRefused(name + ": has been changed", command, option, "--force");
    Files.delete(out.resolve(Manifest.FILE));
    assertRefused("would be lost", command, option, "--force");
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void forceKeepsTheCopiesThatTheUserMade(boolean listed) throws IOException {
    skein("run", "--record").assertStatus(0);
    List<String> copies =
        List.of(
            "before-summary.json", "good.summary.json", "b.summary.json", "b.good.skr", "b.2.skr");
    for (String copy : copies) {
      Files.copy(out.resolve(copy.endsWith(".skr") ? "b.skr" : "summary.json"), out.resolve(copy));
    }
    if (!listed) {
      Files.delete(out.resolve(Manifest.FILE));
    }
    skein("run", "--force").assertStatus(0);
    assertEquals(copies, copies.stream().filter(copy -> Files.exists(out.resolve(copy))).toList());
    assertFalse(Files.exists(out.resolve("b.skr")));
  }

  @Test
  void anEditThatKeepsSizeAndTimeIsSeen() throws IOException {
    skein("run").assertStatus(0);
    scenario = out.resolve("scenario.yaml");
    FileTime written = Files.getLastModifiedTime(scenario);
    Files.writeString(scenario, Files.readString(scenario).replace("seed: 1", "seed: 2"));
    Files.setLastModifiedTime(scenario, written);
    assertRefused("scenario.yaml: has been changed", "run", "--force");
    Files.delete(out.resolve(Manifest.FILE));
    // A report made from the edited scenario must not then vouch for it.
    Cli.run("report", out).assertStatus(0);
    assertRefused("scenario.yaml: is not known", "run", "--force");
  }

  @Test
  void aFileThatLooksLikeAResultDoesNotMakeTheUsersScenarioOne() throws IOException {
    scenario = Files.move(scenario, out.resolve("scenario.yaml"));
    Files.writeString(out.resolve("flown.skr"), "mine");
    assertRefused("scenario.yaml: is not known", "run", "--force");
    assertRefused("scenario.yaml: is not known", "campaign", "--runs=1", "--force");
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void forceRemovesAllOfTheEarlierRunAndNothingElse(boolean listed) throws IOException {
    skein("run", "--record").assertStatus(0);
    Cli.run("export", out.resolve("a.skr"), "--out", out).assertStatus(0);
    Files.copy(out.resolve("a.skr"), out.resolve("best.skr"));
    if (!listed) {
      Files.delete(out.resolve(Manifest.FILE));
    }
    List<String> expected = new ArrayList<>(Inventory.namesIn(out));
    expected.removeAll(List.of("a.skr", "b.skr", Manifest.FILE));
    expected.add(0, Manifest.FILE);
    scenario = out.resolve("scenario.yaml");
    skein("run", "--force", "--seed=5").assertStatus(0);
    assertEquals(expected, Inventory.namesIn(out));
    assertTrue(Files.readString(scenario).contains("seed: 5"));
    Cli.run("export", out.resolve("best.skr"), "--out", out, "--force").assertStatus(0);
  }

  @Test
  void anotherRunsRecordingUnderOurNameIsNotOurs() throws IOException {
    skein("run", "--record", "--seed=9").assertStatus(0);
    byte[] other = Files.readAllBytes(out.resolve("b.skr"));
    skein("run", "--record", "--force").assertStatus(0);
    Files.write(out.resolve("b.skr"), other);
    Files.delete(out.resolve(Manifest.FILE));
    assertRefused("b.skr: is not known", "run", "--record", "--force");
  }

  @Test
  void theReleasesFoldersAreReplaced() throws IOException {
    for (String command : List.of("run", "campaign")) {
      out = Files.createDirectory(home.resolve(command));
      for (String name : Inventory.namesIn(RELEASED.resolve(command))) {
        Files.copy(RELEASED.resolve(command).resolve(name), out.resolve(name));
      }
      if (command.equals("run")) {
        try (InputStream page =
            new GZIPInputStream(Files.newInputStream(RELEASED.resolve("run-report.html.gz")))) {
          Files.copy(page, out.resolve("report.html"));
        }
      }
      skein(command, command.equals("run") ? "--seed=1" : "--runs=1", "--force").assertStatus(0);
      assertFalse(Files.exists(out.resolve("left.skr")));
      assertFalse(Files.readString(out.resolve("scenario.yaml")).contains("released"));
    }
  }

  @Test
  void aLinkIsNeverWrittenThroughButTheFolderMayBeOne() throws IOException {
    out = Files.createSymbolicLink(home.resolve("link"), out);
    skein("run").assertStatus(0);
    Path kept = Files.move(out.resolve("truth.csv"), home.resolve("kept.csv"));
    Files.createSymbolicLink(out.resolve("truth.csv"), kept);
    assertRefused("truth.csv", "run", "--force");
  }

  @Test
  void resultsStayUntilTheNewRunBegins() throws IOException {
    skein("run", "--record").assertStatus(0);
    Map<String, String> before = snapshot();
    int port;
    try (ServerSocket unused = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = unused.getLocalPort();
    }
    String broker = "--broker=tcp://127.0.0.1:" + port;
    skein("run", "--record", "--force", broker, "--wait=0.2").assertStatus(3);
    skein("run", "--realtime", "--force", broker, "--wait=0.2").assertStatus(3);
    skein("bench", "--force", broker, "--wait=0.2").assertStatus(3);
    skein("fly", "--spacecraft=a", "--force", broker, "--wait=0.2").assertStatus(3);
    skein("timing", "--force", broker, "--wait=0.2").assertStatus(3);
    assertEquals(before, snapshot());
  }

  @Test
  void aRunAndACampaignNeverMix() throws IOException {
    skein("run", "--record").assertStatus(0);
    skein("campaign", "--runs=1", "--force").assertStatus(0);
    assertEquals(
        ".skein-manifest campaign.json journal.jsonl repeat.txt report.html runs.csv scenario.yaml",
        String.join(" ", Inventory.namesIn(out)));
    assertRefused("is a campaign's folder", "run", "--force");
    assertRefused("is a campaign's folder", "timing", "--force");
    assertRefused("is a campaign's folder", "fly", "--spacecraft=a", "--broker=tcp://127.0.0.1:1");
  }

  @Test
  void aRunHoldsItsFolderUntilItIsKilled() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process first =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                scenario.toString(),
                "--record",
                "--set=duration_s=1e6",
                "--out=" + out)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      while (!Files.exists(out.resolve("truth.csv"))) {
        assertTrue(first.isAlive());
        Thread.sleep(10);
      }
      for (Cli second :
          List.of(skein("run", "--force"), skein("campaign", "--runs=1", "--force"))) {
        assertTrue(second.assertStatus(2).err().contains("another run is writing"), second.err());
      }
    } finally {
      first.destroyForcibly().waitFor();
    }
    Path copy = out.resolve("scenario.yaml");
    String written = Files.readString(copy);
    Files.writeString(copy, written + "# mine\n");
    skein("run", "--force").assertStatus(2);
    Files.writeString(copy, written);
    skein("run", "--force").assertStatus(0);
    assertFalse(Files.exists(out.resolve("a.skr")));
  }

  @Test
  void ofManyThatRaceOneAtATimeHasTheFolder() throws Exception {
    Callable<Integer> racer =
        () -> {
          int won = 0;
          for (int attempt = 0; attempt < 50; attempt++) {
            try (OutputFolder folder = OutputFolder.open(out, Author.RUN)) {
              Files.delete(Files.createFile(folder.path().resolve("only-one")));
              won++;
            } catch (SettingsException lost) {
              assertTrue(String.valueOf(lost.getMessage()).contains("another run is writing"));
            }
          }
          return won;
        };
    assertTrue(together(List.of(racer, racer, racer)).stream().anyMatch(won -> won > 0));
    assertEquals(List.of(), Inventory.namesIn(out));
  }

  @Test
  void aFileThatAppearsWhileARunWaitsIsKept() throws IOException {
    try (OutputFolder folder = OutputFolder.open(out, Author.RUN)) {
      folder.renew(List.of("truth.csv"), true);
      Files.writeString(folder.drafts().resolve("truth.csv"), "new");
      Files.writeString(out.resolve("truth.csv"), "mine");
      assertThrows(SettingsException.class, folder::publish);
    }
    assertEquals(Map.of("truth.csv", "mine"), snapshot());
  }

  @Test
  @Tag("slow")
  void aBenchAndItsComputersShareAFolderAndLeaveMemoriesAlone() throws Exception {
    Files.writeString(out.resolve("c.memory"), "aborted");
    try (EmbeddedBroker embedded = EmbeddedBroker.onLoopback(0)) {
      String broker = "--broker=" + embedded.url();
      Callable<Cli> a = () -> skein("fly", "--spacecraft=a", broker, "--wait=120").assertStatus(0);
      Callable<Cli> b = () -> skein("fly", "--spacecraft=b", broker, "--wait=120").assertStatus(0);
      together(List.of(a, b, () -> skein("bench", broker, "--wait=120").assertStatus(0)));
      Map<String, String> first = snapshot();
      assertTrue(first.keySet().containsAll(List.of("a.skr", "b.summary.json", "summary.json")));
      together(
          List.of(a, b, () -> skein("bench", broker, "--wait=120", "--force").assertStatus(0)));
      assertEquals(first.keySet(), snapshot().keySet());
      Map<String, String> second = snapshot();
      assertNotEquals(first.get("a.skr"), second.get("a.skr"));

      // With b missing the run never begins, though a has joined it.
      together(
          List.of(
              () -> skein("fly", "--spacecraft=a", broker, "--wait=3", "--force").assertStatus(3),
              () -> skein("bench", broker, "--wait=3", "--force").assertStatus(3)));
      second.keySet().removeIf(name -> name.contains(".memory"));
      assertTrue(snapshot().entrySet().containsAll(second.entrySet()));
    }
    assertEquals("aborted", Files.readString(out.resolve("c.memory")));
  }

  @Test
  void aLaterManifestIsRefusedAndADamagedOneCostsNoFile() throws IOException {
    Path outside = Files.writeString(home.resolve("outside"), "");
    String empty = WrittenFile.of(outside, Author.RUN, false).sha256();
    Files.writeString(out.resolve(Manifest.FILE), "\0\0\nrun whole 0 " + empty + " ../outside\n");
    skein("run", "--force").assertStatus(0);
    assertTrue(Files.exists(outside));
    Files.writeString(out.resolve(Manifest.FILE), "skein-manifest 2\n");
    assertRefused("upgrade Skein", "run", "--force");
  }

  private Cli skein(String command, String... more) {
    return Cli.run(
        Stream.concat(Stream.of(command, scenario, "--out", out), Stream.of(more)).toArray());
  }

  private void assertRefused(String why, String command, String... more) throws IOException {
    Map<String, String> before = snapshot();
    String error = skein(command, more).assertStatus(2).err();
    assertTrue(error.contains(why), error);
    assertEquals(before, snapshot());
  }

  private Map<String, String> snapshot() throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (String name : Inventory.namesIn(out)) {
      files.put(name, Files.readString(out.resolve(name), StandardCharsets.ISO_8859_1));
    }
    return files;
  }

  private static <T> List<T> together(List<Callable<T>> jobs) throws Exception {
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      List<T> results = new ArrayList<>();
      for (Future<T> job : threads.invokeAll(jobs)) {
        results.add(job.get());
      }
      return results;
    } finally {
      threads.shutdownNow();
    }
  }
}
