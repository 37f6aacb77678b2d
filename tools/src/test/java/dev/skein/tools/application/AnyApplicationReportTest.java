package dev.skein.tools.application;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.tools.flight.Cli;
import dev.skein.tools.page.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is made of the results of an application that Skein has never heard of. */
@Tag("slow")
class AnyApplicationReportTest {
  @TempDir Path folder;
  private Path jar;
  private Path run;

  @BeforeEach
  void fly() throws IOException {
    jar = Greenhouse.plugin(folder);
    run = folder.resolve("run");
    Cli.run("run", Greenhouse.scenario(folder), "--plugin", jar, "--record", "--out", run)
        .assertStatus(0);
  }

  @Test
  void itsFolderGivesTheSameReportWithOrWithoutThePlugin() throws IOException {
    Path report = run.resolve("report.html");
    byte[] live = Files.readAllBytes(report);
    Files.delete(report);
    assertEquals("", Cli.run("report", run).assertStatus(0).err());
    assertArrayEquals(live, Files.readAllBytes(report));
    Cli.run("report", run, "--plugin", jar).assertStatus(0);
    assertArrayEquals(live, Files.readAllBytes(report));
  }

  @Test
  void itsReportPlotsEachColumnAndChannel() throws IOException {
    try (Browser browser = Browser.start()) {
      browser.open(run.resolve("report.html").toUri());
      browser.settle();
      assertEquals(List.of(), browser.errors());
      assertTrue(browser.text(".requirements").contains("19 C to 21 C"));
      assertEquals(
          "temperature_c (C)boiler|thermostat.error (K)boiler|ventilator.turnsroof",
          browser
              .evaluate(
                  "[...document.querySelectorAll('.card-head')].slice(0, 3)"
                      + ".map((head) => head.textContent).join('|')")
              .asText());
      List<Integer> lines = browser.colouredPixels("canvas").subList(0, 3);
      assertTrue(lines.stream().allMatch(pixels -> pixels > 200), lines::toString);
      assertEquals(0, browser.count(".scene"));
      // Zoomed to about 10 to 12.5 s, the middle falls between two samples of a channel.
      browser.drag(".of-2 .u-over", 60);
      browser.drag(".of-2 .card:last-child .u-over", 2);
      browser.settle();
      assertEquals("11 sroof45", browser.text(".of-2 .card:last-child .tooltip"));
    }
  }

  private Path shed(String command, Object... more) throws IOException {
    Path out = folder.resolve("shed-" + command);
    Stream<Object> words =
        Stream.of(command, Shed.scenario(folder), "--plugin", Shed.plugin(folder), "--out", out);
    Cli.run(Stream.concat(words, Stream.of(more)).toArray()).assertStatus(0);
    return out;
  }

  @Test
  void awkwardTablesAreDrawnAndReadBackAndTheirNamesStayText() throws IOException {
    Path report = shed("run").resolve("report.html");
    byte[] live = Files.readAllBytes(report);
    Cli.run("report", report.getParent()).assertStatus(0);
    assertArrayEquals(live, Files.readAllBytes(report));
    try (Browser browser = Browser.start()) {
      browser.open(report.toUri());
      browser.settle();
      assertEquals(List.of(), browser.errors());
      assertEquals(Shed.MARKUP + " (<b>)", browser.text(".card h3"));
      assertEquals(0, browser.count("img"));
      // The first has a row only in every tenth cycle.
      List<Integer> lines = browser.colouredPixels("canvas").subList(0, 3);
      assertTrue(lines.stream().allMatch(pixels -> pixels > 200), lines::toString);
    }
  }

  @Test
  void aCampaignsPageShowsItsOwnMetricsOrNone() throws IOException {
    Path many = folder.resolve("many");
    Cli.run("campaign", folder.resolve("warm.yaml"), "--plugin", jar, "--runs", 12, "--out", many)
        .assertStatus(0);
    try (Browser browser = Browser.start()) {
      browser.open(many.resolve("report.html").toUri());
      browser.settle();
      assertTrue(browser.text("main").contains("Bound: 19 C to 21 C"));
      assertEquals(2, browser.count("canvas"));
      browser.open(shed("campaign", "--runs", 2).resolve("report.html").toUri());
      assertTrue(browser.text("main").contains("No run gave a metric."));
      assertEquals(List.of(), browser.errors());
    }
  }

  @Test
  void compareShowsEachRunsOwnMetrics() throws IOException {
    Path cold = folder.resolve("cold");
    Cli.run(
            "run",
            folder.resolve("warm.yaml"),
            "--plugin",
            jar,
            "--out",
            cold,
            "--set",
            "outside_c=-7",
            "--set",
            "commands=[{at_s: 0, command: heater-off}]")
        .assertStatus(1);
    assertEquals(
        List.of(
            "run application passed temperature_c warnings failures",
            "cold greenhouse no -7 1 none",
            "shed-run shed yes - 0 none"),
        Cli.run("compare", cold, shed("run"))
            .assertStatus(0)
            .out()
            .replaceAll(" +", " ")
            .lines()
            .toList());
  }

  @Test
  void aRecordingExportsAtItsOwnRateAndAnOemIsRefused() throws IOException {
    Path out = folder.resolve("tables");
    Cli.run("export", run.resolve("roof.skr"), "--plugin", jar, "--out", out).assertStatus(0);
    List<String> channels = Files.readAllLines(out.resolve("roof-channels.csv"));
    assertEquals("t_s,cycle,ventilator.turns", channels.get(0));
    assertEquals("20.0,80,81.0", channels.get(channels.size() - 1));
    String err = Cli.run("export", run, "--out", out).assertStatus(2).err();
    assertTrue(err.contains("flew 'greenhouse', and only a formation"), err);
  }

  @Test
  void itsTablesAreReplacedWithoutAManifestButNotOnceEdited() throws IOException {
    Object[] again = {
      "run", Shed.scenario(folder), "--plugin", Shed.plugin(folder), "--out", run, "--force"
    };
    Files.delete(run.resolve(".skein-manifest"));
    Files.copy(run.resolve("air.csv"), run.resolve("mine.csv"));
    Cli.run(again).assertStatus(0);
    assertFalse(Files.exists(run.resolve("air.csv")));
    assertTrue(Files.exists(run.resolve("mine.csv")));
    Files.delete(run.resolve(".skein-manifest"));
    Cli.run(again).assertStatus(0);
    Files.writeString(run.resolve("bare.csv"), "my note\n", StandardOpenOption.APPEND);
    assertTrue(Cli.run(again).assertStatus(2).err().contains("bare.csv: has been changed"));
  }
}
