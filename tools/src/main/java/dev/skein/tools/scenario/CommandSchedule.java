package dev.skein.tools.scenario;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.dictionary.Dictionary;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.hil.bench.Bench;
import dev.skein.hil.setup.BenchConfiguration;
import dev.skein.hil.uplink.CommandQueue;
import dev.skein.hil.uplink.Telecommand;
import dev.skein.sensors.formation.Formation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A scenario's timed commands, encoded and in order of time. */
public final class CommandSchedule {
  private static final int MAX_COMMANDS = 10_000;

  private static final Key<Double> AT =
      Key.of("at_s", Type.number(0, 1e9), "It runs in the first cycle at or after this.")
          .required();
  private static final Key<Node> CRAFT =
      Key.of("spacecraft", Type.ANY, "Who gets it; every craft if this is left out.");
  private static final Key<Node> COMMAND = Key.of("command", Type.ANY, "Its name.").required();
  private static final Key<Node> ARGUMENTS =
      Key.of("args", Type.ANY, "Its arguments, by name.").byDefault(Node.Mapping.EMPTY);

  static final Key<List<Section>> KEY =
      Key.of(
          "commands",
          Type.section(Keys.of(AT, CRAFT, COMMAND, ARGUMENTS)).list(0, MAX_COMMANDS),
          "Commands from the ground, each at its time.");

  private record Timed(int craft, Telecommand command) {}

  private final Map<Long, List<Timed>> byCycle = new HashMap<>();

  private CommandSchedule() {}

  /** Puts the commands of the bench's present cycle on the uplink. Call it before sensing. */
  public void uplinkDue(Bench bench) {
    if (!byCycle.isEmpty()) {
      for (Timed command : byCycle.getOrDefault(bench.cycle(), List.of())) {
        bench.uplink(command.craft(), Apids.COMMANDS, command.command().data());
      }
    }
  }

  /** Gives the commands of one cycle to their craft's queues. */
  @Internal
  public void queueDue(long cycle, List<CommandQueue> queues) {
    if (!byCycle.isEmpty()) {
      for (Timed timed : byCycle.getOrDefault(cycle, List.of())) {
        queues.get(timed.craft()).add(timed.command());
      }
    }
  }

  /** Makes a command from its name and arguments as typed, or refuses them with their place. */
  public static CommandPacket command(long id, List<CommandSpec> known, Node name, Node arguments) {
    List<String> names = known.stream().map(CommandSpec::name).toList();
    return CommandPacket.of(id, known.get(names.indexOf(Type.choice(names).read(name))), arguments);
  }

  /** Adds the commands of a sequence file, which holds only {@code format} and {@code commands}. */
  static Node.Mapping append(Node.Mapping scenario, Node sequence) {
    Section file = Keys.of(ScenarioKeys.FORMAT, KEY.required()).read(sequence);
    List<Node> all =
        Stream.of(new Section(scenario), file)
            .flatMap(section -> section.find(KEY).orElse(List.of()).stream())
            .<Node>map(Section::node)
            .toList();
    return scenario.with(KEY.name(), new Node.Sequence(all, file.place(KEY)));
  }

  /** Ids count from 1, in the order written. */
  static CommandSchedule read(
      Section scenario,
      BenchConfiguration bench,
      Supplier<Dictionary> dictionary,
      Consumer<String> warnings) {
    CommandSchedule schedule = new CommandSchedule();
    List<Section> entries = scenario.find(KEY).orElse(List.of());
    List<CommandSpec> known = entries.isEmpty() ? List.of() : dictionary.get().commands();
    Formation formation = bench.formation();
    for (int i = 0; i < entries.size(); i++) {
      Section entry = entries.get(i);
      Telecommand command =
          Telecommand.of(command(i + 1, known, entry.get(COMMAND), entry.get(ARGUMENTS)), known);
      long cycle = formation.rate().firstCycleFrom(entry.get(AT));
      if (cycle > bench.lastCycle()) {
        warnings.accept(entry.place(AT).say("is after the end of the run, so it is never sent"));
      }
      entry
          .find(CRAFT)
          .map(name -> IntStream.of(formation.find(name)))
          .orElseGet(() -> IntStream.range(0, formation.size()))
          .forEach(
              craft ->
                  schedule
                      .byCycle
                      .computeIfAbsent(cycle, c -> new ArrayList<>())
                      .add(new Timed(craft, command)));
    }
    return schedule;
  }
}
