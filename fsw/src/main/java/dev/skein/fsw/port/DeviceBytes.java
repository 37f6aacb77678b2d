package dev.skein.fsw.port;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One device's bytes as frames carry them: a packet with the device's name as text, and then the
 * bytes. A plant uses one to play the device, and a host to put a real port in its place.
 */
public final class DeviceBytes {
  /** The APID of bytes from a device. */
  public static final int FROM_DEVICE = 0x010;

  /** The APID of bytes for a device. It is an actuator's, so they count in the digest. */
  public static final int TO_DEVICE = 0x2FF;

  /** The most bytes in one packet. */
  public static final int LONGEST = 16_384;

  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]{0,63}");

  private final String device;
  private final int nameBytes;
  private final byte[] data;

  /** The name is up to 64 letters, digits, - and _, and begins with a letter. */
  public DeviceBytes(String device) {
    if (!NAME.matcher(device).matches()) {
      throw new IllegalArgumentException(
          "The device name '" + device + "' must be up to 64 letters, digits, - and _");
    }
    this.device = device;
    nameBytes = Short.BYTES + device.length();
    data = new byte[nameBytes + LONGEST];
    ByteBuffer.wrap(data)
        .putShort((short) device.length())
        .put(device.getBytes(StandardCharsets.US_ASCII));
  }

  /** Of the device that a packet of bytes names, in either direction. Allocates. */
  @Internal
  public static Optional<DeviceBytes> namedIn(FrameReader packet) {
    if ((packet.apid() != FROM_DEVICE && packet.apid() != TO_DEVICE)
        || packet.dataLength() < Short.BYTES) {
      return Optional.empty();
    }
    byte[] frame = packet.frame().bytes();
    int length = ByteBuffer.wrap(frame).getShort(packet.dataOffset()) & 0xFFFF;
    return Optional.of(length)
        .filter(fits -> Short.BYTES + fits <= packet.dataLength())
        .map(
            n -> new String(frame, packet.dataOffset() + Short.BYTES, n, StandardCharsets.US_ASCII))
        .filter(NAME.asMatchPredicate())
        .map(DeviceBytes::new);
  }

  public String device() {
    return device;
  }

  /** For a plant's {@code sense}: adds bytes that the device sends. */
  public void feed(FrameWriter frame, byte[] bytes) {
    for (int at = 0; at < bytes.length; at += LONGEST) {
      add(frame, FROM_DEVICE, bytes, at, Math.min(LONGEST, bytes.length - at));
    }
  }

  /** For a plant's {@code accept}: the packet's bytes, if they are for this device. */
  public Optional<byte[]> take(FrameReader packet) {
    if (!isIn(packet, TO_DEVICE)) {
      return Optional.empty();
    }
    int from = offset(packet);
    return Optional.of(Arrays.copyOfRange(packet.frame().bytes(), from, from + count(packet)));
  }

  @Internal
  public void add(FrameWriter frame, int apid, byte[] bytes, int offset, int count) {
    System.arraycopy(bytes, offset, data, nameBytes, count);
    frame.addEncoded(apid, data, 0, nameBytes + count);
  }

  /** Whether a reader stands at a packet of this APID that names this device. */
  @Internal
  public boolean isIn(FrameReader packet, int apid) {
    int at = packet.dataOffset();
    return packet.apid() == apid
        && packet.dataLength() >= nameBytes
        && Arrays.equals(packet.frame().bytes(), at, at + nameBytes, data, 0, nameBytes);
  }

  /** Where that packet's bytes begin in its frame. */
  @Internal
  public int offset(FrameReader packet) {
    return packet.dataOffset() + nameBytes;
  }

  @Internal
  public int count(FrameReader packet) {
    return packet.dataLength() - nameBytes;
  }
}
