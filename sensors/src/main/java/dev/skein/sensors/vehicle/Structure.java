package dev.skein.sensors.vehicle;

import dev.skein.fsw.math.Vec3;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The body, its tank and where its antennas are, in body axes. No vector may be changed.
 *
 * @param size of a box about the body origin
 * @param centreOfMass from the body origin
 * @param dryMass with the tank empty
 * @param antennas the AFF's, from the centre of mass, by corner: 4 [x > 0] + 2 [y > 0] + [z > 0]
 */
public record Structure(Vec3 size, Vec3 centreOfMass, double dryMass, List<Vec3> antennas) {
  static final int CORNERS = 8;

  /** Of the starting mass, where no tank is declared. */
  static final double DRY_SHARE = 0.1;

  public Structure {
    antennas = List.copyOf(antennas);
  }

  /** A 1 m cube about its centre of mass. */
  static Structure cube(double mass) {
    Vec3 size = new Vec3(1, 1, 1);
    return new Structure(size, new Vec3(), DRY_SHARE * mass, corners(size));
  }

  /** Of a box, from its centre. */
  static List<Vec3> corners(Vec3 size) {
    return IntStream.range(0, CORNERS)
        .mapToObj(n -> new Vec3((n >> 2) - 0.5, (n >> 1 & 1) - 0.5, (n & 1) - 0.5).multiply(size))
        .toList();
  }

  /** From the centre of mass to the farthest antenna. */
  public double antennaReach() {
    double reach = 0;
    for (int i = 0; i < CORNERS; i++) {
      reach = Math.max(reach, antennas.get(i).norm());
    }
    return reach;
  }

  /** The least distance between two receivers of one face, which sets the worst bearing. */
  public double shortestBaseline() {
    return baseline(1);
  }

  /** The greatest such distance. */
  public double longestBaseline() {
    return baseline(-1);
  }

  private double baseline(int sign) {
    double least = Double.POSITIVE_INFINITY;
    for (int a = 1; a < CORNERS - 1; a++) {
      for (int b = 1; b < a; b++) {
        boolean oneFace = (a ^ b) != CORNERS - 1;
        least = oneFace ? Math.min(least, sign * antennas.get(a).distance(antennas.get(b))) : least;
      }
    }
    return sign * least;
  }
}
