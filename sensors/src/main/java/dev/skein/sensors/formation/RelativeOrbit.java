package dev.skein.sensors.formation;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Type;
import java.util.List;

/**
 * Mean relative orbital elements about the formation frame's origin, each times the origin's
 * semi-major axis, in metres (D'Amico 2010, chapter 2).
 *
 * @param da the relative semi-major axis
 * @param dl the relative mean longitude
 * @param dex with {@code dey}, the relative eccentricity vector
 * @param dix with {@code diy}, the relative inclination vector
 */
@Internal
public record RelativeOrbit(double da, double dl, double dex, double dey, double dix, double diy) {
  public static final int SIZE = 6;
  public static final List<String> NAMES = List.of("da", "dl", "dex", "dey", "dix", "diy");

  /** Of any element, in metres. */
  public static final double LARGEST = 1e5;

  /** The elements are measured from the node, which an orbit nearer to the equator hardly has. */
  public static final int LEAST_INCLINATION_DEG = 1;

  public static final Type<RelativeOrbit> TYPE =
      Type.number(-LARGEST, LARGEST)
          .list(SIZE, SIZE)
          .map(list -> of(list.stream().mapToDouble(Double::doubleValue).toArray()));

  private static final double LEAST_SINE = StrictMath.sin(Math.toRadians(LEAST_INCLINATION_DEG));

  /** From an array in the order of {@link #NAMES}. */
  public static RelativeOrbit of(double[] e) {
    return new RelativeOrbit(e[0], e[1], e[2], e[3], e[4], e[5]);
  }

  /** Whether there are elements about an orbit whose inclination has this sine. */
  public static boolean hasNode(double inclinationSine) {
    // The margin keeps an orbit that was typed at the limit inside it.
    return inclinationSine >= LEAST_SINE * (1 - 1e-9);
  }

  public double[] toArray() {
    return new double[] {da, dl, dex, dey, dix, diy};
  }
}
