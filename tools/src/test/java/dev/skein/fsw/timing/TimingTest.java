package dev.skein.fsw.timing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.skein.fsw.component.RateGroup;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.telemetry.CycleTiming;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.results.JsonOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class TimingTest {
  private static final HostFacts HOST =
      new HostFacts("", 4, "", false, "powersave", "tsc", 0, "17", "");

  private final Topology topology = Flights.shipped("quickstart").computer(1).topology();
  private final ExecutionProfile profile = new ExecutionProfile("a", topology);

  @Test
  void percentilesAndBinsDescribeWhatWasRecorded() throws IOException {
    Distribution times = Distribution.ofTimes();
    IntStream.rangeClosed(1, 10_000).forEach(micros -> times.record(micros * 1000L));
    JsonNode json =
        new ObjectMapper().readTree(JsonOutput.text(out -> times.writeWithBins(out, "t"))).get("t");
    assertEquals(5000, json.get("p50").asDouble(), 50);
    assertEquals(9900, json.get("p99").asDouble(), 99);
    assertEquals(10_000, json.get("worst").asDouble());
    assertEquals(
        10_000, json.get("bins").valueStream().mapToLong(bin -> bin.get(1).asLong()).sum());
  }

  @Test
  void missedDeadlineFailsWithHintsThatFitTheHost() {
    CycleTiming timing = new CycleTiming();
    timing.inputFresh = true;
    profile.cycleEnded(timing, 1000);
    assertTrue(verdict().passed() && verdict().hints().isEmpty());
    timing.skipped = 2;
    timing.latenessNanos = 250_000_000;
    profile.cycleEnded(timing, 1000);
    assertEquals(List.of("2 deadlines were missed"), verdict().failures());
    String hints = verdict().hints().toString();
    assertTrue(hints.contains("woke late") && hints.contains("powersave"), hints);
    assertFalse(hints.contains("collector") || hints.contains("busy"), hints);
  }

  @Test
  void groupOverItsBudgetFails() {
    RateGroup first = topology.groups().get(0);
    profile.groupRan(0, (long) (1.1e9 * first.budget() * topology.rate().period()), true);
    CycleTiming timing = new CycleTiming();
    timing.inputFresh = true;
    profile.cycleEnded(timing, 1000);
    assertEquals(List.of("a's " + first.name() + " is over its budget"), verdict().failures());
  }

  /** The verdict depends on the machine, so only its agreement with the figures is checked. */
  @Test
  @Timeout(300)
  void commandMeasuresEveryCycleAndItsStatusIsItsVerdict(@TempDir Path folder) throws IOException {
    Path scenario = Flights.ROOT.resolve("scenarios/quickstart.yaml");
    Cli run = Cli.run("timing", scenario, "--rate-hz", 20, "--seconds", 1, "--out", folder);
    JsonNode json = new ObjectMapper().readTree(folder.resolve("timing.json").toFile());
    run.assertStatus(json.get("passed").asBoolean() ? 0 : 1);
    JsonNode craft = json.at("/timing/spacecraft/left");
    assertTrue(craft.get("cycles").asLong() + craft.get("missed_deadlines").asLong() >= 21);
    assertEquals(
        craft.at("/whole_cycle/count"), craft.at("/groups/sensing/components/gyroDriver/count"));
    assertTrue(run.out().contains("gyroDriver") && run.out().contains("bytes a cycle"));
    Cli.run("timing", scenario, "--rate-hz", 1001).assertStatus(2);
  }

  private TimingVerdict verdict() {
    return new TimingVerdict(
        TimingReport.ofOne(topology.rate(), profile, Distribution.ofTimes()), HOST, true);
  }
}
