package dev.skein.tools.application;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.skein.tools.flight.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A scenario's limits, from the command line, in the formation and in another application. */
class LimitsTest {
  private static final String FORMATION =
      """
      format: 1
      duration_s: 6
      navigation: tracker
      control: {law: consensus}
      spacecraft:
        - {name: a, free_flying: true}
        - {name: b, position_m: [0, 50, 0], slot_m: [0, 40, 0]}
      """;
  private static final String GREENHOUSE = "format: 1\napplication: greenhouse\nduration_s: 20\n";

  @TempDir Path folder;

  private Path write(String scenario, String limit) throws IOException {
    return Files.writeString(folder.resolve("s.yaml"), scenario + "limits:\n  - " + limit + "\n");
  }

  private List<String> events(String containing) throws IOException {
    return Files.readAllLines(folder.resolve("run/events.csv")).stream()
        .filter(row -> row.contains(containing))
        .toList();
  }

  private String digest(String run) throws IOException {
    return new ObjectMapper()
        .readTree(folder.resolve(run + "/summary.json").toFile())
        .get("digest")
        .asText();
  }

  @Test
  void aLimitAbortsOneCraftAndIsRecordedWithIt() throws IOException {
    Path scenario =
        write(
            FORMATION,
            "{channel: modeManager.mode, spacecraft: b, max: 1, persistence_s: 1,"
                + " response: {command: abort}}");
    Cli.run("run", scenario, "--record", "--out", folder.resolve("run")).assertStatus(0);
    assertEquals(List.of("b"), events("in safe mode").stream().map(r -> r.split(",")[1]).toList());
    Path recording = folder.resolve("run/b.skr");
    Cli.run("replay", recording).assertStatus(0);
    Cli.run("replay", recording, "--set", "limits[0].persistence_s=2").assertStatus(1);
    assertTrue(Cli.run("dictionary", scenario).err().contains("the computers differ"));
    assertEquals(0, limitsOf(scenario, "a").size());
    assertEquals(
        new ObjectMapper()
            .readTree(
                """
                [{"channel": "modeManager.mode", "severity": "warning", "min": null, "max": 1.0,
                  "persistence_s": 1.0,
                  "response": {"command": "abort", "args": {}, "overrides_abort": false}}]
                """),
        limitsOf(scenario, "b"));
  }

  private static JsonNode limitsOf(Path scenario, String craft) throws IOException {
    String json = Cli.run("dictionary", scenario, "--spacecraft", craft).assertStatus(0).out();
    return new ObjectMapper().readTree(json).get("limits");
  }

  @Test
  void aLimitGoesToTheComputersThatHaveItsChannelAndAloneChangesNoCommand() throws IOException {
    Path jar = Greenhouse.plugin(folder);
    Path scenario = write(GREENHOUSE, "{channel: ventilator.turns, max: 8, severity: error}");
    Cli.run("run", scenario, "--plugin", jar, "--out", folder.resolve("run")).assertStatus(0);
    assertEquals(
        List.of(
            "2.25,roof,error,limits,limit-violated,ventilator.turns (at most 8) is out of limits at 9"),
        events("limit"));
    Cli.run("run", scenario, "--plugin", jar, "--set", "limits=[]", "--out", folder.resolve("free"))
        .assertStatus(0);
    assertEquals(digest("free"), digest("run"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          thermostat.eror, max: 1                    | did you mean 'thermostat.error'
          thermostat.error, max: 1, spacecraft: roof | Known: ventilator.turns
          thermostat.error, max: 1, spacecraft: rof  | did you mean 'roof'
          thermostat.error                           | give min, max or both
          thermostat.error, min: 2, max: 1           | is above max
          thermostat.error, max: .nan                | a finite number
          thermostat.error, max: 1, persistence: 2   | did you mean 'persistence_s'
          thermostat.error, max: 1, response: {command: heater-of}                | did you mean 'heater-off'
          thermostat.error, max: 1, response: {command: heater-off, args: {x: 1}} | unknown key 'x'
          """)
  void checkNamesTheLineAndTheCause(String limit, String cause) throws IOException {
    Path scenario = write(GREENHOUSE, "{channel: " + limit + "}");
    String error =
        Cli.run("check", scenario, "--plugin", Greenhouse.plugin(folder)).assertStatus(2).err();
    assertTrue(error.contains("s.yaml:5: limits[0]") && error.contains(cause), error);
  }
}
