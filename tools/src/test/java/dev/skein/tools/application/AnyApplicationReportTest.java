package dev.skein.tools.application;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.tools.flight.Cli;
import dev.skein.tools.page.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is made of the results of an application that Skein has never heard of. */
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
    }
  }
}
