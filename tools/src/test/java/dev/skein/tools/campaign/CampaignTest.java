package dev.skein.tools.campaign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.skein.tools.dispersion.Draw;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.page.Browser;
import dev.skein.tools.scenario.Scenario;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CampaignTest {
  @TempDir Path folder;
  private Path scenario;
  private Path out;

  @BeforeEach
  void writeScenario() throws IOException {
    scenario = Campaigns.write(folder);
    out = folder.resolve("it's a $folder");
  }

  @Test
  void theTableIsTheSameOnOneThreadAndOnTwo() throws IOException {
    Campaigns.fly(scenario, out, 24, "--jobs", 1).assertStatus(1);
    Campaigns.fly(scenario, folder.resolve("two"), 24, "--jobs", 2).assertStatus(1);
    String table = Campaigns.table(out);
    assertEquals(table, Campaigns.table(folder.resolve("two")));
    assertTrue(table.startsWith("run,seed,digest,passed,spacecraft.b.position_m[0],"), table);
    assertEquals(
        IntStream.rangeClosed(1, 24).mapToObj(Integer::toString).toList(),
        Campaigns.column(out, 0));
    assertEquals(24, Set.copyOf(Campaigns.column(out, 2)).size());
    assertTrue(table.contains(",'=1+1,") && !table.contains(",=1+1"), table);
  }

  @Test
  void aRunFailsJustWhenItStartsTooCloseAndTheFindingsSaySo() throws IOException {
    Cli result = Campaigns.fly(scenario, out, 80).assertStatus(1);
    List<String> expected =
        Campaigns.column(out, 4).stream().map(x -> "" + (Double.parseDouble(x) > 8)).toList();
    assertEquals(expected, Campaigns.column(out, 3));
    assertTrue(
        result.out().contains(Collections.frequency(expected, "true") + " of 80 runs passed"));
    assertTrue(result.out().contains("spacecraft.b.position_m[0] was 6"), result.out());
    assertFalse(result.out().contains("mass_kg was"), result.out());
    List<Double> starts = Campaigns.column(out, 4).stream().map(Double::valueOf).toList();
    assertEquals(
        starts.indexOf(Collections.min(starts)) + 1, statistics().at("/worst/0/run").asInt());
  }

  @Test
  void aRepeatCommandPastedIntoAShellGivesItsRunsDigest() throws Exception {
    Campaigns.fly(scenario, out, 6, "--seed", 7, "--set", "control.start_s=2");
    Files.delete(scenario);
    for (JsonNode worst : statistics().get("worst")) {
      String script = "skein() { printf '%s\\0' \"$@\"; }; " + worst.get("command").asText();
      byte[] words = new ProcessBuilder("sh", "-c", script).start().getInputStream().readAllBytes();
      List<Object> arguments =
          new ArrayList<>(List.of(new String(words, StandardCharsets.UTF_8).split("\0")));
      arguments.addAll(List.of("--out", folder.resolve("again"), "--force"));
      String digest = Campaigns.column(out, 2).get(worst.get("run").asInt() - 1);
      Cli again = Cli.run(arguments.toArray());
      assertTrue(again.out().contains(digest), again.out() + again.err());
    }
    assertEquals(6, statistics().get("worst").size());
  }

  @Test
  void theFlightSideIsNotToldADispersedTruth() throws IOException {
    Campaign campaign = new Campaign(Campaigns.SCENARIO, List.of());
    Draw mass = campaign.draws(1).get(1);
    Scenario drawn = Flights.parse(Campaigns.SCENARIO, mass.assignment());
    assertEquals(
        mass.cells().get(0).number().orElseThrow(),
        drawn.bench().formation().member(1).vehicle().mass());
    assertEquals(100, drawn.flight().vehicle(1).mass());
  }

  @Test
  void aRunThatCannotFlyIsARow() throws IOException {
    Cli result =
        Campaigns.fly(
            scenario, out, 12, "--set", "dispersions={vehicle.mass_kg: {normal: {sigma: 300}}}");
    result.assertStatus(1);
    List<String> rows = Campaigns.table(out).lines().skip(1).toList();
    assertEquals(12, rows.size());
    for (String row : rows) {
      boolean negative = Double.parseDouble(row.split(",", -1)[4]) < 0;
      assertEquals(negative, row.contains(",,false,") && row.contains("out of range"), row);
    }
    assertTrue(statistics().get("crashed").asInt() > 0);
    assertTrue(statistics().at("/worst/0/reason").asText().startsWith("crashed: "));
  }

  @Test
  void withNoDispersionsOnlyTheSeedVaries() throws IOException {
    Campaigns.fly(scenario, out, 2, "--set", "dispersions=null", "--set", "require=null")
        .assertStatus(0);
    assertTrue(Campaigns.table(out).startsWith("run,seed,digest,passed,shape_error_m,"));
    assertEquals(2, Set.copyOf(Campaigns.column(out, 2)).size());
  }

  @Test
  void aBadCountIsRefusedBeforeAnythingIsWritten() {
    assertTrue(Campaigns.fly(scenario, out, 0).assertStatus(2).err().contains("--runs"));
    assertTrue(
        Campaigns.fly(scenario, out, 1, "--jobs", 0).assertStatus(2).err().contains("--jobs"));
    assertFalse(Files.exists(out));
  }

  @Test
  void evenForceDoesNotReplaceTheUsersScenario() throws IOException {
    Path own = Files.move(scenario, folder.resolve("scenario.yaml"));
    Campaigns.fly(own, folder, 1, "--force").assertStatus(2);
    assertEquals(Campaigns.SCENARIO, Files.readString(own));
  }

  @Test
  @Tag("slow")
  void theReportDrawsItsPlotsAndKeepsMarkupAsText() throws IOException {
    Campaigns.fly(scenario, out, 40);
    try (Browser browser = Browser.start()) {
      browser.open(out.resolve("report.html").toUri());
      browser.settle();
      assertEquals(List.of(), browser.errors());
      assertEquals("<b>it's</b> $(small)", browser.text("h1"));
      assertEquals(statistics().at("/worst/0/command").asText(), browser.text(".worst .command"));
      List<Integer> plots = browser.colouredPixels(".chart canvas");
      assertTrue(plots.size() >= 6, "histograms and scatters");
      assertTrue(plots.stream().allMatch(pixels -> pixels > 100), plots::toString);
    }
  }

  private JsonNode statistics() throws IOException {
    return new JsonMapper().readTree(out.resolve("campaign.json").toFile());
  }
}
