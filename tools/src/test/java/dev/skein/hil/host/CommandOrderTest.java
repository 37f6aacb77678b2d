package dev.skein.hil.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.results.RunResult;
import dev.skein.tools.scenario.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandOrderTest {
  private static final int HISTORIES = Integer.getInteger("skein.histories", 2000);
  private static final String FORMATION =
      "{at_s: %s, spacecraft: b, command: set-mode, args: {mode: formation}}";

  private final List<String> events = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  @Tag("slow")
  void noCommandRunsTwiceOrOutOfOrderAndNoneSteersAfterAnAbort(int delay) {
    int histories = delay == 1 ? HISTORIES : HISTORIES / 10;
    Scenario scenario =
        Fixtures.pair(
            "spacecraft=[{name: a, position_m: [10, 20, 30], slot_m: [0, 0, 0]}]",
            "control={law: ring, kg: 0.0025, kf: 0, dg: 0.09, df: 0, steer_attitude: false}",
            "output_period_s=10",
            "delay_cycles=" + delay);
    List<CommandSpec> known = scenario.dictionary().commands();
    Map<String, Integer> seen = new TreeMap<>();
    for (int seed = 0; seed < histories; seed++) {
      try {
        new CommandHistory(scenario, known, seed, seen).play();
      } catch (AssertionError failure) {
        throw new AssertionError("History " + seed + ": " + failure.getMessage(), failure);
      }
    }
    System.out.println(histories + " command histories: " + seen);
    for (String what :
        List.of(
            "commands run",
            "commands overtaken",
            "answers repeated",
            "steering cycles",
            "kills",
            "power cycles",
            "lost memories")) {
      assertTrue(seen.getOrDefault(what, 0) > histories / 20, what + " are too rare: " + seen);
    }
  }

  @Test
  void commandsThatTheRunEndsBeforeAreCounted() {
    RunResult result = fly(Collections.nCopies(300, FORMATION.formatted(11)));
    // Sixteen in each of the last eleven cycles.
    assertEquals(176, events.stream().filter(event -> event.contains("Accepted")).count());
    Fixtures.assertSays(result.verdict().warnings().toString(), "b had not answered 124 commands");
  }

  @Test
  void noBacklogDelaysAnAbortOrRunsAfterIt() {
    List<String> commands = new ArrayList<>(Collections.nCopies(300, FORMATION.formatted(2)));
    commands.add("{at_s: 2, spacecraft: b, command: abort}");
    RunResult result = fly(commands);
    List<String> accepted = events.stream().filter(event -> event.contains("Accepted")).toList();
    assertEquals("2.0 Accepted abort", accepted.get(accepted.size() - 1));
    assertEquals(129, accepted.size());
    assertTrue(events.contains("2.1 Rejected 'set-mode': a later command has overtaken it"));
    assertTrue(result.verdict().warnings().stream().noneMatch(w -> w.contains("not answered")));
  }

  private RunResult fly(List<String> commands) {
    BenchObserver observer =
        new BenchObserver() {
          @Override
          public void event(double at, String spacecraft, EventPacket event) {
            events.add(at + " " + event.text());
          }
        };
    return Flights.simulate(Fixtures.pair("commands=" + commands), observer);
  }
}
