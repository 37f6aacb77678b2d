package dev.skein.hil.host;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.FlightProgram;
import dev.skein.fsw.application.Mission;
import dev.skein.fsw.application.Table;
import dev.skein.fsw.application.TelemetryLog;
import dev.skein.fsw.port.Peripheral;
import dev.skein.fsw.time.CycleRate;
import dev.skein.fsw.uplink.Telecommand;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * All that a bench needs to fly a scenario. Any number of runs may share one.
 *
 * @param lastCycle cycles 0 to this are flown
 * @param commands by the cycle at which they go up
 * @param warnings the doubts that were raised in reading the scenario
 * @param allowed the kinds of failure that do not fail it
 * @param peripherals the real devices on each computer's host
 */
@Internal
public record RunPlan(
    String name,
    FlightProgram program,
    Mission mission,
    long seed,
    long lastCycle,
    Map<Long, List<TimedCommand>> commands,
    List<String> warnings,
    List<String> allowed,
    IntFunction<List<Peripheral.Opener>> peripherals) {
  /** By this long after the last part has started, all of the software has run. */
  private static final double SETTLING_SECONDS = 10;

  /** One of a scenario's commands, for one node. */
  public record TimedCommand(int node, Telecommand command) {}

  /** With no real device on a computer. */
  public RunPlan(
      String name,
      FlightProgram program,
      Mission mission,
      long seed,
      long lastCycle,
      Map<Long, List<TimedCommand>> commands,
      List<String> warnings,
      List<String> allowed) {
    this(name, program, mission, seed, lastCycle, commands, warnings, allowed, node -> List.of());
  }

  public CycleRate rate() {
    return program.rate();
  }

  public List<String> nodes() {
    return program.nodes();
  }

  /** One node's commands, by the cycle at which they go up. */
  public Map<Long, List<Telecommand>> commandsFor(int node) {
    Map<Long, List<Telecommand>> own = new TreeMap<>();
    commands.forEach(
        (cycle, due) ->
            own.put(
                cycle,
                due.stream().filter(c -> c.node() == node).map(TimedCommand::command).toList()));
    return own;
  }

  /** The first cycle of steady flight. */
  public long steadyCycle() {
    return mission.startCycle() + rate().roughly(SETTLING_SECONDS);
  }

  /** Those that a run fills. */
  public List<Table> tables() {
    List<Table> plants =
        Stream.concat(
                program.application().plant().tables().stream(), mission.extraTables().stream())
            .toList();
    return mission.logsTelemetry()
        ? Stream.concat(plants.stream(), Stream.of(new TelemetryLog(program).table())).toList()
        : plants;
  }
}
