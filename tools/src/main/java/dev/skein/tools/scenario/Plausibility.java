package dev.skein.tools.scenario;

import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.sensors.formation.Member;
import dev.skein.sensors.vehicle.Hardware;
import dev.skein.sensors.vehicle.ThrusterSpec;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.util.List;
import java.util.function.Consumer;

/** Catches settings that are each valid alone, and cannot be what was meant together. */
final class Plausibility {
  private Plausibility() {}

  static void check(
      Section top, FlightConfiguration flight, long lastCycle, Consumer<String> warnings) {
    if (flight.control().startCycle() > lastCycle) {
      Place start = flight.control().first().section().place(ControlSettings.START);
      warnings.accept(start.say("is after the end of the run, so the law never acts"));
    }
    List<Section> spacecraft = top.get(ScenarioKeys.SPACECRAFT);
    Member first = flight.formation().member(0);
    boolean leaderHasSlot =
        first.slot().maxAbs() > 0 || first.slotVelocity().filter(v -> v.maxAbs() > 0).isPresent();
    if (first.freeFlying() && flight.inOrbit() && leaderHasSlot) {
      throw spacecraft
          .get(0)
          .error(Member.SLOT, "the free flyer is the formation frame's origin; leave out its slot");
    }
    for (int craft = 0; craft < spacecraft.size(); craft++) {
      if (flight.vehicle(craft).hardware() == Hardware.IDEAL) {
        ignoredDevices(spacecraft.get(craft).get(ScenarioKeys.VEHICLE), warnings);
      }
    }
    if (flight.formation().members().stream()
        .allMatch(m -> m.vehicle().hardware() == Hardware.IDEAL)) {
      ignoredDevices(top.get(ScenarioKeys.VEHICLE), warnings);
    }
    if (!flight.control().first().name().equals(ControlSettings.NO_LAW)) {
      crowdedSlots(spacecraft, flight, warnings);
    }
  }

  private static void ignoredDevices(Section vehicle, Consumer<String> warnings) {
    VehicleSpec.FLIGHT_ONLY.all().stream()
        .filter(vehicle::has)
        .forEach(
            key ->
                warnings.accept(vehicle.place(key).say("has no effect without hardware: flight")));
  }

  private static void crowdedSlots(
      List<Section> spacecraft, FlightConfiguration flight, Consumer<String> warnings) {
    List<Member> members = flight.formation().members();
    double room = flight.control().keepOut().orElse(ThrusterSpec.CUBE_SIDE);
    for (int i = 1; i < members.size(); i++) {
      Member member = members.get(i);
      Place place = spacecraft.get(i).place(Member.SLOT);
      members.subList(0, i).stream()
          .filter(other -> other.slot().distance(member.slot()) < room)
          .findFirst()
          .map(other -> "is within " + Node.of(room).text() + " m of the slot of " + other.name())
          .ifPresent(problem -> warnings.accept(place.say(problem + "; move them apart")));
    }
  }
}
