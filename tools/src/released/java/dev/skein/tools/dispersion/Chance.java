package dev.skein.tools.dispersion;

/**
 * Random numbers by name.
 *
 * @deprecated Use {@link KeyedRandom}.
 */
@Deprecated
public final class Chance {
  private Chance() {}

  public static long seedOfRun(long seed, int run) {
    return KeyedRandom.seedOfRun(seed, run);
  }

  public static byte[] sha256(byte[] bytes) {
    return KeyedRandom.sha256(bytes);
  }
}
