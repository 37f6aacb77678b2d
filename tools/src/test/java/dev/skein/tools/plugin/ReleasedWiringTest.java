package dev.skein.tools.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.component.RateGroup;
import dev.skein.fsw.component.Topology;
import dev.skein.gnc.actuation.Actuation;
import dev.skein.gnc.attitude.AttitudeDetermination;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.FlightConfiguration;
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
import dev.skein.tools.flight.Flights;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The released parts, joined by their own {@code connect} methods, make the computer that flies.
 */
@SuppressWarnings("deprecation")
class ReleasedWiringTest {
  @ParameterizedTest
  @ValueSource(strings = {"aff", "tracker"})
  void theyGiveTheSameComponentsAndWires(String source) {
    FlightConfiguration flight =
        Flights.parse(
                """
            format: 1
            duration_s: 1
            spacecraft: [{name: a, free_flying: true}, {name: b, position_m: [0, 50, 0], slot_m: [0, 50, 0]}]
            control: {law: none, keep_out_m: 5}
            """,
                "navigation=" + source)
            .flight();
    Topology flown = FlightSoftware.builtIn().topology(flight, 1);
    Topology released = fromReleasedParts(new Craft(flight, 1));
    assertEquals(order(flown), order(released));
    assertEquals(
        flown.toMermaid().lines().sorted().toList(),
        released.toMermaid().lines().sorted().toList());
  }

  private static List<List<String>> order(Topology topology) {
    return topology.groups().stream().map(RateGroup::componentNames).toList();
  }

  private static Topology fromReleasedParts(Craft craft) {
    Topology.Builder topology = Topology.at(craft.rate());
    Groups groups = Groups.addTo(topology, craft.rate());
    DeviceIsolation isolation = groups.sensing().add(new DeviceIsolation());
    CrosslinkDriver radio = groups.sensing().add(new CrosslinkDriver(craft.formation(), 1));
    GnssDriver gnss =
        groups.sensing().add(new GnssDriver(craft.vehicle().gnss(), craft.rate(), false));
    AttitudeDetermination attitude = new AttitudeDetermination(craft, groups);
    OrbitNavigator orbit = groups.estimation().add(new OrbitNavigator(craft));
    FormationNavigation navigation = FormationNavigation.add(craft, groups, false);
    SlotKeeper slots = groups.guidance().add(new SlotKeeper(craft));
    ModeManager modes = groups.guidance().add(new ModeManager(craft));
    LawSelector selector = groups.control().add(new LawSelector(craft, List.of()));
    KeepOut guard = new KeepOut(craft, groups, selector.demand);
    Actuation actuation = new Actuation(craft, groups);
    Signals signals =
        new Signals(
            isolation.isolation,
            radio.neighbours,
            attitude.attitude(),
            orbit.frame,
            navigation.links(),
            navigation.state(),
            slots.slots,
            modes.engagement,
            guard.demand(),
            actuation.thrust(),
            actuation.status());
    attitude.connect(topology, signals);
    navigation.connect(topology, signals);
    modes.connect(topology, signals, selector.status);
    selector.connect(topology, signals);
    guard.connect(topology, signals);
    actuation.connect(topology, signals);
    return topology
        .connect(isolation.isolation, gnss.isolation)
        .connect(gnss.sample, orbit.gnss)
        .connect(orbit.frame, slots.frame())
        .connectDelayed(actuation.thrust(), orbit.thrust)
        .build();
  }
}
