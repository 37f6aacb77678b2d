package dev.skein.tools.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.skein.fsw.application.Table;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.telemetry.Severity;
import dev.skein.fsw.time.CycleRate;
import dev.skein.hil.bench.OrbitTables;
import dev.skein.hil.bench.ScoreRow;
import dev.skein.hil.bench.TruthRow;
import dev.skein.sensors.formation.Formation;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.page.ShownEvent;
import dev.skein.tools.results.SummaryFile;
import dev.skein.tools.yaml.YamlReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunReportTest {
  @TempDir Path folder;

  private void flyQuickstart() {
    Cli.run("run", Flights.ROOT.resolve("scenarios/quickstart.yaml"), "--out", folder)
        .assertStatus(0);
  }

  @Test
  void aFolderGivesTheSameBytesAsTheRunThatWroteIt() throws IOException {
    flyQuickstart();
    Path report = folder.resolve(RunReport.NAME);
    byte[] live = Files.readAllBytes(report);
    Files.delete(report);
    assertEquals("", Cli.run("report", folder).assertStatus(0).err());
    assertArrayEquals(live, Files.readAllBytes(report));
  }

  @Test
  void thePlotsAgreeWithTheSummaryAndTheCraftPointAlongTheFrame() throws IOException {
    flyQuickstart();
    JsonNode data = Reports.data(folder);
    double deltaV = 0;
    for (int craft = 0; craft < 3; craft++) {
      deltaV += Reports.floats(data.at("/plots/delta_v_mps/" + craft))[400];
    }
    assertEquals(data.at("/summary/metrics/delta_v_mps").asDouble(), deltaV, 1e-5);

    float[] left = Reports.floats(data.at("/tracks/poses/1"));
    assertArrayEquals(new float[] {5, -55, 45}, Arrays.copyOf(left, 3), 1e-4f);
    float[] last = Arrays.copyOfRange(left, left.length - 7, left.length);
    assertArrayEquals(new float[] {0, -35, 20, 0, 0, 0}, Arrays.copyOf(last, 6), 0.01f);
  }

  @Test
  void theLargestRunStaysUnderFiveMegabytesAndKeepsItsPeakAndItsRareEvent() throws IOException {
    int size = Formation.MAX_SPACECRAFT;
    double[] state = new double[TruthRow.COLUMNS.size()];
    // Lengths at which the plots, and then the tracks too, are about as full as they ever get.
    for (int end : new int[] {232 * 4, 130 * 8, 114 * 16}) {
      List<Table> tables = end == 130 * 8 ? OrbitTables.ALL : List.of();
      RunReport report = new RunReport(Outline.ofFormation(new Section(crowd(size)), tables));
      for (int t = 0; t < end; t++) {
        for (int craft = 0; craft < size; craft++) {
          double thrust = t == 777 && craft == 123 ? 9 : 1;
          report.truth(new TruthRow(t, name(craft), state));
          report.score(new ScoreRow(t, name(craft), new double[] {1, 1, 1, thrust, 1}));
          for (Table table : tables) {
            report.row(table, t, List.of(name(craft)), new double[table.columns().size()]);
          }
        }
        for (int link = 0; link < 300; link++) {
          report.formation().orElseThrow().linkError(link, t, new double[6]);
        }
        report.event(event(t, t == 901 ? "rare" : "flood"));
      }
      report.write(folderWithSummary());
      long bytes = Files.size(folder.resolve(RunReport.NAME));
      assertTrue(bytes < 5_000_000, bytes + " bytes");
    }
    JsonNode data = Reports.data(folder);
    float[] thrust = Reports.floats(data.at("/plots/thrust_n/123"));
    int pair = 2 * (int) (777 / (2 * data.at("/plots/step").asDouble()));
    assertEquals(9, Math.max(thrust[pair], thrust[pair + 1]));
    assertEquals(1824, data.at("/events/total").asInt());
    List<JsonNode> kept = data.at("/events/kept").valueStream().toList();
    assertTrue(kept.size() < 400);
    assertTrue(kept.stream().anyMatch(event -> event.get("name").asText().equals("rare")));
    assertTrue(kept.get(kept.size() - 1).get("time").asDouble() > 1800);
  }

  @Test
  void theWidestTablesStayUnderFiveMegabytesAndKeepTheirPeak() throws IOException {
    List<String> nodes = IntStream.range(0, 1000).mapToObj(RunReportTest::name).toList();
    String[] columns =
        IntStream.range(0, 600).mapToObj(i -> "<".repeat(90) + i).toArray(String[]::new);
    Table wide = Table.of("wide", columns).withUnits(columns);
    Table tall = Table.of("tall", "x");
    Outline outline =
        new Outline(
            new Section(crowd(200)),
            nodes,
            new CycleRate(10),
            List.of(wide, tall),
            Optional.empty(),
            false);
    RunReport report = new RunReport(outline);
    for (int t = 0; t < 1630; t++) {
      for (int line = 0; line < 12; line++) {
        report.row(wide, t, List.of(name(line)), new double[columns.length]);
      }
      for (int line = 0; line < 600; line++) {
        double value = t == 777 && line == 0 ? 9 : 1;
        report.row(tall, t, List.of(line + "<".repeat(60)), new double[] {value});
      }
      report.event(event(t, "flood"));
    }
    report.write(folderWithSummary());
    long bytes = Files.size(folder.resolve(RunReport.NAME));
    assertTrue(bytes < 5_000_000, bytes + " bytes");
    JsonNode shown = Reports.data(folder).at("/tables/1");
    assertTrue(shown.get("partial").asBoolean());
    float[] line = Reports.floats(shown.at("/columns/0/traces/0"));
    int pair = 2 * (int) (777 / (2 * shown.get("step").asDouble()));
    assertEquals(9, Math.max(line[pair], line[pair + 1]));
  }

  private Path folderWithSummary() throws IOException {
    Files.copy(
        Reports.SAMPLE.resolve(SummaryFile.NAME),
        folder.resolve(SummaryFile.NAME),
        StandardCopyOption.REPLACE_EXISTING);
    return folder;
  }

  private static ShownEvent event(double time, String name) {
    return new ShownEvent(time, name(0), Severity.WARNING, "c", name, "<".repeat(5000));
  }

  private static String name(int craft) {
    return "s".repeat(37) + craft;
  }

  /** As many links and faults as a scenario may have, and text that is dear to escape. */
  private static Node.Mapping crowd(int size) {
    String others =
        IntStream.range(1, size)
            .mapToObj(craft -> ", {name: " + name(craft) + "}")
            .collect(Collectors.joining());
    String fault =
        "{kind: star-tracker-outage, spacecraft: " + name(1) + ", from_s: 1.1, until_s: 2.2},";
    StringJoiner links = new StringJoiner(",");
    for (int link = 0; link < 10 * size; link++) {
      links.add("[" + name(link % size) + "," + name((link + 1 + link / size) % size) + "]");
    }
    String yaml =
        "{name: '%s', duration_s: 2000, links: [%s], faults: [%s], spacecraft: [{name: %s, free_flying: true}%s]}"
            .formatted("<".repeat(50_000), links, fault.repeat(1000), name(0), others);
    return Keys.asMapping(YamlReader.parse(yaml, Place.NOWHERE));
  }
}
