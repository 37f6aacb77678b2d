package dev.skein.gnc.navigation.link.filter;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.configuration.Gravity;
import dev.skein.gnc.navigation.link.message.LinkHalf;
import dev.skein.gnc.navigation.link.model.Epoch;
import dev.skein.gnc.navigation.link.model.LinkSpec;
import dev.skein.sensors.aff.AffSample;
import dev.skein.sensors.formation.NavigationSettings;
import dev.skein.sensors.vehicle.Hardware;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Two craft that coast in deep space, and what their AFFs measure, on Hipparchus's geometry. */
public final class CoastingPair {
  private static final double WAVELENGTH = 0.01;
  private static final double CLOCK = 0.02;

  public final LinkSpec spec;

  /** For the host, then the guest: the true whole wavelengths in each phase. */
  final int[][] ambiguities = new int[2][AffSample.PHASES];

  private final Random random;
  private final Rotation[] bodyToEci = new Rotation[2];
  private final int[] faces = {-1, -1};
  private final Vector3D start;
  private final Vector3D velocity;
  private int lock;

  /** The line of sight, both attitudes and the direction of the velocity are random. */
  public CoastingPair(Hardware hardware, long seed, double distance, double speed) {
    this(VehicleSpec.standard(hardware, new CycleRate(1)), seed, distance, speed);
  }

  CoastingPair(VehicleSpec vehicle, long seed, double distance, double speed) {
    random = new Random(seed);
    CycleRate rate = new CycleRate(1);
    NavigationSettings navigation =
        new NavigationSettings(
            NavigationSettings.Source.AFF, 1, 3.33e-3, 3.33e-6, new Vec3(), true, Optional.empty());
    spec = new LinkSpec(rate, navigation, Gravity.NONE, vehicle, vehicle);
    start = direction().scalarMultiply(distance);
    velocity = direction().scalarMultiply(speed);
    Arrays.setAll(bodyToEci, i -> new Rotation(direction(), direction(), direction(), direction()));
  }

  public Vec3 position(long cycle) {
    Vector3D position = start.add((double) cycle, velocity);
    return new Vec3(position.getX(), position.getY(), position.getZ());
  }

  /** Gives the guest the host's attitude, as when both hold the formation frame. */
  CoastingPair aligned() {
    bodyToEci[1] = bodyToEci[0];
    return this;
  }

  /** Turns the host about an inertial axis. */
  void turnHost(Vec3 axis, double angle) {
    Rotation turn =
        new Rotation(
            new Vector3D(axis.x, axis.y, axis.z), angle, RotationConvention.VECTOR_OPERATOR);
    bodyToEci[0] = turn.applyTo(bodyToEci[0]);
  }

  int locks() {
    return lock;
  }

  public Epoch epoch(long cycle) {
    Vector3D position = start.add((double) cycle, velocity);
    Vector3D[] sights = {position, position.negate()};
    int[] facing =
        IntStream.range(0, 2).map(i -> face(bodyToEci[i].applyInverseTo(sights[i]))).toArray();
    if (!Arrays.equals(facing, faces)) {
      System.arraycopy(facing, 0, faces, 0, 2);
      lock++;
      for (int[] wholes : ambiguities) {
        Arrays.setAll(wholes, i -> spec.host().aff().ambiguous() ? random.nextInt(-999, 999) : 0);
      }
    }
    Epoch epoch = new Epoch();
    measure(0, sights[0], cycle, epoch.host);
    measure(1, sights[1], cycle, epoch.guest);
    return epoch;
  }

  private void measure(int near, Vector3D sight, long cycle, LinkHalf half) {
    half.epochCycle = cycle;
    half.measured = true;
    half.oriented = true;
    Rotation r = bodyToEci[near];
    // Hipparchus's quaternion turns the frame, not the vector.
    half.bodyToEci.set(-r.getQ1(), -r.getQ2(), -r.getQ3(), r.getQ0());
    AffSample sample = half.sample;
    sample.lock = lock;
    sample.transmitter = corners(faces[1 - near]).filter(c -> c % 7 == 0).findFirst().orElseThrow();
    int[] receivers = corners(faces[near]).filter(c -> c % 7 != 0).toArray();
    Vector3D source = sight.add(bodyToEci[1 - near].applyTo(corner(sample.transmitter)));
    double[] paths =
        Arrays.stream(receivers).mapToDouble(c -> source.distance(r.applyTo(corner(c)))).toArray();
    Arrays.setAll(sample.receivers, i -> receivers[i]);
    Arrays.setAll(
        sample.ranges,
        i ->
            paths[i]
                + (near == 0 ? -CLOCK : CLOCK)
                + spec.navigation().rangeSigma() * random.nextGaussian());
    Arrays.setAll(
        sample.phases,
        i ->
            paths[i + 1]
                - paths[0]
                + WAVELENGTH * ambiguities[near][i]
                + spec.navigation().phaseSigma() * random.nextGaussian());
  }

  /** The face that a direction in body axes leaves through, as 2 axis + [positive]. */
  private static int face(Vector3D sight) {
    double[] v = sight.toArray();
    int axis =
        IntStream.range(0, 3).filter(i -> Math.abs(v[i]) == sight.getNormInf()).min().orElseThrow();
    return 2 * axis + (v[axis] > 0 ? 1 : 0);
  }

  private static IntStream corners(int face) {
    return IntStream.range(0, 8).filter(c -> ((c >> (2 - face / 2)) & 1) == face % 2);
  }

  private static Vector3D corner(int number) {
    return new Vector3D(number >= 4 ? 0.5 : -0.5, number % 4 >= 2 ? 0.5 : -0.5, number % 2 - 0.5);
  }

  private Vector3D direction() {
    return new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .normalize();
  }
}
