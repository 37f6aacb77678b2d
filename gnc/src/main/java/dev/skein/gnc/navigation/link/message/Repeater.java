package dev.skein.gnc.navigation.link.message;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.PacketOutput;

/**
 * Sends a message to one neighbour in a few cycles running, so that it is seldom lost outright. A
 * loss then costs one cycle, where it would cost a whole period.
 */
@Internal
public final class Repeater<M extends RepeatedMessage<M>> {
  private static final int MOST_COPIES = 3;

  private final PacketOutput<M> port;
  private final M message;
  private final int neighbour;
  private final int copies;
  private int sent;

  public Repeater(PacketOutput<M> port, M blank, int neighbour, int period) {
    this.port = port;
    this.neighbour = neighbour;
    message = blank;
    copies = copies(period);
    sent = copies;
  }

  /** How often a message is sent, if a new one follows after a period in cycles. */
  public static int copies(int period) {
    return Math.min(MOST_COPIES, period);
  }

  /** Returns the message to be filled in, and starts sending it at the next {@link #send}. */
  public M renew() {
    sent = 0;
    return message;
  }

  /** Call once a cycle. */
  public void send() {
    if (sent < copies) {
      M packet = port.packet();
      packet.set(message);
      packet.peer = neighbour;
      packet.copy = sent++;
      port.send();
    }
  }
}
