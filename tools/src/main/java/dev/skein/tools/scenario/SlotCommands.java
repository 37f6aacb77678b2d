package dev.skein.tools.scenario;

import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.guidance.OrbitingSlots;
import dev.skein.gnc.guidance.SlotKeeper;
import dev.skein.gnc.guidance.transfer.PlanPreview;
import dev.skein.hil.orbit.OrbitState;
import dev.skein.sensors.report.SlotMotion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A scenario's commands that move slots, judged as the flight side will judge them. */
final class SlotCommands {
  private final List<PlanPreview.Order> accepted = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  SlotCommands(Scenario scenario) {
    if (scenario.isFormation()) {
      scenario.commands().entries().stream()
          .filter(entry -> entry.cycle() <= scenario.lastCycle())
          .sorted(Comparator.comparingLong(CommandSchedule.Entry::cycle))
          .forEach(entry -> take(scenario, entry));
    }
  }

  /** In the order of time. */
  List<PlanPreview.Order> accepted() {
    return accepted;
  }

  /** One for each command that is sure to be rejected. */
  List<String> warnings() {
    return warnings.stream().distinct().toList();
  }

  private void take(Scenario scenario, CommandSchedule.Entry entry) {
    Craft craft = new Craft(scenario.flight(), entry.node());
    Optional<SlotMotion> slot =
        SlotKeeper.slotOf(entry.command(), craft, scenario.bench().slotMeanMotion());
    if (slot.isPresent()) {
      boolean hasNode = scenario.bench().origin().filter(OrbitState::hasNode).isPresent();
      OrbitingSlots.objection(scenario.flight(), hasNode, slot.get())
          .ifPresentOrElse(
              reason -> warnings.add(entry.place().say("will be rejected: " + reason)),
              () -> accepted.add(new PlanPreview.Order(entry.cycle(), entry.node(), slot.get())));
    }
  }
}
