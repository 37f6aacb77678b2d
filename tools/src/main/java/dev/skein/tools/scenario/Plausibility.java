package dev.skein.tools.scenario;

import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.control.GroundKnowledge;
import dev.skein.gnc.guidance.OrbitingSlots;
import dev.skein.hil.setup.BenchConfiguration;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.Member;
import dev.skein.sensors.vehicle.Hardware;
import dev.skein.sensors.vehicle.ThrusterSpec;
import dev.skein.sensors.vehicle.VehicleSpec;
import dev.skein.sensors.vehicle.WheelSpec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Catches settings that are each valid alone, and cannot be what was meant together. */
final class Plausibility {
  private Plausibility() {}

  static void check(
      Section top,
      BenchConfiguration bench,
      FlightConfiguration flight,
      GroundKnowledge ground,
      Consumer<String> warnings) {
    if (flight.control().startCycle() > bench.lastCycle()) {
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
      Section keys = spacecraft.get(craft);
      Optional<String> objection =
          keys.find(Member.SLOT_ORBIT)
              .flatMap(slot -> OrbitingSlots.objectionToDa(flight.control(), slot.da()));
      if (objection.isPresent()) {
        throw keys.error(Member.SLOT_ORBIT, objection.get() + "; begin the list with 0");
      }
      if (flight.vehicle(craft).hardware() == Hardware.IDEAL) {
        ignoredDevices(spacecraft.get(craft).get(ScenarioKeys.VEHICLE), warnings);
      }
    }
    if (flight.formation().members().stream()
        .allMatch(m -> m.vehicle().hardware() == Hardware.IDEAL)) {
      ignoredDevices(top.get(ScenarioKeys.VEHICLE), warnings);
    }

    inertias(top, flight.formation(), bench.formation(), warnings);
    SlotPath path = new SlotPath(bench, flight);
    RangeCheck range = new RangeCheck(spacecraft, bench, path, warnings);
    SlotCheck slots = new SlotCheck(spacecraft, bench.formation(), flight, path, warnings);
    range.starts();
    new PassiveCheck(spacecraft, bench, flight, ground, path, warnings).run();
    slots.eccentricity(ground.eccentricity(bench.mu()));
    if (!flight.control().first().name().equals(ControlSettings.NO_LAW)) {
      range.slots();
      slots.crowding();
      slots.thrust();
    }
  }

  private static void ignoredDevices(Section vehicle, Consumer<String> warnings) {
    VehicleSpec.FLIGHT_ONLY.all().stream()
        .filter(
            key ->
                vehicle.has(key)
                    && !isOnlyLayout(Keys.asMapping(vehicle.node().find(key.name()).orElseThrow())))
        .forEach(
            key ->
                warnings.accept(vehicle.place(key).say("has no effect without hardware: flight")));
  }

  private static boolean isOnlyLayout(Node.Mapping device) {
    return !device.entries().isEmpty()
        && List.of(ThrusterSpec.UNITS.name(), WheelSpec.AXES.name())
            .containsAll(device.entries().keySet());
  }

  /** Once for each place at which an inertia is written, however many craft share it. */
  private static void inertias(
      Section top, Formation believed, Formation actual, Consumer<String> warnings) {
    Map<Place, String> objections = new LinkedHashMap<>();
    Section shared = top.get(ScenarioKeys.VEHICLE);
    List<Section> spacecraft = top.get(ScenarioKeys.SPACECRAFT);
    for (int craft = 0; craft < spacecraft.size(); craft++) {
      Section own = spacecraft.get(craft).get(ScenarioKeys.VEHICLE);
      Place nominal = (own.has(VehicleSpec.INERTIA) ? own : shared).place(VehicleSpec.INERTIA);
      Place truth =
          Stream.of(own, shared)
              .flatMap(vehicle -> vehicle.find(ScenarioKeys.TRUTH).stream())
              .filter(section -> section.has(VehicleSpec.INERTIA))
              .map(section -> section.place(VehicleSpec.INERTIA))
              .findFirst()
              .orElse(nominal);
      InertiaCheck.objection(believed.member(craft).vehicle())
          .ifPresent(objection -> objections.putIfAbsent(nominal, objection));
      InertiaCheck.objection(actual.member(craft).vehicle())
          .ifPresent(objection -> objections.putIfAbsent(truth, objection));
    }
    objections.forEach((place, objection) -> warnings.accept(place.say(objection)));
  }
}
