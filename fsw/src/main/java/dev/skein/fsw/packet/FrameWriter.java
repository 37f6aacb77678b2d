package dev.skein.fsw.packet;

import dev.skein.fsw.api.Internal;

/**
 * Builds one sender's frames, one after another, and keeps the CCSDS sequence count of each APID.
 * Call {@link #begin}, add packets, then {@link #finish}.
 */
public final class FrameWriter {
  private static final int MAX_DATA_BYTES = 1 << 16;
  private static final int TELECOMMAND_BIT = 0x1000;
  private static final int UNSEGMENTED = 0xC000;
  private static final int SEQUENCE_MASK = 0x3FFF;

  private final Frame frame = new Frame();
  private final Fields fields = Fields.writer(frame);
  private final short[] sequenceCounts = new short[Apids.COUNT];
  private int end = Frame.HEADER_BYTES;

  public FrameWriter begin(int type, int node, long runId, long cycle) {
    frame.putHeader(type, node, runId, cycle);
    end = Frame.HEADER_BYTES;
    return this;
  }

  /** Begins with a copy of a whole frame, so that packets can be added after its own. */
  @Internal
  public void extend(Frame other) {
    frame.copyFrom(other);
    end = other.length() - Frame.CRC_BYTES;
  }

  public <P extends Packet> void add(PacketKind<P> kind, P packet) {
    commit(kind.apid(), encode(packet));
  }

  /** Adds the packet unless it holds a NaN or an infinity, and says whether it did. */
  public <P extends Packet> boolean addIfFinite(PacketKind<P> kind, P packet) {
    int dataBytes = encode(packet);
    if (fields.allFinite()) {
      commit(kind.apid(), dataBytes);
    }
    return fields.allFinite();
  }

  /** Adds a packet whose data, the bytes after the CCSDS header, is already encoded. */
  public void addEncoded(int apid, byte[] data, int offset, int count) {
    int start = end + Frame.PACKET_HEADER_BYTES;
    frame.reserve(start + count);
    System.arraycopy(data, offset, frame.bytes(), start, count);
    commit(apid, count);
  }

  /** A point to {@link #rewind} to. */
  public int mark() {
    return end;
  }

  /** Withdraws the packets added since a mark in this frame. */
  public void rewind(int mark) {
    end = mark;
  }

  /** Seals the frame, which stays this writer's own and is good until the next begin. */
  public Frame finish() {
    frame.seal(end);
    return frame;
  }

  private int encode(Packet packet) {
    int start = end + Frame.PACKET_HEADER_BYTES;
    return fields.transfer(packet, frame, start, frame.reserve(start)) - start;
  }

  private void commit(int apid, int dataBytes) {
    if (dataBytes < 1 || dataBytes > MAX_DATA_BYTES) {
      throw new IllegalArgumentException(
          "Packet " + apid + " has " + dataBytes + " bytes; CCSDS allows 1 to " + MAX_DATA_BYTES);
    }
    int type = Apids.isTelecommand(apid) ? TELECOMMAND_BIT : 0;
    frame
        .buffer()
        .putShort(end, (short) (type | apid))
        .putShort(end + 2, (short) (UNSEGMENTED | (sequenceCounts[apid]++ & SEQUENCE_MASK)))
        .putShort(end + 4, (short) (dataBytes - 1));
    end += Frame.PACKET_HEADER_BYTES + dataBytes;
  }
}
