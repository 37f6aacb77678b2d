package dev.skein.fsw.realtime;

import dev.skein.fsw.component.Executive;
import dev.skein.fsw.computer.FlightComputer;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.telemetry.Overrun;

/**
 * Tells a computer of its overruns by adding them to its next input, before that is recorded. So
 * measured time reaches the flight software only as an input, and a replay raises the same events.
 */
final class OverrunReporter {
  private final FlightComputer computer;
  private final long periodNanos;
  private final FrameWriter writer = new FrameWriter();
  private final Overrun overrun = new Overrun();
  private final long[] groupNanos;
  private long cycleNanos;
  private boolean pending;

  OverrunReporter(FlightComputer computer, long periodNanos) {
    this.computer = computer;
    this.periodNanos = periodNanos;
    groupNanos = new long[computer.topology().groups().size()];
  }

  void cycleEnded(long nanos) {
    cycleNanos = nanos > periodNanos ? nanos : 0;
    pending = cycleNanos > 0;
    Executive executive = computer.executive();
    for (int g = 0; g < groupNanos.length; g++) {
      groupNanos[g] = executive.nanosIfOverBudget(g);
      pending |= groupNanos[g] > 0;
    }
  }

  /** The input itself if there is nothing to report or no room, and otherwise a longer copy. */
  Frame addTo(Frame input, long skipped) {
    if ((!pending && skipped == 0) || input.length() > Frame.MAX_BYTES / 2) {
      return input;
    }
    writer.extend(input);
    for (int g = 0; g < groupNanos.length; g++) {
      add(Overrun.Cause.GROUP, g, groupNanos[g]);
    }
    add(Overrun.Cause.CYCLE, 0, cycleNanos);
    add(Overrun.Cause.SKIPPED, 0, skipped);
    return writer.finish();
  }

  private void add(Overrun.Cause cause, int group, long amount) {
    if (amount > 0) {
      overrun.cause = cause;
      overrun.group = group;
      overrun.amount = amount;
      writer.add(Overrun.KIND, overrun);
    }
  }
}
