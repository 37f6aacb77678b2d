package dev.skein.hil.setup;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.hil.dynamics.Start;
import dev.skein.hil.environment.Gravity;
import dev.skein.hil.geometry.Quaternion;
import dev.skein.hil.geometry.Vector;
import dev.skein.hil.orbit.Conic;
import dev.skein.hil.orbit.MeanElements;
import dev.skein.hil.orbit.OrbitKeys;
import dev.skein.hil.orbit.OrbitState;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.Member;
import dev.skein.sensors.formation.RelativeOrbit;
import dev.skein.sensors.formation.SlotFrame;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.orekit.errors.OrekitException;

/** Reads where and how each spacecraft starts, and so where the formation frame does. */
final class StartReader {
  private static final double UNIT_TOLERANCE = 0.01 + 1e-12;
  private static final Type<Quaternion> ATTITUDE_TYPE =
      Type.NUMBER
          .list(4, 4)
          .map(q -> Quaternion.of(q.get(0), q.get(1), q.get(2), q.get(3)))
          .where(
              q -> Math.abs(q.length() - 1) <= UNIT_TOLERANCE,
              "is not within 1% of unit length; write a unit quaternion as [x, y, z, w]")
          .map(Quaternion::toUnit);

  private static final Key<Vector> POSITION =
      Key.of("position_m", vector(1e9), "The start, in the formation frame.").byDefault(0, 0, 0);
  private static final Key<Vector> VELOCITY =
      Key.of("velocity_mps", vector(1e5), "As seen in the formation frame.").byDefault(0, 0, 0);
  private static final Key<Double> ALONG_TRACK =
      Key.of(
          "along_track_m", Type.number(-1e9, 1e9), "Starts on the same orbit, ahead by this arc.");
  static final Key<RelativeOrbit> ELEMENTS =
      Key.of(
          "roe_m",
          RelativeOrbit.TYPE,
          "The start as mean relative orbital elements times a: [da, dl, dex, dey, dix, diy].");
  private static final Key<Quaternion> ATTITUDE =
      Key.of("attitude_q", ATTITUDE_TYPE, "From body to formation frame, [x, y, z, w].")
          .byDefault(Node.ofNumbers(0, 0, 0, 1));
  private static final Key<Quaternion> ECI_ATTITUDE =
      Key.of("eci_attitude_q", ATTITUDE_TYPE, "From body to EME2000, in place of attitude_q.");
  private static final Key<Vector> RATE =
      Key.of(
          "rate_radps",
          vector(100),
          "Inertial, in body axes. By default, at rest in the formation frame.");

  static final Keys KEYS =
      Keys.of(
          POSITION, VELOCITY, ALONG_TRACK, ELEMENTS, OrbitKeys.ORBIT, ATTITUDE, ECI_ATTITUDE, RATE);

  private final Function<Section, OrbitState> orbits;
  private final Gravity gravity;

  /** The orbit along which {@code along_track_m} is measured; none in deep space. */
  private final Optional<OrbitState> reference;

  StartReader(
      Optional<Section> referenceOrbit, Function<Section, OrbitState> orbits, Gravity gravity) {
    this.orbits = orbits;
    this.gravity = gravity;
    reference = referenceOrbit.map(orbits);
  }

  /** The scenario's orbit or, failing that, the free flyer's own. */
  static Optional<Section> referenceOrbit(
      Section top, List<Section> spacecraft, Formation formation) {
    return top.find(OrbitKeys.ORBIT)
        .or(
            () ->
                formation.hasFreeFlyer()
                    ? spacecraft.get(0).find(OrbitKeys.ORBIT)
                    : Optional.empty());
  }

  /** Where the formation frame's origin starts. */
  Optional<OrbitState> origin(Section firstCraft, boolean freeFlying) {
    if (!freeFlying || reference.isEmpty()) {
      return reference;
    }
    for (Key<Vector> key : List.of(POSITION, VELOCITY)) {
      if (firstCraft.get(key).length() > 0) {
        throw firstCraft.error(
            key,
            "must be zero, as the free flyer is the formation frame's origin;"
                + " move it with along_track_m or an orbit of its own");
      }
    }
    return inertialStart(firstCraft).or(() -> reference);
  }

