package dev.skein.fsw.component;

import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.telemetry.Overrun;
import dev.skein.fsw.telemetry.Severity;
import java.util.List;

/** Turns the {@link Overrun} packets of an input frame into events. It reads no clock. */
final class OverrunEvents {
  private final Overrun overrun = new Overrun();
  private final Health health;
  private final List<RateGroup> groups;
  private final double periodMillis;
  private final Event cycleOverrun;
  private final Event skipped;
  private final MalformedEvents malformed;
  private final Event noSuchGroup;

  /** One for each group, so that a noisy group throttles no other. */
  private final Event[] groupOverruns;

  OverrunEvents(Topology topology) {
    health = topology.context.health;
    malformed = new MalformedEvents(health, Overrun.KIND);
    noSuchGroup = health.malformed.because("there is no rate group {0}");
    groups = topology.groups();
    periodMillis = 1e3 * topology.rate().period();
    String overBudget = "The rate group {subject} took {0} ms; its budget is {1} ms";
    groupOverruns =
        groups.stream().map(group -> warning("group-overrun", overBudget)).toArray(Event[]::new);
    cycleOverrun = warning("cycle-overrun", "A cycle took {0} ms; its period is {1} ms");
    skipped = warning("cycles-skipped", "No cycle ran for {0} ms: skipped {1}");
  }

  void accept(FrameReader reader) {
    if (!reader.decode(overrun)) {
      malformed.raise(reader);
      return;
    }
    double amount = (double) overrun.amount;
    if (overrun.cause == Overrun.Cause.SKIPPED) {
      skipped.raise(amount * periodMillis, amount);
    } else if (overrun.cause == Overrun.Cause.CYCLE) {
      cycleOverrun.raise(amount / 1e6, periodMillis);
    } else if (overrun.group < groups.size()) {
      RateGroup group = groups.get(overrun.group);
      groupOverruns[overrun.group].raise(group.name(), amount / 1e6, group.budget() * periodMillis);
    } else {
      noSuchGroup.raise(Overrun.KIND.name(), overrun.group);
    }
  }

  private Event warning(String name, String text) {
    return health.declared.event(Severity.WARNING, name, text);
  }
}
