package dev.skein.fsw.command;

import dev.skein.fsw.api.Internal;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Numbers what one sender sends to one computer. Any thread may call it. */
@Internal
public final class SentCommands {
  private final long sender;
  private final NavigableSet<Long> awaited = new TreeSet<>();
  private long last;

  public SentCommands(long sender) {
    this.sender = sender;
  }

  public synchronized long next() {
    awaited.add(++last);
    return last;
  }

  /** The command has been answered, or is given up. */
  public synchronized void settle(long number) {
    awaited.remove(number);
  }

  /** What goes before each copy of a command. */
  public synchronized CommandOrder order(long number) {
    CommandOrder order = new CommandOrder();
    order.sender = sender;
    order.number = number;
    order.settled = awaited.isEmpty() ? last : awaited.first() - 1;
    return order;
  }
}
