package dev.skein.tools.dispersion;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** Random numbers by name. Each is a hash, so none moves when another is added or drawn first. */
public final class KeyedRandom {
  /** Few enough for a spreadsheet or a JSON reader to keep every digit of a seed. */
  private static final int SEED_BITS = 48;

  private KeyedRandom() {}

  /** The seed of one run's noise. Campaigns with neighbouring seeds have no run in common. */
  public static long seedOfRun(long seed, int run) {
    return bits(seed + "/" + run) >>> (Long.SIZE - SEED_BITS);
  }

  /** Uniform between 0 and 1, and never either. */
  static double quantile(long seed, int run, String path, int element) {
    return ((bits(seed + "/" + run + "/" + path + "/" + element) >>> 12) + 0.5) * 0x1p-52;
  }

  private static long bits(String name) {
    return ByteBuffer.wrap(sha256(name.getBytes(StandardCharsets.UTF_8))).getLong();
  }

  public static byte[] sha256(byte[] bytes) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(bytes);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("This Java runtime has no SHA-256", e);
    }
  }
}
