package dev.skein.fsw.computer;

import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;

/**
 * SHA-256 of what one computer commanded: for each actuator or peer packet, its cycle, APID, length
 * and data. Run ids, telemetry and measured times stay out. Adding a frame does not allocate.
 */
public final class OutputDigest {
  private final MessageDigest sha = sha256();
  private final FrameReader reader = new FrameReader();
  private final ByteBuffer prefix = ByteBuffer.allocate(Long.BYTES + 2 * Integer.BYTES);

  public void add(Frame output) {
    for (reader.start(output); reader.next(); ) {
      if (Apids.isDigested(reader.apid())) {
        prefix.clear().putLong(output.cycle()).putInt(reader.apid()).putInt(reader.dataLength());
        sha.update(prefix.array());
        sha.update(output.bytes(), reader.dataOffset(), reader.dataLength());
      }
    }
  }

  /** The digest so far, in hexadecimal. More frames may follow. */
  public String hex() {
    try {
      return HexFormat.of().formatHex(((MessageDigest) sha.clone()).digest());
    } catch (CloneNotSupportedException e) {
      throw new IllegalStateException("This JVM's SHA-256 cannot be copied", e);
    }
  }

  /** One digest of several: SHA-256 of their hexadecimal text, joined in the order given. */
  public static String combine(Collection<String> digests) {
    byte[] joined = String.join("", digests).getBytes(StandardCharsets.US_ASCII);
    return HexFormat.of().formatHex(sha256().digest(joined));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256", e);
    }
  }
}
