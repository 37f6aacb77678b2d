package dev.skein.tools.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.page.Browser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ReportPageTest {
  private static final String MARKUP =
      "</title></script><!--<img src=x onerror=window.hacked=1><b>&amp;";
  private static final String PICTURES =
      "[...document.querySelectorAll('.chart canvas, .scene canvas')].map((c) => c.toDataURL())";

  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void startBrowser() throws IOException {
    browser = Browser.start();
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void noScriptFailedAndNothingWasFetched() {
    assertEquals(List.of(), browser.errors());
    assertEquals(0, browser.evaluate("performance.getEntriesByType('resource').length").asInt());
  }

  private void open() {
    browser.open(folder.resolve(RunReport.NAME).toUri());
    browser.settle();
  }

  private void fly(String... changes) {
    List<Object> words = new ArrayList<>();
    words.addAll(
        List.of("run", Flights.ROOT.resolve("scenarios/quickstart.yaml"), "--out", folder));
    Arrays.stream(changes).forEach(change -> words.addAll(List.of("--set", change)));
    Cli run = Cli.run(words.toArray());
    assertTrue(run.status() <= 1, run.err());
    open();
  }

  private static List<Integer> pictures() {
    browser.settle();
    return browser.evaluate(PICTURES).valueStream().map(url -> url.asText().hashCode()).toList();
  }

  @Test
  void everyPlotIsDrawnAndTheyZoomTogether() {
    fly("vehicle.hardware=flight");
    List<Integer> coloured = browser.colouredPixels("canvas");
    assertEquals(11, coloured.size());
    assertTrue(coloured.stream().allMatch(pixels -> pixels > 50), coloured::toString);

    List<Integer> whole = pictures();
    browser.drag(".u-over", 150);
    List<Integer> zoomed = pictures();
    for (int plot = 1; plot < whole.size(); plot++) {
      assertNotEquals(whole.get(plot), zoomed.get(plot), "plot " + plot);
    }
    browser.click(".reset");
    assertEquals(whole, pictures());
  }

  @Test
  void theFormationTurnsAndPlays() {
    fly();
    assertEquals("PASSED2 of 2 requirements met", browser.text(".verdict"));
    assertEquals("−35.00", browser.text(".formation tr:nth-child(2) td:nth-child(3)"));
    int before = pictures().get(0);
    browser.drag(".scene canvas", 80);
    assertNotEquals(before, pictures().get(0));

    browser.click(".play");
    browser.await("document.querySelector('.toolbar input').value < 400");
    browser.evaluate(
        "(document.querySelector('.play').click(), Object.assign(document.querySelector("
            + "'.toolbar input'), {value: 0}).dispatchEvent(new Event('input')))");
    assertEquals("−55.00", browser.text(".formation tr:nth-child(2) td:nth-child(3)"));
  }

  @Test
  void relativeOrbitsAndBurnsAreDrawnAndFollowTheZoomAndTheChosenCraft() {
    String left = "{name: left, roe_m: [0, 0, 0, 52, 0, 60], slot_roe_m: [0, 0, 0, 50, 0, 60]}";
    String right = "{name: right, along_track_m: 400, slot_m: [0, 400, 0]}";
    fly("spacecraft[1]=" + left, "spacecraft[2]=" + right, "control.keep_out_m=10");
    List<Integer> coloured = browser.colouredPixels(".orbits canvas, .burns canvas");
    assertEquals(7, coloured.size());
    assertTrue(coloured.stream().allMatch(pixels -> pixels > 20), coloured::toString);
    assertEquals(2, browser.count(".burns tbody tr"));

    String planes = "[...document.querySelectorAll('.plane canvas')].map((c) => c.toDataURL())";
    JsonNode whole = browser.evaluate(planes);
    browser.drag(".burns .u-over", 150);
    JsonNode zoomed = browser.evaluate(planes);
    for (int plane = 0; plane < whole.size(); plane++) {
      assertNotEquals(whole.get(plane), zoomed.get(plane), "plane " + plane);
    }
    browser.click("[title='Pick out right']");
    assertEquals("right", browser.text(".burns td:nth-child(2)"));
    assertEquals(1, browser.count(".burns tbody tr"));
  }

  @Test
  void aLoneCraftInDeepSpaceWithNothingToPlotStillHasAPage() {
    fly(
        "orbit=null",
        "environment={}",
        "spacecraft=[{name: solo}]",
        "links=chain",
        "navigation=tracker",
        "control={law: none}",
        "duration_s=0.1",
        "scoring={}");
    assertEquals("FAILED", browser.text(".verdict strong"));
    assertTrue(browser.text(".requirements").contains("no samples"));
  }

  @Test
  void markupStaysTextAndARealTimeRunHasHistograms() throws IOException {
    Reports.copyOfSample(folder);
    for (String file : List.of("summary.json", "scenario.yaml")) {
      Reports.edit(
          folder.resolve(file), text -> text.replaceAll("\"?sample\"?", '"' + MARKUP + '"'));
    }
    Reports.edit(
        folder.resolve("events.csv"), text -> text + "4,M,error,M,M,M\n".replace("M", MARKUP));
    Cli.run("report", folder).assertStatus(0);
    open();
    assertEquals(MARKUP, browser.text("h1"));
    assertEquals(MARKUP + " · Skein", browser.evaluate("document.title").asText());
    assertEquals(MARKUP, browser.text(".events tr:last-child td:last-child"));
    assertEquals(0, browser.count("img"));
    assertTrue(browser.evaluate("window.hacked").isNull());

    List<Integer> histograms = browser.colouredPixels(".of-3 canvas");
    assertEquals(3, histograms.size());
    assertTrue(histograms.stream().allMatch(pixels -> pixels > 300), histograms::toString);
  }
}
