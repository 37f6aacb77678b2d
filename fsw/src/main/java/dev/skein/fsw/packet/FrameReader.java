package dev.skein.fsw.packet;

import dev.skein.fsw.api.Internal;

/** Walks the packets of a frame: {@code for (reader.start(frame); reader.next(); ) ...}. */
public final class FrameReader {
  private Frame frame = new Frame(0);
  private final Fields fields = Fields.reader(frame);
  private int start;
  private int end;

  public void start(Frame source) {
    frame = source;
    end = Frame.HEADER_BYTES;
  }

  /** Moves to the next packet, and says whether there is one. */
  public boolean next() {
    if (end >= frame.length() - Frame.CRC_BYTES) {
      return false;
    }
    start = end;
    end += frame.packetLength(start);
    return true;
  }

  public Frame frame() {
    return frame;
  }

  public int apid() {
    return frame.buffer().getShort(start) & (Apids.COUNT - 1);
  }

  /** Where this packet's data, after its CCSDS header, begins in the frame's bytes. */
  public int dataOffset() {
    return start + Frame.PACKET_HEADER_BYTES;
  }

  public int dataLength() {
    return end - dataOffset();
  }

  /**
   * Fills a packet from the wire. Returns false, and leaves it meaningless, if the length is not
   * that of its layout or a number is not finite.
   */
  public boolean decode(Packet packet) {
    return decodeAnyValues(packet) && fields.allFinite();
  }

  /** As {@link #decode}, but lets NaN and infinity through, for telemetry and diagnosis. */
  public boolean decodeAnyValues(Packet packet) {
    return fields.transfer(packet, frame, dataOffset(), end) == end;
  }

  /** The data length that the last decoding called for; -1 if it met an unknown choice. */
  @Internal
  public int expectedLength() {
    return fields.position() > Frame.MAX_BYTES ? -1 : fields.position() - dataOffset();
  }

  /** Which of its reals, from 0, was the first that the last decoding found not finite. */
  @Internal
  public int firstNotFinite() {
    return fields.leadingFinite();
  }
}
