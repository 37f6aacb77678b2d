package dev.skein.fsw.uplink;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.command.Acknowledgement;
import dev.skein.fsw.command.CommandOrder;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * One computer's commands, numbered in the order taken. Every input frame carries the oldest that
 * are unanswered, so whichever frame the computer reads next brings them in order. Any thread may
 * call it.
 */
@Internal
public final class CommandQueue {
  /** In one frame, which bounds the work of a cycle. */
  private static final int WINDOW = 16;

  /** An urgent command takes this many of those before it along, and overtakes any more. */
  private static final int URGENT_WINDOW = 128;

  private static final int URGENT_WINDOW_BYTES = 48 << 10;
  private static final int MOST_WAITING = 256;
  private static final int REMEMBERED = 16_384;

  private record Entry(Telecommand command, long number) {}

  private final Map<Long, Entry> unanswered = new LinkedHashMap<>();
  private final Map<Long, Telecommand> askedAgain = new LinkedHashMap<>();
  private final Set<Long> answered = new LinkedHashSet<>();
  private final CommandOrder order = new CommandOrder();
  private final Acknowledgement answer = new Acknowledgement();
  private final FrameReader reader = new FrameReader();
  private long taken;
  private long settled;
  private int urgent;
  private long lastUrgent;

  /** Gives a command the next place in the order. */
  public synchronized void add(Telecommand command) {
    if (!unanswered.containsKey(command.id())) {
      unanswered.put(command.id(), new Entry(command, ++taken));
      if (command.urgent()) {
        urgent++;
        lastUrgent = taken;
      }
    }
  }

  /** For a command that has missed its place. The computer rejects it, and says why. */
  synchronized void addOvertaken(Telecommand command) {
    Telecommand ordinary = new Telecommand(command.id(), command.data(), false);
    unanswered.putIfAbsent(command.id(), new Entry(ordinary, CommandOrder.OVERTAKEN));
  }

  /** Whether this command was taken before. If it has had its answer, it will get that again. */
  synchronized boolean takeRepeat(Telecommand command) {
    boolean isAnswered = answered.contains(command.id());
    if (isAnswered && askedAgain.size() < WINDOW) {
      askedAgain.put(command.id(), command);
    }
    return isAnswered || unanswered.containsKey(command.id());
  }

  /** The number of the newest urgent command; 0 if there has been none. */
  synchronized long lastUrgent() {
    return lastUrgent;
  }

  /** Urgent commands have room of their own, so that no backlog keeps one out. */
  synchronized boolean hasRoomFor(Telecommand command) {
    return (command.urgent() ? urgent : unanswered.size()) < MOST_WAITING;
  }

  /** How many have had no answer. */
  public synchronized int size() {
    return unanswered.size();
  }

  /** The highest number that has been answered. */
  public synchronized long settled() {
    return settled;
  }

  /** Adds this cycle's commands to an input frame. With none, it does not allocate. */
  public synchronized void write(FrameWriter input) {
    order.settled = settled;
    if (unanswered.isEmpty() && askedAgain.isEmpty()) {
      // A computer that has restarted learns from this whether its memory is whole.
      if (settled > 0) {
        order.number = CommandOrder.ANSWERED;
        input.add(CommandOrder.KIND, order);
      }
      return;
    }
    writeUnanswered(input);
    askedAgain.values().forEach(command -> write(command, CommandOrder.ANSWERED, input));
    askedAgain.clear();
  }

  /** Takes the answers in any output frame, even a late one. */
  public synchronized void takeAnswers(Frame output) {
    for (reader.start(output); !unanswered.isEmpty() && reader.next(); ) {
      if (reader.apid() == Acknowledgement.KIND.apid() && reader.decode(answer)) {
        settle(answer.id);
      }
    }
  }

  private void writeUnanswered(FrameWriter input) {
    int urgentLeft = Math.min(urgent, WINDOW);
    int bytes = 0;
    Iterator<Entry> entries = unanswered.values().iterator();
    for (int place = 0; entries.hasNext() && (place < WINDOW || urgentLeft > 0); place++) {
      Entry entry = entries.next();
      bytes += entry.command().data().length;
      boolean fits = place < WINDOW || (place < URGENT_WINDOW && bytes <= URGENT_WINDOW_BYTES);
      if (fits || entry.command().urgent()) {
        write(entry.command(), entry.number(), input);
        urgentLeft -= entry.command().urgent() ? 1 : 0;
      }
    }
  }

  private void write(Telecommand command, long number, FrameWriter input) {
    order.number = number;
    input.add(CommandOrder.KIND, order);
    input.addEncoded(Apids.COMMANDS, command.data(), 0, command.data().length);
  }

  private void settle(long id) {
    Entry entry = unanswered.remove(id);
    if (entry != null) {
      settled = Math.max(settled, entry.number());
      urgent -= entry.command().urgent() ? 1 : 0;
      if (answered.add(id) && answered.size() > REMEMBERED) {
        answered.remove(answered.iterator().next());
      }
    }
  }
}
