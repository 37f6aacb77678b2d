package dev.skein.tools.scenario;

import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.hil.device.DeviceTypes;
import dev.skein.hil.setup.BenchConfiguration;
import dev.skein.hil.setup.BenchKeys;
import dev.skein.sensors.vehicle.Hardware;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Chooses which defaults of a formation's scenario a {@link Resolver} writes in. */
final class FormationResolver {
  /** Groups in which a key that is written means just what its default does. */
  private static final List<String> FILLED =
      List.of("seed", "cycle_hz", "links", "navigation", "crosslink", "scoring", "limits");

  private final Resolver resolver;

  FormationResolver(Path folder) {
    resolver = new Resolver(folder);
  }

  Node.Mapping resolve(
      Section top,
      BenchConfiguration bench,
      FlightConfiguration flight,
      FlightSoftware software,
      DeviceTypes deviceTypes) {
    Node.Mapping named = top.node().with(BenchKeys.EPOCH.name(), Node.of(bench.epoch().toString()));

    Node.Mapping result =
        resolver
            .group(ScenarioKeys.ALL, named, FILLED::contains, false)
            .with(ScenarioKeys.VEHICLE.name(), vehicle(top.get(ScenarioKeys.VEHICLE)))
            .with(FlightConfiguration.CONTROL.name(), control(flight, software));
    if (top.has(FlightConfiguration.PLUGINS)) {
      Node plugins = resolver.group(software.extensionKeys(), flight.plugins(), key -> true, true);
      result = result.with(FlightConfiguration.PLUGINS.name(), plugins);
    }
    if (top.has(BenchKeys.DEVICES)) {
      Node devices = resolver.fill(deviceTypes.keys(), top.get(BenchKeys.DEVICES));
      result = result.with(BenchKeys.DEVICES.name(), devices);
    }
    return resolver.group(ScenarioKeys.ALL, result, key -> false, false);
  }

  private Node.Mapping vehicle(Section vehicle) {
    boolean ideal = vehicle.get(VehicleSpec.HARDWARE) == Hardware.IDEAL;
    // The truth holds only what differs from the nominal values, so it gets no defaults.
    Predicate<String> applies =
        key ->
            VehicleSpec.KEYS.names().contains(key)
                && !(ideal && VehicleSpec.FLIGHT_ONLY.names().contains(key));
    return resolver.group(VehicleSpec.KEYS.and(ScenarioKeys.TRUTH), vehicle.node(), applies, false);
  }

  private Node.Mapping control(FlightConfiguration flight, FlightSoftware software) {
    List<Node.Mapping> laws = new ArrayList<>();
    for (LawSettings written : flight.control().laws()) {
      LawSettings law = software.withDefaults(flight.formation(), written);
      Keys shared = laws.isEmpty() ? ControlSettings.KEYS : LawSettings.KEYS;
      Keys keys = shared.and(software.lawKeys().getOrDefault(law.name(), Keys.of()));
      laws.add(
          resolver
              .group(keys, law.section().node(), key -> true, true)
              .with(LawSettings.LAW.name(), Node.of(law.name())));
    }
    Node alternatives = new Node.Sequence(List.copyOf(laws.subList(1, laws.size())), Place.NOWHERE);
    return laws.size() == 1
        ? laws.get(0)
        : laws.get(0).with(ControlSettings.ALTERNATIVES.name(), alternatives);
  }
}
