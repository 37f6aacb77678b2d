package dev.skein.tools.scenario;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.FlightProgram;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.uplink.Telecommand;
import dev.skein.hil.bench.Bench;
import dev.skein.hil.host.RunPlan.TimedCommand;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A scenario's timed commands, encoded and in order of time. */
public final class CommandSchedule {
  private static final int MAX_COMMANDS = 10_000;

  private static final Key<Double> AT =
      Key.of("at_s", Type.number(0, 1e9), "It runs in the first cycle at or after this.")
          .required();
  private static final Key<Node> CRAFT =
      Key.of(
          "spacecraft",
          Type.ANY,
          "Who gets it; every craft that has the command if this is left out.");
  private static final Key<Node> COMMAND = Key.of("command", Type.ANY, "Its name.").required();
  private static final Key<Node> ARGUMENTS =
      Key.of("args", Type.ANY, "Its arguments, by name.").byDefault(Node.Mapping.EMPTY);

  static final Key<List<Section>> KEY =
      Key.of(
          "commands",
          Type.section(Keys.of(AT, CRAFT, COMMAND, ARGUMENTS)).list(0, MAX_COMMANDS),
          "Commands from the ground, each at its time.");

  private final Map<Long, List<TimedCommand>> byCycle = new HashMap<>();

  private final List<Entry> entries = new ArrayList<>();

  /** One command for one node, before it is encoded. */
  record Entry(long cycle, int node, CommandPacket command, Place place) {}

  private CommandSchedule() {}

  /** Puts the commands of the bench's present cycle on the uplink. Call it before sensing. */
  public void uplinkDue(Bench bench) {
    if (!byCycle.isEmpty()) {
      for (TimedCommand command : byCycle.getOrDefault(bench.cycle(), List.of())) {
        bench.uplink(command.node(), Apids.COMMANDS, command.command().data());
      }
    }
  }

  /** In the order written. */
  List<Entry> entries() {
    return entries;
  }

  Map<Long, List<TimedCommand>> byCycle() {
    return byCycle;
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
      Section scenario, FlightProgram program, long lastCycle, Consumer<String> warnings) {
    CommandSchedule schedule = new CommandSchedule();
    List<Section> entries = scenario.find(KEY).orElse(List.of());
    for (int i = 0; i < entries.size(); i++) {
      Section entry = entries.get(i);
      long cycle = program.rate().firstCycleFrom(entry.get(AT));
      if (cycle > lastCycle) {
        warnings.accept(entry.place(AT).say("is after the end of the run, so it is never sent"));
      }
      List<Integer> nodes =
          entry
              .find(CRAFT)
              .map(name -> List.of(program.find(name)))
              .orElseGet(() -> having(program, entry.get(COMMAND)));
      for (int node : nodes) {
        List<CommandSpec> known = program.dictionary(node).commands();
        CommandPacket command = command(i + 1, known, entry.get(COMMAND), entry.get(ARGUMENTS));
        schedule.entries.add(new Entry(cycle, node, command, entry.place(COMMAND)));
        schedule
            .byCycle
            .computeIfAbsent(cycle, c -> new ArrayList<>())
            .add(new TimedCommand(node, Telecommand.of(command, known)));
      }
    }
    return schedule;
  }

  /** The nodes that declare a command, or an error at its name if none does. */
  @Internal
  public static List<Integer> having(FlightProgram program, Node name) {
    List<List<String>> declared =
        IntStream.range(0, program.nodes().size())
            .mapToObj(
                node ->
                    program.dictionary(node).commands().stream().map(CommandSpec::name).toList())
            .toList();
    String known =
        Type.choice(declared.stream().flatMap(List::stream).distinct().toList()).read(name);
    return IntStream.range(0, declared.size())
        .filter(node -> declared.get(node).contains(known))
        .boxed()
        .toList();
  }
}
