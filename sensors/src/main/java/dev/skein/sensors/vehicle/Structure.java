package dev.skein.sensors.vehicle;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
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

  static final Type<Vec3> PLACE = Type.vector(Type.number(-1e4, 1e4));
  static final Type<Vec3> DIRECTION =
      Type.VECTOR
          .where(v -> v.norm() > 1e-30, "has no length; give a direction")
          .map(v -> v.copy().normalize());

  static final Key<Vec3> SIZE =
      Key.of(
          "size_m",
          Type.vector(Type.number(1e-2, 1e3)),
          "The body, a box about the body origin. A 1 m cube by default.");
  static final Key<Vec3> CENTRE =
      Key.of("centre_of_mass_m", PLACE, "From the body origin. Zero by default.");
  static final Key<Double> PROPELLANT =
      Key.of("propellant_kg", Type.NON_NEGATIVE, "Part of mass_kg; 90% of it by default.");

  @Internal
  public static final Key<List<Vec3>> ANTENNAS =
      Key.of(
          "antennas_m",
          PLACE.list(CORNERS, CORNERS),
          "From the body origin, by corner number. The body's corners by default.");

  /** Three receivers that span less than this, in m2, give no bearing. */
  private static final double LEAST_AREA = 1e-5;

  public Structure {
    antennas = List.copyOf(antennas);
  }

  /** A 1 m cube about its centre of mass. */
  static Structure cube(double mass) {
    Vec3 size = new Vec3(1, 1, 1);
    return new Structure(size, new Vec3(), DRY_SHARE * mass, corners(size));
  }

  static Structure read(Section vehicle, Section aff, double mass) {
    Vec3 size = vehicle.find(SIZE).orElseGet(() -> new Vec3(1, 1, 1));
    Vec3 centre = vehicle.find(CENTRE).orElseGet(Vec3::new);
    for (int axis = 0; axis < 3; axis++) {
      if (Math.abs(centre.get(axis)) > size.get(axis) / 2) {
        throw vehicle.error(
            CENTRE, "is outside the body; give it in metres from the middle of size_m");
      }
    }
    double dryMass = vehicle.has(PROPELLANT) ? mass - vehicle.get(PROPELLANT) : DRY_SHARE * mass;
    if (dryMass <= 0) {
      throw vehicle.error(PROPELLANT, "must be less than mass_kg, which includes it");
    }
    List<Vec3> antennas = aff.find(ANTENNAS).orElseGet(() -> corners(size));
    if (!isInCornerOrder(antennas)) {
      throw aff.error(
          ANTENNAS,
          "the three receivers of a face are in line, or face the wrong way; list the antennas by corner number, 4 [x > 0] + 2 [y > 0] + [z > 0]");
    }
    return new Structure(
        size, centre, dryMass, antennas.stream().map(at -> at.copy().subtract(centre)).toList());
  }

  /** Whether the receivers of each face go round its normal the way that a box's corners do. */
  private static boolean isInCornerOrder(List<Vec3> antennas) {
    List<Vec3> cube = corners(new Vec3(1, 1, 1));
    for (int face = 0; face < 6; face++) {
      int bit = 1 << (face / 2);
      int side = face % 2 * bit;
      int[] receivers = IntStream.range(1, CORNERS - 1).filter(n -> (n & bit) == side).toArray();
      if (normal(antennas, receivers).dot(normal(cube, receivers)) < LEAST_AREA) {
        return false;
      }
    }
    return true;
  }

  private static Vec3 normal(List<Vec3> points, int[] three) {
    Vec3 first = points.get(three[0]);
    return new Vec3()
        .setCross(
            points.get(three[1]).copy().subtract(first),
            points.get(three[2]).copy().subtract(first));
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
