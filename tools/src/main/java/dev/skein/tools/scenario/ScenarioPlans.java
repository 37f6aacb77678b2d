package dev.skein.tools.scenario;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Spelling;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.ReferenceOrbit;
import dev.skein.gnc.control.tracking.LawChecks;
import dev.skein.gnc.guidance.transfer.PlanPreview;
import dev.skein.gnc.guidance.transfer.PlannedMove;
import dev.skein.gnc.signal.Slot;
import dev.skein.hil.dynamics.World;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The planned moves of a formation's scenario: those at the start, and those that it commands. */
@Internal
public final class ScenarioPlans {
  private ScenarioPlans() {}

  /** Throws a {@code SettingsException} if the scenario plans no moves. */
  public static List<PlannedMove> of(Scenario scenario) {
    if (moveSeconds(scenario).isEmpty()) {
      throw new SettingsException(
          Spelling.printable(scenario.name())
              + " plans no moves; that takes a law and a time, as in --set control.transfer_s=3000");
    }
    return plan(scenario, true);
  }

  /** Warns of moves that will be late, or have no plan. Each kind is told once. */
  static List<String> doubts(Scenario scenario, Section written) {
    if (!scenario.isFormation()
        || scenario.flight().control().transfer().isEmpty()
        || moveSeconds(scenario).isEmpty()) {
      return List.of();
    }
    Place key =
        new Section(Keys.asMapping(written.get(FlightConfiguration.CONTROL)))
            .place(ControlSettings.TRANSFER);
    List<PlannedMove> moves = plan(scenario, false);
    List<PlannedMove> late = moves.stream().filter(move -> move.arrival() > move.due()).toList();
    List<PlannedMove> failed = moves.stream().filter(move -> move.problem().isPresent()).toList();
    double end = scenario.rate().time(scenario.lastCycle());
    List<String> doubts = new ArrayList<>();
    late.stream()
        .max(Comparator.comparingDouble(move -> move.arrival() - move.due()))
        .map(
            move ->
                "is too short for the thrust of "
                    + scenario.spacecraft().get(move.craft())
                    + ", whose move at "
                    + Math.round(move.start())
                    + " s will take "
                    + (long) Math.ceil(move.arrival() - move.start())
                    + " s"
                    + LawChecks.others(late.size() - 1, "move")
                    + "; raise it, or max_force_n")
        .ifPresent(doubts::add);
    failed.stream()
        .findFirst()
        .map(
            move ->
                "for "
                    + scenario.spacecraft().get(move.craft())
                    + " "
                    + move.problem().orElseThrow()
                    + LawChecks.others(failed.size() - 1, "move")
                    + "; the law will fly straight to the slot")
        .ifPresent(doubts::add);
    if (moves.stream().anyMatch(move -> move.arrival() > end && move.start() <= end)) {
      doubts.add("has a move arrive after the end of the run; raise duration_s");
    }
    return doubts.stream().map(key::say).toList();
  }

  private static Optional<Double> moveSeconds(Scenario scenario) {
    return scenario.software().moveSeconds(scenario.flight(), scenario.bench().slotMeanMotion());
  }

  private static List<PlannedMove> plan(Scenario scenario, boolean avoids) {
    FlightConfiguration flight = scenario.flight();
    World world = scenario.bench().createWorld();
    List<Slot> starts = new ArrayList<>();
    for (int craft = 0; craft < world.size(); craft++) {
      Slot start = new Slot();
      world.craft(craft).positionLvlh().into(start.positionLvlh);
      world.craft(craft).velocityLvlh().into(start.velocityLvlh);
      starts.add(start);
    }
    Optional<ReferenceOrbit> origin =
        scenario.bench().origin().map(at -> new ReferenceOrbit(at.positionEci(), at.velocityEci()));
    return new PlanPreview(
            flight,
            moveSeconds(scenario).orElseThrow(),
            scenario.software().ownMoves(flight),
            avoids)
        .plan(origin, starts, new SlotCommands(scenario).accepted());
  }
}
