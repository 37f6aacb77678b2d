package dev.skein.gnc.computer;

import dev.skein.fsw.component.Topology;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.actuation.Actuation;
import dev.skein.gnc.attitude.AttitudeDetermination;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.gnc.control.Controller;
import dev.skein.gnc.control.Law;
import dev.skein.gnc.control.LawSelector;
import dev.skein.gnc.guidance.SlotKeeper;
import dev.skein.gnc.mode.DeviceIsolation;
import dev.skein.gnc.mode.ModeManager;
import dev.skein.gnc.navigation.formation.FormationNavigation;
import dev.skein.gnc.navigation.orbit.OrbitNavigator;
import dev.skein.gnc.safety.KeepOut;
import dev.skein.gnc.signal.Groups;
import dev.skein.gnc.signal.Signals;
import dev.skein.sensors.crosslink.CrosslinkDriver;
import dev.skein.sensors.position.GnssDriver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Wires one flight computer. Within a rate group, components run in the order made here. */
final class FlightTopology {
  private final Craft craft;
  private final Topology.Builder topology;
  private final Groups groups;
  private final Signals signals;

  FlightTopology(Craft craft, Function<LawSettings, Optional<Law>> laws) {
    this.craft = craft;
    topology = Topology.at(craft.rate());
    groups = Groups.addTo(topology, craft.rate());
    ControlSettings control = craft.configuration().control();

    DeviceIsolation isolation = groups.sensing().add(new DeviceIsolation());
    CrosslinkDriver radio =
        groups.sensing().add(new CrosslinkDriver(craft.formation(), craft.self()));
    boolean hasGnss = craft.member().freeFlying() && craft.configuration().inOrbit();
    GnssDriver gnss =
        groups.sensing().add(new GnssDriver(craft.vehicle().gnss(), craft.rate(), hasGnss));
    AttitudeDetermination attitude = new AttitudeDetermination(craft, groups);
    OrbitNavigator orbit = groups.estimation().add(new OrbitNavigator(craft));
    boolean linksWanted =
        control.laws().stream().flatMap(law -> laws.apply(law).stream()).anyMatch(Law::usesLinks);
    FormationNavigation navigation = FormationNavigation.add(craft, groups, linksWanted);

    SlotKeeper slots = groups.guidance().add(new SlotKeeper(craft));
    ModeManager modes = groups.guidance().add(new ModeManager(craft));
    List<Controller> controllers = new ArrayList<>();
    for (LawSettings settings : control.laws()) {
      laws.apply(settings)
          .map(law -> groups.control().add(law.name(), law.create(craft, settings)))
          .ifPresent(controllers::add);
    }
    LawSelector selector = groups.control().add(new LawSelector(craft, controllers));
    Optional<KeepOut> guard =
        control.keepOut().map(radius -> new KeepOut(craft, groups, selector.demand));
    Actuation actuation = new Actuation(craft, groups);

    signals =
        new Signals(
            isolation.isolation,
            radio.neighbours,
            attitude.attitude(),
            orbit.frame,
            navigation.links(),
            navigation.state(),
            slots.slots,
            modes.engagement,
            guard.map(KeepOut::demand).orElse(selector.demand),
            actuation.thrust(),
            actuation.status());

    topology
        .connect(isolation.isolation, gnss.isolation)
        .connect(gnss.sample, orbit.gnss)
        .connectDelayed(actuation.thrust(), orbit.thrust);
    attitude.connect(topology, signals);
    navigation.connect(topology, signals);
    modes.connect(topology, signals, selector.status);
    selector.connect(topology, signals);
    guard.ifPresent(keepOut -> keepOut.connect(topology, signals));
    actuation.connect(topology, signals);
  }

  void install(Extension extension, Section settings) {
    extension.install(craft, settings, groups, topology, signals);
  }

  Topology build() {
    return topology.build();
  }
}
