package dev.skein.tools.flight;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.tools.flight.Flights.Flight;
import dev.skein.tools.flight.Flights.Raised;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Left is aborted, and one of right's thrusters sticks open; both are off from 30 s to 32 s. */
class RestartTest {
  private static final Path CASE =
      Flights.ROOT.resolve("tools/src/test/resources/cases/restart.yaml");
  private static final String REBOOT = "{kind: reboot, spacecraft: left, from_s: 30, until_s: 32}";

  @TempDir Path folder;

  private static Flight fly(String... changes) throws IOException {
    return Flights.fly(Flights.parse(Files.readString(CASE), changes));
  }

  private static List<String> after(Flight flight, String craft, String event) {
    return flight.events(event).stream()
        .filter(raised -> raised.spacecraft().equals(craft) && raised.time() >= 32)
        .map(Raised::text)
        .toList();
  }

  @Test
  void anAbortAndAShutValveStand() throws IOException {
    Flight flight = fly();
    assertEquals(List.of("Now in safe mode"), after(flight, "left", "mode"));
    assertEquals(flight.truth("left", 13, "delta_v_mps"), flight.truth("left", 90, "delta_v_mps"));
    assertEquals(1, flight.events("thruster-stuck-open").size());
    assertEquals(List.of(), after(flight, "right", "thruster-suspect"));
  }

  @Test
  void whatWasCommandedFoundAndSpentIsInTheTelemetryAfterwards() throws IOException {
    Path run = folder.resolve("run");
    Cli.run(
            "run",
            CASE,
            "--record",
            "--out",
            run,
            "--set",
            "duration_s=40",
            "--set",
            "vehicle.hardware=flight",
            "--set",
            "faults=[" + REBOOT + ", {kind: wheel-dead, spacecraft: left, unit: 1, from_s: 1}]",
            "--set",
            """
            commands=[
              {at_s: 8, spacecraft: left, command: isolate, args: {device: thrusters, unit: 5}},
              {at_s: 20, spacecraft: left, command: switch-law, args: {law: none}}]""")
        .assertStatus(0);
    Cli.run("replay", run.resolve("left.skr")).assertStatus(0);
    Cli.run("export", run.resolve("left.skr"), "--out", folder.resolve("csv")).assertStatus(0);
    assertEquals(23, channel("thrusterMonitor", "usable", 32));
    assertEquals(3, channel("wheelMonitor", "usable", 32));
    assertTrue(channel("thrusterDriver", "deltaV", 29) > 0.1);
    for (String spent : List.of("deltaV", "mass")) {
      assertEquals(channel("thrusterDriver", spent, 29), channel("thrusterDriver", spent, 40));
    }
  }

  @Test
  void aMovedSlotStandsWithNobodyToTeachItBack() throws IOException {
    Flight flight =
        fly(
            "faults=[" + REBOOT + "]",
            "duration_s=34",
            "spacecraft=[{name: left, position_m: [0, 5, 0]}]",
            "navigation={source: tracker}",
            "commands=[{at_s: 8, command: move-slot, args: {x_m: 0, y_m: 9, z_m: 0}}]");
    assertEquals(List.of("The slot of left has moved"), after(flight, "left", "slot-moved"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "left|crc32 none;consensus.position_gain 0.05|left.parameters:3: comes after the checksum",
        "left|consensus.position_gain 0,05;crc32 none|left.parameters:2:",
        "left|consensus.position_gian 0.05;crc32 none|did you mean 'consensus.position_gain'",
        "left|consensus.position_gain -1;crc32 none|consensus.position_gain must be from",
        "lefft|consensus.position_gain 0.05;crc32 none|lefft.parameters: is not used"
      })
  void whatIsNotUsedOfAParameterFileIsNamed(String craft, String lines, String told)
      throws IOException {
    Path saved = Files.createDirectory(folder.resolve("saved"));
    Files.writeString(
        saved.resolve(craft + ".parameters"), "skein-parameters 1\n" + lines.replace(';', '\n'));
    Path out = folder.resolve("run");
    Cli run = Cli.run("run", CASE, "--set", "duration_s=1", "--parameters", saved, "--out", out);
    assertTrue(run.err().contains(told), run.err());
    assertTrue(Files.readString(out.resolve("summary.json")).contains(told));
  }

  private double channel(String component, String name, int second) throws IOException {
    List<String> rows = Files.readAllLines(folder.resolve("csv/left-channels.csv"));
    List<String> columns = List.of(rows.get(0).split(",", -1));
    int column =
        columns.indexOf(
            columns.stream()
                .filter(c -> c.startsWith(component + "." + name))
                .findFirst()
                .orElseThrow());
    return rows.stream()
        .skip(1)
        .map(row -> row.split(",", -1))
        .filter(row -> Double.parseDouble(row[columns.indexOf("t_s")]) == second)
        .mapToDouble(row -> Double.parseDouble(row[column]))
        .findFirst()
        .orElseThrow();
  }
}
