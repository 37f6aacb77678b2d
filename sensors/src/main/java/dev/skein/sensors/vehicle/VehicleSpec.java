package dev.skein.sensors.vehicle;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Mat3;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.allocation.ThrustAllocator;

/**
 * One spacecraft's data sheet. With ideal hardware, each device's spec says that it has no error.
 *
 * @param maxForce along each body axis; with thrusters of its own, in its weakest direction
 * @param maxTorque about each body axis, from the wheels
 */
public record VehicleSpec(
    Hardware hardware,
    double mass,
    Mat3 inertia,
    double maxForce,
    double maxTorque,
    double area,
    double dragCoefficient,
    double reflectivity,
    AffSpec aff,
    StarTrackerSpec starTracker,
    GyroSpec gyro,
    GnssSpec gnss,
    ThrusterSpec thrusters,
    WheelSpec wheels,
    Structure structure) {

  public static final Key<Hardware> HARDWARE =
      Key.of("hardware", Type.choice(Hardware.values()), "Faultless devices, or realistic ones.")
          .byDefault("ideal");

  /** How far the true centre of mass may be from the data sheet's, as a share of the body. */
  private static final double CENTRE_ERROR = 0.01;

  private static final double THRUST_SIGMAS = 4;

  private static final Key<Double> MASS =
      Key.of("mass_kg", Type.number(1e-3, 1e9), "Mass at the start.").byDefault(100);

  @Internal
  public static final Key<Mat3> INERTIA =
      Key.of("inertia_kgm2", Inertia.TYPE, "One number, a diagonal, or three rows.").byDefault(17);

  private static final Key<Double> MAX_FORCE =
      Key.of("max_force_n", Type.positive(1e12), "Along each body axis.").byDefault(10);
  private static final Key<Double> MAX_TORQUE =
      Key.of("max_torque_nm", Type.positive(1e12), "About each body axis.").byDefault(0.1);
  private static final Key<Double> AREA =
      Key.of("area_m2", Type.number(0, 1e6), "Cross-section for drag and sunlight.").byDefault(1);
  private static final Key<Double> DRAG =
      Key.of("drag_coefficient", Type.number(0, 10), "Cd.").byDefault(2.2);
  private static final Key<Double> REFLECTIVITY =
      Key.of("reflectivity", Type.number(0, 3), "Cr, for solar pressure.").byDefault(1.3);

  @Internal
  public static final Key<Section> AFF = Key.group("aff", AffSpec.KEYS, "The AFF sensor.");

  private static final Key<Section> STAR_TRACKER =
      Key.group("star_tracker", StarTrackerSpec.KEYS, "With flight hardware only.");
  private static final Key<Section> GYRO =
      Key.group("gyro", GyroSpec.KEYS, "With flight hardware only.");
  private static final Key<Section> GNSS =
      Key.group("gnss", GnssSpec.KEYS, "With flight hardware only.");

  @Internal
  public static final Key<Section> THRUSTERS =
      Key.group("thrusters", ThrusterSpec.KEYS, "All but units: with flight hardware only.");

  @Internal
  public static final Key<Section> WHEELS =
      Key.group("wheels", WheelSpec.KEYS, "All but axes: with flight hardware only.");

  /** The keys that mean nothing with ideal hardware, but for the layouts within them. */
  public static final Keys FLIGHT_ONLY = Keys.of(STAR_TRACKER, GYRO, GNSS, THRUSTERS, WHEELS);

  public static final Keys KEYS =
      Keys.of(HARDWARE, MASS, INERTIA, MAX_FORCE, MAX_TORQUE, AREA, DRAG, REFLECTIVITY, AFF)
          .and(FLIGHT_ONLY)
          .and(Structure.SIZE, Structure.CENTRE, Structure.PROPELLANT);

  /** A 1 m cube about its centre of mass. */
  public VehicleSpec(
      Hardware hardware,
      double mass,
      Mat3 inertia,
      double maxForce,
      double maxTorque,
      double area,
      double dragCoefficient,
      double reflectivity,
      AffSpec aff,
      StarTrackerSpec starTracker,
      GyroSpec gyro,
      GnssSpec gnss,
      ThrusterSpec thrusters,
      WheelSpec wheels) {
    this(
        hardware,
        mass,
        inertia,
        maxForce,
        maxTorque,
        area,
        dragCoefficient,
        reflectivity,
        aff,
        starTracker,
        gyro,
        gnss,
        thrusters,
        wheels,
        Structure.cube(mass));
  }

  public static VehicleSpec read(Section section, CycleRate rate) {
    boolean ideal = section.get(HARDWARE) == Hardware.IDEAL;
    Structure structure = Structure.read(section, section.get(AFF), section.get(MASS));
    ThrusterSpec thrusters =
        ThrusterSpec.read(section.get(THRUSTERS), ideal, section.get(MAX_FORCE), structure);
    return new VehicleSpec(
        section.get(HARDWARE),
        section.get(MASS),
        section.get(INERTIA),
        section.get(THRUSTERS).has(ThrusterSpec.UNITS)
            ? thrusters.weakestForce(section.get(MAX_TORQUE))
            : section.get(MAX_FORCE),
        section.get(MAX_TORQUE),
        section.get(AREA),
        section.get(DRAG),
        section.get(REFLECTIVITY),
        AffSpec.read(section.get(AFF), ideal),
        StarTrackerSpec.read(section.get(STAR_TRACKER), ideal, rate),
        GyroSpec.read(section.get(GYRO), ideal),
        GnssSpec.read(section.get(GNSS), ideal, rate),
        thrusters,
        WheelSpec.read(section.get(WHEELS), ideal, section.get(MAX_TORQUE)),
        structure);
  }

  /** Whether it cannot push in every direction, even if its wheels take some of the torque. */
  @Internal
  public boolean turnsToBurn() {
    return !thrusters.allocator().pushesEveryWay(0, ThrustAllocator.WHEEL_SHARE * maxTorque);
  }

  /**
   * The most steady force along each body axis. {@code max_force_n} limits each axis alone. A table
   * of other thrusters has no such limit, and its demands keep their direction.
   */
  @Internal
  public double axisLimit() {
    return thrusters.areAtCornersOf(structure) ? maxForce : Double.POSITIVE_INFINITY;
  }

  /** Whether its body, thrusters and wheels are laid out as they are by default. */
  @Internal
  public boolean hasDefaultLayout() {
    return thrusters.areAtCornersOf(Structure.cube(mass)) && wheels.isPyramid();
  }

  /**
   * The most by which sound thrusters miss a torque, given the 1-sigma error from their scale and
   * alignment, and their net force, which acts on a misplaced centre of mass.
   */
  @Internal
  public double torqueTolerance(double sigma, double netForce) {
    double units = THRUST_SIGMAS * sigma;
    double centre = CENTRE_ERROR * structure.size().maxAbs() * netForce;
    return Math.sqrt(units * units + centre * centre);
  }

  /** How many units of a device it has. */
  public int units(Device device) {
    return switch (device) {
      case THRUSTERS -> thrusters.count();
      case WHEELS -> wheels.count();
      default -> device.units();
    };
  }

  /** The vehicle of a scenario that says nothing but its hardware. */
  public static VehicleSpec standard(Hardware hardware, CycleRate rate) {
    Node.Mapping vehicle = Node.Mapping.EMPTY.with(HARDWARE.name(), Node.of(Spelling.of(hardware)));
    return read(KEYS.read(vehicle), rate);
  }
}
