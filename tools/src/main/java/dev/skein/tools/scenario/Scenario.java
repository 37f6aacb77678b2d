package dev.skein.tools.scenario;

import dev.skein.fsw.computer.FlightComputer;
import dev.skein.fsw.dictionary.Dictionary;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.hil.setup.BenchConfiguration;
import java.util.List;
import java.util.stream.Stream;

/**
 * A scenario that has been read and checked. It can be flown any number of times, on any thread.
 *
 * @param resolved the whole scenario with its changes and defaults written in; it reads back as
 *     this
 * @param warnings a sentence for each doubt, with its place
 */
public record Scenario(
    String name,
    BenchConfiguration bench,
    FlightConfiguration flight,
    FlightSoftware software,
    CommandSchedule commands,
    List<Requirement> requirements,
    Node.Mapping resolved,
    List<String> warnings) {

  /** The spacecraft's names, in order. */
  public List<String> spacecraft() {
    return flight.formation().names();
  }

  /** The kinds of failure that do not fail it. */
  public List<String> allowed() {
    return AllowedFailures.read(new Section(resolved));
  }

  public FlightComputer computer(int craft) {
    return software.computer(flight, craft);
  }

  public Scenario withWarnings(List<String> more) {
    List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
    return new Scenario(name, bench, flight, software, commands, requirements, resolved, all);
  }

  /** It is the same for every craft. */
  public Dictionary dictionary() {
    return computer(0).dictionary();
  }
}
