package dev.skein.gnc.guidance;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.elements.RelativeElements;
import dev.skein.sensors.formation.Member;
import dev.skein.sensors.formation.SlotFrame;
import dev.skein.sensors.report.SlotMotion;
import java.util.Optional;

/** What is asked of slots in relative orbital elements, on the ground and on board. */
@Internal
public final class OrbitingSlots {
  /** The law that keeps relative orbits by a few burns, and steers dl through da. */
  private static final String LAW = "roe";

  public static final String COMMAND = "orbit-slot";

  /** Chords of an orbit, which stray from it by under a thousandth of its size. */
  private static final int CHORDS = 72;

  private OrbitingSlots() {}

  /** Whether the law that flies first keeps such slots by burns, and not by steady thrust. */
  public static boolean keptByBurns(ControlSettings control) {
    return control.first().name().equals(LAW);
  }

  /** Why a commanded slot is rejected, if it is, about an origin whose orbit has a node or not. */
  public static Optional<String> objection(
      FlightConfiguration flight, boolean hasNode, SlotMotion slot) {
    if (slot.kind != SlotMotion.Kind.ORBITING) {
      return Optional.empty();
    }
    if (!flight.inOrbit()) {
      return Optional.of("there are no relative orbits in deep space");
    }
    if (flight.control().slotFrame() != SlotFrame.LVLH) {
      return Optional.of("a relative orbit needs control.slot_frame to be lvlh");
    }
    return hasNode
        ? objectionToDa(flight.control(), slot.state[0])
        : Optional.of("the orbit is too near the equator to have a node");
  }

  /** Why a slot cannot have this da under the configured laws, if it cannot. */
  public static Optional<String> objectionToDa(ControlSettings control, double da) {
    return da != 0 && control.lawNames().contains(LAW)
        ? Optional.of("da must be 0, as the " + LAW + " law chooses it to steer dl")
        : Optional.empty();
  }

  /**
   * The distance between two configured slots, each axis scaled: the least over an orbit if either
   * is in elements, and else that at time 0.
   */
  public static double spacing(Member one, Member other, Vec3 scale) {
    Vec3 offset = one.slot().copy().subtract(other.slot());
    if (one.slotOrbit().isEmpty() && other.slotOrbit().isEmpty()) {
      return offset.multiply(scale).norm();
    }
    RelativeElements apart = elements(one).subtract(elements(other));
    Vec3 from = apart.position(0, new Vec3()).add(offset).multiply(scale);
    Vec3 to = new Vec3();
    double least = Double.POSITIVE_INFINITY;
    for (int chord = 1; chord <= CHORDS; chord++) {
      apart.position(2 * Math.PI * chord / CHORDS, to).add(offset).multiply(scale);
      least = Math.min(least, nearestOnChord(from, to));
      from.set(to);
    }
    return least;
  }

  /**
   * How far from the origin a configured slot is at time 0, or at the most if it is in elements.
   */
  public static double reach(Member member) {
    RelativeElements e = elements(member);
    Vec3 swing = new Vec3(e.eccentricity(), 2 * e.eccentricity(), e.inclination());
    return swing.add(new Vec3(Math.abs(e.da), Math.abs(e.dl), 0)).add(member.slot()).norm();
  }

  /** The least distance from zero of the straight line between two points. */
  public static double nearestOnChord(Vec3 from, Vec3 to) {
    Vec3 chord = to.copy().subtract(from);
    double square = chord.dot(chord);
    double share = square == 0 ? 0 : Math.max(0, Math.min(1, -from.dot(chord) / square));
    return chord.scale(share).add(from).norm();
  }

  private static RelativeElements elements(Member member) {
    RelativeElements elements = new RelativeElements();
    member.slotOrbit().ifPresent(orbit -> elements.set(orbit.toArray()));
    return elements;
  }
}
