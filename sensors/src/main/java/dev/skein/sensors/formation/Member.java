package dev.skein.sensors.formation;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One spacecraft of a formation. Vectors are in the slots' axes, and must not be changed.
 *
 * @param slotVelocity if present, the slot drifts freely from its state at time 0
 * @param via waypoints before the slot
 * @param slotOrbit if present, it is the slot, and {@code slot} is zero
 * @param pointing at the start; a command may change it
 */
public record Member(
    String name,
    boolean freeFlying,
    Vec3 slot,
    Optional<Vec3> slotVelocity,
    List<Vec3> via,
    VehicleSpec vehicle,
    @Internal PointingSpec pointing,
    @Internal Optional<RelativeOrbit> slotOrbit) {

  private static final Pattern NAME_FORM = Pattern.compile("[A-Za-z0-9_-]{1,40}");
  private static final Type<Vec3> POSITION = Type.vector(Type.number(-1e9, 1e9));

  public static final Key<String> NAME =
      Key.of(
              "name",
              Type.TEXT.where(
                  name -> NAME_FORM.matcher(name).matches(),
                  "is not a spacecraft's name; use 1 to 40 letters, digits, - and _"),
              "Letters, digits, - and _.")
          .required();

  @Internal
  public static final Key<Boolean> FREE_FLYING =
      Key.of("free_flying", Type.FLAG, "Holds attitude and never translates. The first only.")
          .byDefault(false);

  public static final Key<Vec3> SLOT =
      Key.of("slot_m", POSITION, "Its place in the formation.").byDefault(0, 0, 0);

  @Internal
  public static final Key<Vec3> SLOT_VELOCITY =
      Key.of(
          "slot_mps",
          Type.vector(Type.number(-1e4, 1e4)),
          "The slot drifts freely from this velocity, by the Clohessy-Wiltshire equations.");

  @Internal
  public static final Key<RelativeOrbit> SLOT_ORBIT =
      Key.of(
          "slot_roe_m",
          RelativeOrbit.TYPE,
          "The slot as mean relative orbital elements times a: [da, dl, dex, dey, dix, diy].");

  private static final Key<List<Vec3>> VIA =
      Key.of("via_m", POSITION.list(0, 1000), "Waypoints before the slot.");

  @Internal
  public static final Key<Section> POINTING =
      Key.of(
          "pointing",
          Type.section(PointingSpec.KEYS),
          "A body axis and what it is held at; by default the craft holds the formation frame.");

  /** Every key but {@code vehicle}, whose own keys differ between the bench and the flight side. */
  public static final Keys KEYS =
      Keys.of(NAME, FREE_FLYING, SLOT, SLOT_VELOCITY, SLOT_ORBIT, VIA, POINTING);

  /** One that holds the formation frame. */
  public Member(
      String name,
      boolean freeFlying,
      Vec3 slot,
      Optional<Vec3> slotVelocity,
      List<Vec3> via,
      VehicleSpec vehicle) {
    this(name, freeFlying, slot, slotVelocity, via, vehicle, PointingSpec.NONE, Optional.empty());
  }

  static Member read(Section section, VehicleSpec vehicle, List<String> names) {
    if (section.has(SLOT_ORBIT)) {
      if (section.get(FREE_FLYING)) {
        throw section.error(
            SLOT_ORBIT, "the free flyer is the formation frame's origin; leave out its slot");
      }
      for (Key<Vec3> other : List.of(SLOT, SLOT_VELOCITY)) {
        if (section.has(other)) {
          throw section.error(other, "does not go with slot_roe_m; keep one of them");
        }
      }
    }
    return new Member(
        section.get(NAME),
        section.get(FREE_FLYING),
        section.get(SLOT),
        section.find(SLOT_VELOCITY),
        section.find(VIA).orElse(List.of()),
        vehicle,
        section
            .find(POINTING)
            .map(keys -> PointingSpec.read(keys, names, section.get(NAME)))
            .orElse(PointingSpec.NONE),
        section.find(SLOT_ORBIT));
  }
}
