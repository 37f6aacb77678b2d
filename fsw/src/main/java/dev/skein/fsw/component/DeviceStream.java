package dev.skein.fsw.component;

import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.port.DeviceBytes;
import java.nio.ByteBuffer;

/**
 * The bytes to and from one device, be it on a real port or played by a plant. Nothing here blocks
 * or allocates.
 */
public final class DeviceStream {
  private static final int UNREAD_BYTES = 1 << 16;

  final DeviceBytes packets;
  boolean connected = true;
  private final Declarations owner;
  private final ByteBuffer unread = ByteBuffer.allocate(UNREAD_BYTES).limit(0);

  DeviceStream(Declarations owner, String name) {
    this.owner = owner;
    packets = new DeviceBytes(name);
  }

  /**
   * What has come and is not yet read, from the position to the limit: give it to a framing, or get
   * from it. What is left stays for the next step. Beyond 64 KiB, bytes are dropped with an event.
   */
  public ByteBuffer input() {
    return unread;
  }

  /** Sends up to 16 KiB at the cycle's end. On UDP, each write is one datagram. */
  public void write(byte[] bytes, int offset, int count) {
    if (count > DeviceBytes.LONGEST) {
      throw new IllegalArgumentException(
          "One write takes up to " + DeviceBytes.LONGEST + " bytes, not " + count);
    }
    if (count != 0) {
      packets.add(owner.context.output(), DeviceBytes.TO_DEVICE, bytes, offset, count);
    }
  }

  public void write(byte[] bytes) {
    write(bytes, 0, bytes.length);
  }

  /** False while the device's port is lost. A device that is merely silent is connected. */
  public boolean isConnected() {
    return connected;
  }

  /** Returns how many of the packet's bytes there was no room for. */
  int accept(FrameReader packet) {
    unread.compact();
    int kept = Math.min(packets.count(packet), unread.remaining());
    unread.put(packet.frame().bytes(), packets.offset(packet), kept).flip();
    return packets.count(packet) - kept;
  }
}
