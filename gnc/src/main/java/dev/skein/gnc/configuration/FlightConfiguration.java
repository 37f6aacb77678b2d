package dev.skein.gnc.configuration;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.Member;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/**
 * What every flight computer of a formation is told. It is read from a tree of settings that a
 * recording stores and a handshake compares.
 *
 * @param slotMeanMotion the rate in the Clohessy-Wiltshire equations by which slots drift; 0 if
 *     none drifts, or in deep space
 * @param plugins the settings of components from outside, by their names
 */
public record FlightConfiguration(
    Formation formation,
    Gravity gravity,
    Optional<ReferenceOrbit> referenceOrbit,
    double slotMeanMotion,
    ControlSettings control,
    Node.Mapping plugins,
    Node.Mapping source) {

  /** The flight side's gravity, by name. A full field is flown as J2, with a wider margin. */
  public enum GravityModel {
    NONE,
    TWO_BODY,
    J2,
    FIELD
  }

  public static final Key<GravityModel> GRAVITY =
      Key.of("gravity", Type.choice(GravityModel.values()), "The model.").byDefault("none");
  public static final Key<Double> MU =
      Key.of("mu_m3ps2", Type.POSITIVE, "The gravitational parameter.").byDefault(3.986004418e14);
  public static final Key<Section> ENVIRONMENT =
      Key.group("environment", Keys.of(GRAVITY, MU), "Gravity.");
  public static final Key<Vec3> POSITION = Key.of("eci_position_m", Type.VECTOR, "").required();
  public static final Key<Vec3> VELOCITY = Key.of("eci_velocity_mps", Type.VECTOR, "").required();
  public static final Key<Section> ORBIT =
      Key.of("orbit", Type.section(Keys.of(POSITION, VELOCITY)), "Only with no free flyer.");
  public static final Key<String> EPOCH = Key.of("epoch", Type.TEXT, "The UTC of time 0.");
  public static final Key<Double> SLOT_MEAN_MOTION =
      Key.of("slot_mean_motion_radps", Type.NON_NEGATIVE, "How slots drift.").byDefault(0);
  public static final Key<Section> VEHICLE = Key.group("vehicle", VehicleSpec.KEYS, "Nominal.");
  public static final Key<List<Section>> SPACECRAFT =
      Key.of(
              "spacecraft",
              Type.section(Member.KEYS.and(VEHICLE)).list(1, Formation.MAX_SPACECRAFT),
              "The formation's members.")
          .required();
  public static final Key<Node> CONTROL =
      Key.of("control", Type.ANY, "Name a law, as in control: {law: consensus}.").required();
  public static final Key<Node.Mapping> PLUGINS =
      Key.of("components", Type.ANY.map(Keys::asMapping), "Components from plugins, by name.");

  @Internal
  public static final Keys KEYS =
      Formation.KEYS.and(
          EPOCH, ENVIRONMENT, ORBIT, SLOT_MEAN_MOTION, VEHICLE, SPACECRAFT, CONTROL, PLUGINS);

  /** Reads a configuration, given each known law's own keys by its name. */
  public static FlightConfiguration read(Node node, SortedMap<String, Keys> lawKeys) {
    Section top = KEYS.read(node);
    Node.Mapping shared = top.get(VEHICLE).node();
    Formation formation =
        Formation.read(
            top,
            top.get(SPACECRAFT),
            craft -> new Section(shared.overlaidWith(craft.get(VEHICLE).node())));
    Gravity gravity = gravity(top.get(ENVIRONMENT));
    boolean needsOrbit = !gravity.isNone() && !formation.hasFreeFlyer();
    return new FlightConfiguration(
        formation,
        gravity,
        needsOrbit ? Optional.of(orbit(top.get(ORBIT))) : Optional.empty(),
        top.get(SLOT_MEAN_MOTION),
        ControlSettings.read(top.get(CONTROL), formation, lawKeys),
        top.find(PLUGINS).orElse(Node.Mapping.EMPTY),
        top.node());
  }

  public CycleRate rate() {
    return formation.rate();
  }

  /** The UTC of time 0, if {@link #EPOCH} gives one as 2026-01-01T00:00:00Z does. */
  @Internal
  public Optional<Instant> epoch() {
    try {
      return new Section(source).find(EPOCH).map(Instant::parse);
    } catch (DateTimeParseException freeText) {
      return Optional.empty();
    }
  }

  /** As {@link #epoch}, for what cannot do without. */
  @Internal
  public Instant requireEpoch() {
    return epoch()
        .orElseThrow(
            () ->
                new Section(source)
                    .error(EPOCH, "the Sun's place needs one, such as 2026-01-01T00:00:00Z"));
  }

  public boolean inOrbit() {
    return !gravity.isNone();
  }

  public VehicleSpec vehicle(int craft) {
    return formation.member(craft).vehicle();
  }

  private static ReferenceOrbit orbit(Section orbit) {
    return new ReferenceOrbit(orbit.get(POSITION), orbit.get(VELOCITY));
  }

  private static Gravity gravity(Section environment) {
    double mu = environment.get(MU);
    return switch (environment.get(GRAVITY)) {
      case NONE -> Gravity.NONE;
      case TWO_BODY -> new Gravity(mu, 0, true);
      case J2 -> new Gravity(mu, Gravity.EARTH_J2, true);
      case FIELD -> new Gravity(mu, Gravity.EARTH_J2, false);
    };
  }
}
