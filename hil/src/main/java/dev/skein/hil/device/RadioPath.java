package dev.skein.hil.device;

import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.hil.fault.Fault;
import dev.skein.hil.fault.FaultKind;
import dev.skein.hil.noise.Noise;
import java.nio.ByteBuffer;

/** One direction of one crosslink. It reads nothing of a message but its leading address. */
final class RadioPath implements Sensor {
  /** Ahead of each message in transit: the cycle it is due, its APID and its length. */
  private static final int LABEL_BYTES = Long.BYTES + 2 * Integer.BYTES;

  private final Carrier sender;
  private final Carrier receiver;
  private final CrosslinkSettings settings;
  private final Noise fading;

  /** Messages in transit lie, oldest first, from {@link #head} to this buffer's position. */
  private ByteBuffer transit = ByteBuffer.allocate(1024);

  private int head;

  RadioPath(Carrier sender, Carrier receiver, CrosslinkSettings settings) {
    this.sender = sender;
    this.receiver = receiver;
    this.settings = settings;
    fading = receiver.noise("crosslink/" + sender.member().name());
  }

  /** Takes the packet that a reader stands at, and puts the sender's address in it. */
  void send(Frame frame, FrameReader packet, int delayCycles) {
    if (isCut(frame.cycle())) {
      return;
    }
    int length = packet.dataLength();
    makeRoom(LABEL_BYTES + length);
    transit
        .putLong(frame.cycle() + delayCycles + settings.delay())
        .putInt(packet.apid())
        .putInt(length);
    transit.putShort((short) sender.number());
    transit.put(frame.bytes(), packet.dataOffset() + Short.BYTES, length - Short.BYTES);
  }

  @Override
  public void sense(long cycle, FrameWriter frame) {
    boolean lost = fading.chance(settings.loss()) || isCut(cycle);
    while (head < transit.position() && transit.getLong(head) <= cycle) {
      int apid = transit.getInt(head + Long.BYTES);
      int length = transit.getInt(head + Long.BYTES + Integer.BYTES);
      if (!lost) {
        frame.addEncoded(apid, transit.array(), head + LABEL_BYTES, length);
      }
      head += LABEL_BYTES + length;
    }
  }

  private boolean isCut(long cycle) {
    return sender.faults().has(FaultKind.CROSSLINK_OUTAGE, cycle, Fault.ANY, receiver.number())
        || receiver.faults().has(FaultKind.CROSSLINK_OUTAGE, cycle, Fault.ANY, sender.number());
  }

  private void makeRoom(int bytes) {
    if (transit.remaining() >= bytes) {
      return;
    }
    transit.flip().position(head);
    head = 0;
    int needed = transit.remaining() + bytes;
    transit =
        2 * needed <= transit.capacity()
            ? transit.compact()
            : ByteBuffer.allocate(4 * needed).put(transit);
  }
}
