package dev.skein.gnc.navigation.formation;

import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.Topology;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.navigation.link.LinkNavigation;
import dev.skein.gnc.signal.Groups;
import dev.skein.gnc.signal.LinkEstimates;
import dev.skein.gnc.signal.OwnState;
import dev.skein.gnc.signal.Signals;
import dev.skein.sensors.aff.AffDriver;
import dev.skein.sensors.position.TrackerDriver;
import java.util.function.BiConsumer;

/**
 * The components that give a craft its own state and its links, from either source.
 *
 * @deprecated a flight computer is wired in {@code gnc.computer.FlightTopology}
 */
@Deprecated
public final class FormationNavigation implements RelativeNavigation {
  private final StateNavigator navigator;
  private final Output<LinkEstimates> links;
  private final BiConsumer<Topology.Builder, Signals> sourceWiring;

  private FormationNavigation(
      StateNavigator navigator,
      Output<LinkEstimates> links,
      BiConsumer<Topology.Builder, Signals> sourceWiring) {
    this.navigator = navigator;
    this.links = links;
    this.sourceWiring = sourceWiring;
  }

  /** {@code linksWanted} says whether any law reads the links, which cost crosslink traffic. */
  public static FormationNavigation add(Craft craft, Groups groups, boolean linksWanted) {
    return craft.formation().usesAff()
        ? fromAff(craft, groups)
        : fromTracker(craft, groups, linksWanted);
  }

  @Override
  public Output<OwnState> state() {
    return navigator.state;
  }

  @Override
  public Output<LinkEstimates> links() {
    return links;
  }

  @Override
  public void connect(Topology.Builder topology, Signals signals) {
    topology
        .connect(signals.attitude(), navigator.attitude)
        .connect(signals.frame(), navigator.frame)
        .connectDelayed(signals.thrust(), navigator.thrust);
    sourceWiring.accept(topology, signals);
  }

  private static FormationNavigation fromAff(Craft craft, Groups groups) {
    AffDriver driver = groups.sensing().add(new AffDriver(craft.formation(), craft.self()));
    LinkNavigation filters = new LinkNavigation(craft, groups);
    AffNavigator navigator = groups.navigation().add("ownState", new AffNavigator(craft));
    return new FormationNavigation(
        navigator,
        filters.estimates(),
        (topology, signals) -> {
          topology.connect(signals.isolation(), driver.isolation);
          filters.connect(topology, signals, driver.samples);
          topology.connect(filters.estimates(), navigator.links);
        });
  }

  private static FormationNavigation fromTracker(Craft craft, Groups groups, boolean linksWanted) {
    int period = craft.formation().navigation().period();
    TrackerDriver driver = groups.sensing().add(new TrackerDriver(period, craft.rate()));
    TrackerNavigator navigator = groups.navigation().add("ownState", new TrackerNavigator(craft));
    TrackerLinks exchange = groups.navigation().add(new TrackerLinks(craft, linksWanted));
    return new FormationNavigation(
        navigator,
        exchange.links,
        (topology, signals) ->
            topology
                .connect(signals.isolation(), driver.isolation)
                .connect(driver.sample, navigator.fix)
                .connect(navigator.state, exchange.state)
                .connect(signals.frame(), exchange.frame));
  }
}
