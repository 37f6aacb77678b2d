package dev.skein.fsw.uplink;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.command.CommandOrder;
import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.link.Discards;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Takes one computer's live commands from the ground: each once, and in its sender's order where
 * that is given. What it turns away, the sender repeats. One thread calls it.
 */
@Internal
public final class CommandIntake {
  private static final int MOST_HELD = 256;
  private static final int MOST_SENDERS = 1024;
  private static final int LARGEST_COMMAND_BYTES = 4096;

  /** How far a sender has got, and what came ahead of its turn. */
  private static final class Sender {
    final NavigableMap<Long, Telecommand> early = new TreeMap<>();
    long last;

    /** Another sender's urgent command has gone ahead of all up to this. */
    long overtaken;

    long next() {
      return Math.max(last, overtaken) + 1;
    }
  }

  private final CommandQueue queue;
  private final List<CommandSpec> known;
  private final Discards discards;
  private final Map<Long, Sender> senders = new LinkedHashMap<>(16, 0.75f, true);
  private final FrameReader reader = new FrameReader();
  private final CommandOrder order = new CommandOrder();
  private long lastUrgent;

  public CommandIntake(CommandQueue queue, List<CommandSpec> known, Discards discards) {
    this.queue = queue;
    this.known = known;
    this.discards = discards;
  }

  /** Takes the commands in a frame. No other packet gets through, so none can pose as a sensor. */
  public void offer(Frame frame) {
    boolean ordered = false;
    for (reader.start(frame); reader.next(); ) {
      if (reader.apid() == CommandOrder.KIND.apid() && reader.decode(order)) {
        ordered = order.number > 0;
      } else if (reader.apid() == Apids.COMMANDS
          && reader.dataLength() >= Long.BYTES
          && reader.dataLength() <= LARGEST_COMMAND_BYTES) {
        Telecommand command = Telecommand.read(frame, reader, known);
        // The scenario's own abort must not slip in between the look at the queue and the addition.
        synchronized (queue) {
          overtakeHeld(null);
          take(command, ordered);
        }
        ordered = false;
      } else {
        discards.count(Discards.Reason.FOREIGN);
      }
    }
  }

  private void take(Telecommand command, boolean ordered) {
    if (queue.takeRepeat(command)) {
      discards.count(Discards.Reason.REPEATED);
    } else if (!queue.hasRoomFor(command)) {
      discards.count(Discards.Reason.DROPPED);
    } else if (ordered) {
      takeInOrder(command, sender(order.sender));
    } else {
      queue.add(command);
    }
  }

  private void takeInOrder(Telecommand command, Sender sender) {
    if (command.urgent() ? order.number <= sender.last : order.number < sender.next()) {
      queue.addOvertaken(command);
      return;
    }
    if (!command.urgent() && order.number > sender.next() && held() >= MOST_HELD) {
      discards.count(Discards.Reason.DROPPED);
    } else {
      sender.early.put(order.number, command);
    }
    // Nothing waits for a command that was given up, and an urgent one waits for nothing.
    long passed = command.urgent() ? order.number : Math.min(order.settled, order.number - 1);
    while (!sender.early.isEmpty()
        && sender.early.firstKey() - 1 <= Math.max(sender.next() - 1, passed)) {
      Map.Entry<Long, Telecommand> next = sender.early.pollFirstEntry();
      sender.last = next.getKey();
      queue.add(next.getValue());
      overtakeHeld(sender);
    }
  }

  /** After an urgent command, what others had sent before it must not run. */
  private void overtakeHeld(@Nullable Sender itsOwn) {
    if (lastUrgent == queue.lastUrgent()) {
      return;
    }
    lastUrgent = queue.lastUrgent();
    for (Sender other : senders.values()) {
      if (!other.equals(itsOwn) && !other.early.isEmpty()) {
        other.overtaken = other.early.lastKey();
        other.early.values().forEach(queue::addOvertaken);
        other.early.clear();
      }
    }
  }

  private int held() {
    return senders.values().stream().mapToInt(sender -> sender.early.size()).sum();
  }

  private Sender sender(long id) {
    Sender sender = senders.computeIfAbsent(id, unseen -> new Sender());
    if (senders.size() > MOST_SENDERS) {
      senders.remove(senders.keySet().iterator().next());
    }
    return sender;
  }
}
