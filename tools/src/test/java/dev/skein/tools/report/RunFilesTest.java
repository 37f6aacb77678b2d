package dev.skein.tools.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.results.RunTable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunFilesTest {
  @TempDir Path folder;

  @BeforeEach
  void copyTheSample() throws IOException {
    Reports.copyOfSample(folder);
  }

  private JsonNode report() throws IOException {
    Cli.run("report", folder).assertStatus(0);
    return Reports.data(folder);
  }

  @Test
  void aVersionOneFolderStillReads() throws IOException {
    JsonNode data = report();
    assertEquals("sample", data.at("/summary/name").asText());
    assertEquals("[\"lead\",\"-wing\"]", data.at("/scenario/names").toString());
    assertEquals(3.5, data.at("/scenario/faults/0/until").asDouble());
    assertEquals(4, data.at("/tracks/end").asDouble());
    // The wing starts at (5, -55, 45), and its slot is (0, -35, 20).
    assertEquals(Math.sqrt(1050), Reports.floats(data.at("/plots/shape_error_m/1"))[0], 1e-4);
    assertTrue(data.at("/navigation/links/0/samples").asInt() > 0);
    assertFalse(data.at("/summary/timing/execution/bins").isEmpty());
  }

  @Test
  void aEuropeanSpreadsheetsSortedCopyReadsTheSame() throws IOException {
    JsonNode clean = report();
    for (RunTable table : List.of(RunTable.TRUTH, RunTable.SCORE, RunTable.NAVIGATION_ERROR)) {
      List<String> rows = new ArrayList<>(Files.readAllLines(table.in(folder)));
      Collections.reverse(rows.subList(1, rows.size()));
      String text = "\uFEFFsep=;\r\n" + String.join("\r\n", rows) + "\r\n,,,\r\n";
      Files.writeString(
          table.in(folder), text.replace(',', ';').replace('.', ','), StandardCharsets.UTF_16LE);
    }
    assertEquals(clean, report());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          truth.csv     | 1.0,lead    | 1.0,led      | truth.csv:4: spacecraft: unknown spacecraft 'led'
          truth.csv     | 1.0,lead    | 1.0 s,lead   | truth.csv:4: t_s: '1.0 s' is not a number
          truth.csv     | 1.0,lead    | 99,lead      | truth.csv:4: t_s: '99' is outside the run
          truth.csv     | 1.0,lead    | 1,0,lead     | truth.csv:4: has more cells than the header
          score.csv     | thrust_n    | thrust       | needs a header row with one column named thrust_n
          events.csv    | ,info,      | ,note,       | severity: unknown value 'note'
          summary.json  | : 1,        | : 2,         | summary.json:2: format: this Skein reads format 1
          summary.json  | : 1,        | : 1          | summary.json:3: is not well-formed JSON
          scenario.yaml | duration_s  | length       | duration_s: is missing
          """)
  void damageIsRefusedWithItsPlaceAndTheOldReportStays(
      String file, String good, String bad, String message) throws IOException {
    JsonNode before = report();
    Reports.edit(folder.resolve(file), text -> text.replace(good, bad));
    String err = Cli.run("report", folder).assertStatus(2).err();
    assertTrue(err.contains(message), err);
    assertEquals(before, Reports.data(folder));
  }

  @Test
  void aMissingOrShortenedTableIsToldOf() throws IOException {
    Files.delete(RunTable.SCORE.in(folder));
    Reports.edit(RunTable.TRUTH.in(folder), text -> text.substring(0, text.indexOf("2.0,lead")));
    String err = Cli.run("report", folder).assertStatus(0).err();
    assertTrue(err.contains("score.csv: is missing") && err.contains("ends at 1 s"), err);
  }

  @Test
  void aFolderThatIsNoRunIsRefused() throws IOException {
    Files.delete(folder.resolve("summary.json"));
    assertTrue(Cli.run("report", folder).assertStatus(2).err().contains("has no summary.json"));
    Cli.run("report", folder.resolve("truth.csv")).assertStatus(2);
  }

  @Test
  void anotherFoldersReportIsReplacedOnlyByForce(@TempDir Path other) throws IOException {
    Path theirs = Files.writeString(other.resolve(RunReport.NAME), "theirs");
    Cli.run("report", folder, "--out", other, "--force").assertStatus(2);
    assertEquals("theirs", Files.readString(theirs));
    Files.delete(theirs);
    Cli.run("report", folder, "--out", other).assertStatus(0);
    Cli.run("report", folder, "--out", other).assertStatus(2);
    Cli.run("report", folder, "--out", other, "--force").assertStatus(0);
    assertEquals(report(), Reports.data(other));
  }
}
