package dev.skein.fsw.host;

import dev.skein.fsw.link.Link;
import dev.skein.fsw.link.MemoryLink;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.realtime.StandaloneLoop;
import dev.skein.fsw.time.Clock;
import dev.skein.fsw.uplink.CommandQueue;
import dev.skein.fsw.uplink.Telecommand;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Gives a computer with no bench its commands, and queues its outputs for another thread. */
final class StandaloneGround implements StandaloneLoop.Ground {
  final int node;
  final long runId;
  final CommandQueue commands = new CommandQueue();

  private final MemoryLink sender = new MemoryLink(Clock.SYSTEM);
  private final Link receiver = sender.otherEnd();
  private final FrameWriter writer = new FrameWriter();
  private final long[] dueCycles;
  private final List<List<Telecommand>> due;
  private int nextDue;

  /** {@code schedule} is by the cycle at which each command goes up. */
  StandaloneGround(int node, long runId, Map<Long, List<Telecommand>> schedule) {
    this.node = node;
    this.runId = runId;
    Map<Long, List<Telecommand>> sorted = new TreeMap<>(schedule);
    dueCycles = sorted.keySet().stream().mapToLong(Long::longValue).toArray();
    due = List.copyOf(sorted.values());
  }

  @Override
  public Frame input(long cycle) {
    while (nextDue < dueCycles.length && dueCycles[nextDue] <= cycle) {
      due.get(nextDue++).forEach(commands::add);
    }
    commands.write(writer.begin(Frame.INPUT, node, runId, cycle));
    return writer.finish();
  }

  @Override
  public void take(Frame output) {
    commands.takeAnswers(output);
    sender.send(output);
  }

  boolean nextOutput(Frame into, long timeoutNanos) {
    return receiver.receive(into, timeoutNanos);
  }

  /** A sentence, if the queue had no room for some outputs. */
  Optional<String> unheard() {
    long dropped = sender.discards().byName().values().stream().mapToLong(Long::longValue).sum();
    return dropped == 0
        ? Optional.empty()
        : Optional.of(
            "The log could not keep up: it lacks the events and channels of "
                + dropped
                + " cycles");
  }
}
