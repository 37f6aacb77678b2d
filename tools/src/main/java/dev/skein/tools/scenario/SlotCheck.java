package dev.skein.tools.scenario;

import static dev.skein.gnc.control.tracking.LawChecks.others;
import static dev.skein.gnc.control.tracking.LawChecks.threeFigures;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.control.GroundKnowledge;
import dev.skein.gnc.guidance.OrbitingSlots;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.Member;
import dev.skein.sensors.formation.SlotFrame;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Warns of slots that cannot be held as they were meant to be.
 *
 * @param actual the formation with its true vehicles
 */
record SlotCheck(
    List<Section> spacecraft,
    Formation actual,
    FlightConfiguration flight,
    SlotPath path,
    Consumer<String> warnings) {

  /** The greatest force along a body axis that one slot takes, and what the craft has. */
  private record Load(int craft, double time, double needed, double available) {}

  /** Where a craft's slot is written, or would be. */
  static Place place(Section craft) {
    return craft.has(Member.SLOT_ORBIT) ? craft.place(Member.SLOT_ORBIT) : craft.place(Member.SLOT);
  }

  void crowding() {
    List<Member> members = actual.members();
    double room =
        flight
            .control()
            .keepOut()
            .orElse(
                members.stream()
                    .mapToDouble(m -> m.vehicle().structure().size().maxAbs())
                    .max()
                    .orElse(0));
    for (int i = 1; i < members.size(); i++) {
      Member member = members.get(i);
      Place place = place(spacecraft.get(i));
      members.subList(0, i).stream()
          .filter(other -> OrbitingSlots.spacing(member, other, new Vec3(1, 1, 1)) < room)
          .findFirst()
          .map(other -> "is within " + Node.of(room).text() + " m of the slot of " + other.name())
          .ifPresent(problem -> warnings.accept(place.say(problem + "; move them apart")));
    }
  }

  void thrust() {
    List<Load> overloads =
        steered()
            .filter(craft -> !orbits(craft) || !OrbitingSlots.keptByBurns(flight.control()))
            .boxed()
            .flatMap(
                craft ->
                    path.samples().stream()
                        .map(sample -> load(craft, sample))
                        .max(Comparator.comparingDouble(Load::needed))
                        .stream())
            .filter(load -> load.needed > load.available)
            .sorted(Comparator.comparingDouble(load -> -load.needed / load.available))
            .toList();
    if (!overloads.isEmpty()) {
      Load worst = overloads.get(0);
      warnings.accept(
          place(spacecraft.get(worst.craft))
              .say(
                  "holding it against gravity takes "
                      + threeFigures(worst.needed)
                      + " N along a body axis at "
                      + Math.round(worst.time)
                      + " s, and "
                      + actual.member(worst.craft).name()
                      + " has "
                      + threeFigures(worst.available)
                      + " N"
                      + others(overloads.size() - 1, "slot")
                      + "; raise max_force_n, or bring the slot nearer to the origin"));
    }
  }

  /**
   * A slot that drifts by the Clohessy-Wiltshire equations, or is in elements, is meant to be a
   * free orbit.
   */
  void eccentricity(double eccentricity) {
    if (eccentricity <= GroundKnowledge.NEAR_CIRCULAR
        || flight.control().slotFrame() != SlotFrame.LVLH) {
      return;
    }
    int[] orbiting = steered().filter(this::orbits).toArray();
    if (orbiting.length > 0) {
      warnings.accept(
          place(spacecraft.get(orbiting[0]))
              .say(
                  "is placed by a map for circular orbits. At an eccentricity of "
                      + threeFigures(eccentricity)
                      + " no craft coasts along that path"
                      + others(orbiting.length - 1, "slot")
                      + "; use slot_m, or keep the eccentricity under "
                      + GroundKnowledge.NEAR_CIRCULAR));
    }
    int[] drifting = steered().filter(craft -> moves(actual.member(craft))).toArray();
    if (drifting.length > 0) {
      warnings.accept(
          spacecraft
              .get(drifting[0])
              .place(Member.SLOT_VELOCITY)
              .say(
                  "drifts by the Clohessy-Wiltshire equations, which are for a circular orbit. At"
                      + " an eccentricity of "
                      + threeFigures(eccentricity)
                      + " no craft coasts along that path, and following it takes constant thrust"
                      + others(drifting.length - 1, "slot")
                      + "; leave out slot_mps to hold a fixed slot, or keep the eccentricity under "
                      + GroundKnowledge.NEAR_CIRCULAR));
    }
  }

  /** At rest on the along-track axis, a drifting slot is the same as a fixed one. */
  private static boolean moves(Member member) {
    return member
        .slotVelocity()
        .filter(velocity -> velocity.maxAbs() > 0 || member.slot().x != 0 || member.slot().z != 0)
        .isPresent();
  }

  private boolean orbits(int craft) {
    return actual.member(craft).slotOrbit().isPresent();
  }

  private IntStream steered() {
    return IntStream.range(actual.hasFreeFlyer() ? 1 : 0, actual.size());
  }

  private Load load(int craft, SlotPath.Sample at) {
    VehicleSpec vehicle = actual.member(craft).vehicle();
    double needed = vehicle.mass() * path.holdingBody(craft, at).maxAbs();
    return new Load(craft, at.time(), needed, vehicle.maxForce());
  }
}
