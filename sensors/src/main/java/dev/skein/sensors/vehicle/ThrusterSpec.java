package dev.skein.sensors.vehicle;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.sensors.allocation.ThrustAllocator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The thrusters. By default three are at each corner, each pushing inward along one body axis. Unit
 * = 3 corner + axis, with corner = 4 [x > 0] + 2 [y > 0] + [z > 0].
 *
 * @param thrust of the strongest unit
 * @param pulsed true if a unit is fully on from a cycle's start for its on-time; false if the same
 *     impulse is spread evenly over the cycle
 * @param specificImpulse in seconds; infinite if no propellant is used
 */
public record ThrusterSpec(
    double thrust,
    boolean pulsed,
    double leastPulse,
    double scaleSigma,
    double alignmentSigma,
    double specificImpulse,
    List<Thruster> units) {
  /** Of the default layout. */
  public static final int COUNT = 24;

  public static final double CUBE_SIDE = 1;

  @Internal
  public static final Key<List<Section>> UNITS =
      Key.of(
          "units",
          Type.section(Thruster.KEYS).list(1, Integer.SIZE),
          "Numbered from 0. Three at each corner of the body by default.");

  private static final int UNITS_ON_A_FACE = 4;
  private static final Key<Double> LEAST_PULSE =
      Key.of("least_pulse_s", Type.number(0, 10), "The shortest firing.").byDefault(0.005);
  private static final Key<Double> SCALE =
      Key.of("scale_sigma", Type.number(0, 0.2), "Error of each unit's thrust, as a fraction.")
          .byDefault(0.01);
  private static final Key<Double> ALIGNMENT =
      Key.of("alignment_sigma_deg", Type.number(0, 10), "Error of its direction.").byDefault(0.2);
  private static final Key<Double> ISP =
      Key.of("isp_s", Type.number(1, 1e5), "Specific impulse.").byDefault(70);
  static final Keys KEYS = Keys.of(LEAST_PULSE, SCALE, ALIGNMENT, ISP, UNITS);

  public ThrusterSpec {
    units = List.copyOf(units);
  }

  /** The default layout, on a 1 m cube. */
  public ThrusterSpec(
      double thrust,
      boolean pulsed,
      double leastPulse,
      double scaleSigma,
      double alignmentSigma,
      double specificImpulse) {
    this(thrust, pulsed, leastPulse, scaleSigma, alignmentSigma, specificImpulse, onCube(thrust));
  }

  public int count() {
    return units.size();
  }

  /** Whether these are the units that a body has by default. */
  boolean areAtCornersOf(Structure body) {
    List<Thruster> usual = Thruster.atCorners(body, thrust);
    return count() == COUNT
        && IntStream.range(0, COUNT).allMatch(i -> units.get(i).isSameAs(usual.get(i)));
  }

  /** Twice the farthest that a unit is from the centre of mass along any axis: a cube's side. */
  @Internal
  public double span() {
    return 2 * units.stream().mapToDouble(unit -> unit.position().maxAbs()).max().orElse(0);
  }

  /** The 1-sigma error of a unit's torque for each newton, from its scale and alignment, in m. */
  @Internal
  public double leverSigma(Thruster unit) {
    double scale = scaleSigma * unit.lever().norm();
    double tilt = alignmentSigma * 2 * unit.position().maxAbs();
    return Math.sqrt(scale * scale + tilt * tilt);
  }

  /** A new one, for these units. */
  @Internal
  public ThrustAllocator allocator() {
    return new ThrustAllocator(
        units.stream().map(Thruster::force).toList(),
        units.stream().map(Thruster::torque).toList());
  }

  /** The least, over the 26 directions to a cube's faces, edges and corners, of the most force. */
  double weakestForce(double maxTorque) {
    ThrustAllocator allocator = allocator();
    double wheelTorque =
        allocator.pushesEveryWay(0, 0) ? 0 : ThrustAllocator.WHEEL_SHARE * maxTorque;
    if (!allocator.pushesEveryWay(0, wheelTorque)) {
      // It turns to burn, and this much along all three axes at once is its whole force.
      return allocator.strongest(0, wheelTorque, new Vec3()) / Math.sqrt(3);
    }
    return IntStream.range(0, 27)
        .mapToObj(n -> new Vec3(n % 3, n / 3 % 3, Math.floorDiv(n, 9)).subtract(new Vec3(1, 1, 1)))
        .filter(way -> way.maxAbs() > 0)
        .mapToDouble(way -> allocator.mostForce(way.normalize(), 0, wheelTorque))
        .min()
        .orElse(0);
  }

  private static List<Thruster> onCube(double thrust) {
    return Thruster.atCorners(Structure.cube(1), thrust);
  }

  static ThrusterSpec read(Section section, boolean ideal, double maxForce, Structure body) {
    List<Thruster> units =
        section.has(UNITS)
            ? section.get(UNITS).stream().map(unit -> Thruster.read(unit, body)).toList()
            : Thruster.atCorners(body, maxForce / UNITS_ON_A_FACE);
    double thrust = units.stream().mapToDouble(Thruster::thrust).max().orElseThrow();
    return ideal
        ? new ThrusterSpec(thrust, false, 0, 0, 0, Double.POSITIVE_INFINITY, units)
        : new ThrusterSpec(
            thrust,
            true,
            section.get(LEAST_PULSE),
            section.get(SCALE),
            Math.toRadians(section.get(ALIGNMENT)),
            section.get(ISP),
            units);
  }
}
