package dev.skein.hil.noise;

import dev.skein.hil.geometry.Vector;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well512a;
import org.hipparchus.util.FastMath;

/**
 * One source's random stream. Its whole state is a hash of the seed, the craft's name and the
 * source's, so no stream moves when another is added, removed or drawn from.
 */
public final class Noise {
  private final RandomGenerator generator;
  private double spare = Double.NaN;

  public Noise(long seed, String craft, String source) {
    byte[] hash = sha512(seed + "/" + craft + "/" + source);
    int[] state = new int[hash.length / Integer.BYTES];
    ByteBuffer.wrap(hash).asIntBuffer().get(state);
    generator = new Well512a(state);
  }

  public double normal(double sigma) {
    return sigma == 0 ? 0 : sigma * standardNormal();
  }

  /** Adds an independent error to each element, and returns the vector. */
  public Vector blur(Vector v, double sigma) {
    return v.set(v.x + normal(sigma), v.y + normal(sigma), v.z + normal(sigma));
  }

  /** As {@link #blur(Vector, double)}, with a sigma for each axis. */
  public Vector blur(Vector v, Vector sigma) {
    return v.set(v.x + normal(sigma.x), v.y + normal(sigma.y), v.z + normal(sigma.z));
  }

  public boolean chance(double probability) {
    return probability > 0 && generator.nextDouble() < probability;
  }

  /** A whole number from {@code -largest} to {@code largest}. */
  public int whole(int largest) {
    return generator.nextInt(2 * largest + 1) - largest;
  }

  /** Marsaglia's polar method. Hipparchus's own allocates, which would disturb a real-time run. */
  private double standardNormal() {
    if (!Double.isNaN(spare)) {
      double kept = spare;
      spare = Double.NaN;
      return kept;
    }
    while (true) {
      double u = 2 * generator.nextDouble() - 1;
      double v = 2 * generator.nextDouble() - 1;
      double square = u * u + v * v;
      if (square > 0 && square < 1) {
        double factor = Math.sqrt(-2 * FastMath.log(square) / square);
        spare = v * factor;
        return u * factor;
      }
    }
  }

  private static byte[] sha512(String key) {
    try {
      return MessageDigest.getInstance("SHA-512").digest(key.getBytes(StandardCharsets.UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("This Java runtime has no SHA-512", e);
    }
  }
}
