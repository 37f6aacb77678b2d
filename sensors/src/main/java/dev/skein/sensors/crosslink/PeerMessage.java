package dev.skein.sensors.crosslink;

import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;

/**
 * A packet for one neighbour. It arrives one cycle later at the earliest, or not at all: all that a
 * craft sends to a neighbour in one cycle is delivered or lost together.
 *
 * <p>APIDs are shared out from {@link Apids#PEERS}, at the offsets here.
 */
public abstract class PeerMessage implements Packet {
  public static final int LINK_NAVIGATION = Apids.PEERS + 0x10;
  public static final int FORMATION_NAVIGATION = Apids.PEERS + 0x20;
  public static final int GUIDANCE = Apids.PEERS + 0x30;
  public static final int LAWS = Apids.PEERS + 0x40;

  /** This and the next 255 are free for plugins. */
  public static final int PLUGINS = Apids.PEERS + 0x100;

  /** The receiver's number when sent; the radio replaces it with the sender's. */
  public int peer;

  /** The fields after the address. */
  protected abstract void content(Fields fields);

  @Override
  public final void layout(Fields fields) {
    peer = fields.u16("peer", peer);
    content(fields);
  }

  /** Sends a port's packet, as it stands, to each of these craft. */
  public static void sendToEach(PacketOutput<? extends PeerMessage> port, int[] craft) {
    sendToEachBut(port, craft, -1);
  }

  /** As {@link #sendToEach}, but not to one of them: the one that the news came from. */
  public static void sendToEachBut(
      PacketOutput<? extends PeerMessage> port, int[] craft, int exception) {
    for (int receiver : craft) {
      if (receiver != exception) {
        port.packet().peer = receiver;
        port.send();
      }
    }
  }
}
