package dev.skein.tools.scenario;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.hil.setup.BenchConfiguration;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.Member;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.util.List;

/** Picks out of a scenario the little that the flight side may know. All else stays behind. */
final class FlightSettings {
  private static final Keys SHARED =
      Formation.KEYS.and(FlightConfiguration.CONTROL, FlightConfiguration.PLUGINS);

  private FlightSettings() {}

  static Node.Mapping extract(Section scenario, BenchConfiguration bench) {
    List<Node> spacecraft =
        scenario.get(ScenarioKeys.SPACECRAFT).stream()
            .<Node>map(
                craft -> withVehicle(craft.node().keeping(Member.KEYS.names()::contains), craft))
            .toList();
    Node.Mapping environment =
        Node.Mapping.EMPTY.with(FlightConfiguration.GRAVITY.name(), Node.of(bench.flightGravity()));
    if (bench.origin().isPresent()) {
      environment = environment.with(FlightConfiguration.MU.name(), Node.of(bench.mu()));
    }
    Node.Mapping flight =
        withVehicle(scenario.node().keeping(SHARED.names()::contains), scenario)
            .with(FlightConfiguration.EPOCH.name(), Node.of(bench.epoch().toString()))
            .with(FlightConfiguration.ENVIRONMENT.name(), environment)
            .with(
                FlightConfiguration.SPACECRAFT.name(),
                new Node.Sequence(spacecraft, scenario.place(ScenarioKeys.SPACECRAFT)));
    Formation formation = bench.formation();
    if (formation.members().stream().anyMatch(member -> member.slotVelocity().isPresent())) {
      flight =
          flight.with(FlightConfiguration.SLOT_MEAN_MOTION.name(), Node.of(bench.slotMeanMotion()));
    }
    if (!formation.hasFreeFlyer() && bench.origin().isPresent()) {
      Node.Mapping orbit =
          Node.Mapping.EMPTY
              .with(
                  FlightConfiguration.POSITION.name(), numbers(bench.origin().get().positionEci()))
              .with(
                  FlightConfiguration.VELOCITY.name(), numbers(bench.origin().get().velocityEci()));
      flight = flight.with(FlightConfiguration.ORBIT.name(), orbit);
    }
    return flight;
  }

  private static Node.Mapping withVehicle(Node.Mapping target, Section owner) {
    Node.Mapping nominal =
        owner.get(ScenarioKeys.VEHICLE).node().keeping(VehicleSpec.KEYS.names()::contains);
    return nominal.entries().isEmpty()
        ? target
        : target.with(FlightConfiguration.VEHICLE.name(), nominal);
  }

  private static Node numbers(Vec3 v) {
    return Node.ofNumbers(v.x, v.y, v.z);
  }
}
