package dev.skein.fsw.component;

import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.limit.Limit;
import dev.skein.fsw.telemetry.Severity;

/**
 * A limit's command, and the interlock that keeps it from undoing an abort.
 *
 * <p>The framework cannot know what a command means, only that urgent ones make things safe. So
 * once a component has accepted an urgent command, its other commands are inhibited as responses,
 * until the ground has itself done what this response would, or has reversed the urgent one.
 */
final class LimitResponse {
  private final String channel;
  private final Declarations.Command command;
  private final CommandPacket packet;
  private final boolean interlocked;
  private final Retained inhibited;
  private final Event withheld;
  private final Declarations target;

  LimitResponse(Limit limit, Declarations target, String id, Declarations checker) {
    Limit.Response response = limit.response().orElseThrow();
    this.target = target;
    channel = limit.channel();
    command = target.command(response.command()).orElseThrow();
    packet = CommandPacket.of(0, command.spec(), response.arguments());
    interlocked =
        !response.overridesAbort()
            && !command.spec().isUrgent(packet)
            && target.commands.stream().anyMatch(c -> !c.spec().urgentForms().isEmpty());
    inhibited = checker.retainedNumber(id + ".inhibited", 0);
    withheld =
        checker.event(
            Severity.WARNING, "response-withheld", "Withheld {subject}: it might undo an abort");
    // The memory may have held an abort.
    checker.onMemoryLost.add(() -> inhibited.set(1));
  }

  void run(CommandDispatcher commands) {
    if (interlocked && inhibited.get() != 0) {
      withheld.raise(packet.summary());
    } else {
      commands.respond(packet, "the limit on " + channel);
    }
  }

  void accepted(Declarations.Command other, CommandPacket given, boolean fromGround) {
    if (!target.commands.contains(other)) {
      return;
    }
    if (other.spec().isUrgent(given)) {
      inhibited.set(1);
    } else if (fromGround && (other.equals(command) || !other.spec().urgentForms().isEmpty())) {
      inhibited.set(0);
    }
  }
}