  /** Refuses a start or a slot in relative orbital elements where there are none. */
  static void checkElements(Section craft, Optional<OrbitState> origin, SlotFrame slotFrame) {
    for (Key<RelativeOrbit> key : List.of(ELEMENTS, Member.SLOT_ORBIT)) {
      if (!craft.has(key)) {
        continue;
      }
      String remedy = key.equals(ELEMENTS) ? "position_m" : "slot_m";
      if (origin.isEmpty()) {
        throw craft.error(
            key, "means nothing in deep space; give the scenario an orbit, or use " + remedy);
      }
      if (!origin.get().hasNode()) {
        throw craft.error(
            key,
            "is measured from the node, which is ill defined within "
                + RelativeOrbit.LEAST_INCLINATION_DEG
                + " degree of the equator; incline the orbit, or use "
                + remedy);
      }
    }
    if (craft.has(Member.SLOT_ORBIT) && slotFrame != SlotFrame.LVLH) {
      throw craft.error(
          Member.SLOT_ORBIT,
          "is an orbit in the formation frame; leave out control.slot_frame, or use slot_m");
    }
  }

  Start read(Section craft, Optional<OrbitState> origin) {
    refuseBoth(craft, ECI_ATTITUDE, ATTITUDE);
    Optional<OrbitState> inertial =
        craft.has(ELEMENTS)
            ? origin.map(state -> startInElements(craft, state))
            : inertialStart(craft);
    return new Start(
        inertial.map(state -> Vector.of(state.positionEci())).orElse(craft.get(POSITION)),
        inertial.map(state -> Vector.of(state.velocityEci())).orElse(craft.get(VELOCITY)),
        inertial.isPresent(),
        craft.find(ECI_ATTITUDE).orElse(craft.get(ATTITUDE)),
        craft.has(ECI_ATTITUDE),
        craft.find(RATE));
  }

  private OrbitState startInElements(Section craft, OrbitState origin) {
    if (craft.get(Member.FREE_FLYING)) {
      throw craft.error(
          ELEMENTS,
          "the free flyer is the origin of the elements;"
              + " move it with along_track_m or an orbit of its own");
    }
    for (Key<?> other : List.of(POSITION, VELOCITY, ALONG_TRACK, OrbitKeys.ORBIT)) {
      refuseBoth(craft, ELEMENTS, other);
    }
    try {
      return new MeanElements(gravity).place(origin, craft.get(ELEMENTS));
    } catch (OrekitException | IllegalArgumentException open) {
      throw craft.error(
          ELEMENTS, "gives no closed orbit about so eccentric an origin; use position_m");
    }
  }

  private Optional<OrbitState> inertialStart(Section craft) {
    refuseBoth(craft, OrbitKeys.ORBIT, ALONG_TRACK);
    Key<?> key = craft.has(ALONG_TRACK) ? ALONG_TRACK : OrbitKeys.ORBIT;
    if (!craft.has(key)) {
      return Optional.empty();
    }
    refuseBoth(craft, key, POSITION);
    refuseBoth(craft, key, VELOCITY);
    if (reference.isEmpty()) {
      throw craft.error(
          key, "means nothing in deep space; give the scenario an orbit, or use position_m");
    }
    return craft
        .find(OrbitKeys.ORBIT)
        .map(orbits)
        .or(
            () ->
                reference.map(
                    state -> new Conic(state, gravity.mu()).ahead(craft.get(ALONG_TRACK))));
  }

  private static void refuseBoth(Section craft, Key<?> one, Key<?> other) {
    if (craft.has(one) && craft.has(other)) {
      throw craft.error(other, "does not go with " + one.name() + "; keep one of them");
    }
  }

  private static Type<Vector> vector(double largest) {
    return Type.vector(Type.number(-largest, largest)).map(Vector::of);
  }
}
