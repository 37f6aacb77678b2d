package dev.skein.tools.session;

import dev.skein.fsw.computer.FlightComputer;
import dev.skein.fsw.realtime.Station;
import dev.skein.fsw.time.Clock;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.tools.handshake.Patience;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.timing.ExecutionProfile;
import java.time.Duration;
import java.util.List;

/**
 * Warms the JVM for real time by flying a copy of the scenario in memory and throwing it away. That
 * loads and compiles acquisition, filters and control, which empty frames would never reach.
 * Nothing of it reaches the computers that then fly, except faster code.
 */
public final class Rehearsal {
  private static final Duration SHORTEST = Duration.ofMillis(1500);
  private static final Duration LONGEST = Duration.ofSeconds(10);

  /** By this long after control starts, every part of the software has run. */
  private static final double SETTLING_SECONDS = 10;

  private Rehearsal() {}

  public static void fly(Scenario scenario) {
    Patience shortest = new Patience(SHORTEST);
    Patience longest = new Patience(LONGEST);
    long enough = Math.min(steadyCycle(scenario), scenario.bench().lastCycle());
    List<Station> stations = List.of();
    Rig rig = null;
    long flown = 0;
    while (!longest.isSpent() && !(shortest.isSpent() && flown > enough)) {
      if (rig == null || rig.isOver()) {
        rig = new Rig(scenario, new BenchObserver() {}, 0);
        stations = measuredStations(scenario);
      }
      Simulation.step(rig, stations);
      flown++;
    }
  }

  /** The first cycle of steady, controlled flight. */
  public static long steadyCycle(Scenario scenario) {
    return scenario.flight().control().startCycle()
        + scenario.flight().rate().roughly(SETTLING_SECONDS);
  }

  /** One is measured, so that the code which measures is compiled too. */
  private static List<Station> measuredStations(Scenario scenario) {
    List<Station> stations = Simulation.stations(scenario);
    FlightComputer first = stations.get(0).computer();
    first.measure(Clock.SYSTEM, new ExecutionProfile("", first.topology()));
    return stations;
  }
}
