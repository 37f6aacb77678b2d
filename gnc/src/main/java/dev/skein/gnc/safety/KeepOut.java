package dev.skein.gnc.safety;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.signal.Demand;
import dev.skein.gnc.signal.Groups;
import dev.skein.gnc.signal.Signals;
import dev.skein.sensors.formation.Formation;
import java.util.Optional;
import java.util.function.Consumer;

/** The keep-out guard of one flight computer: the relay of everyone's states, and the filter. */
public final class KeepOut {
  private final Output<Demand> unguarded;
  private final TrafficWatch watch;
  private final KeepOutGuard guard;

  /**
   * Only for a configuration with {@code keep_out_m}.
   *
   * @deprecated a flight computer is wired in {@code gnc.computer.FlightTopology}
   */
  @Deprecated
  public KeepOut(Craft craft, Groups groups, Output<Demand> unguarded) {
    this.unguarded = unguarded;
    watch = groups.control().add(new TrafficWatch(craft));
    guard = groups.control().add(new KeepOutGuard(craft));
  }

  /** On the ground: refuses links that the guard would flood, and warns of slots too close. */
  public static void check(FlightConfiguration configuration, Consumer<String> warnings) {
    Optional<Double> radius = configuration.control().keepOut();
    if (radius.isPresent()) {
      Section control = configuration.control().first().section();
      KeepOutCheck.traffic(configuration.formation(), control.place(ControlSettings.KEEP_OUT));
      KeepOutCheck.slots(configuration.formation(), control, radius.get(), warnings);
    }
  }

  /** The time constant with which a guard acts, in seconds. A plan leaves room for it. */
  @Internal
  public static double reaction(Formation formation, double radius) {
    return GuardTiming.of(formation, radius).reaction();
  }

  /** The law's demand, changed as little as keeps every pair apart. */
  public Output<Demand> demand() {
    return guard.guarded;
  }

  public void connect(Topology.Builder topology, Signals signals) {
    topology
        .connect(unguarded, watch.demand)
        .connect(signals.frame(), watch.frame)
        .connect(signals.state(), watch.state)
        .connect(signals.links(), watch.links)
        .connect(signals.slots(), watch.slots)
        .connect(signals.neighbours(), watch.radio)
        .connect(signals.engagement(), watch.engagement)
        .connectDelayed(signals.actuators(), watch.actuators)
        .connectDelayed(signals.thrust(), watch.thrust)
        .connect(unguarded, guard.demand)
        .connect(watch.encounters, guard.encounters)
        .connect(signals.attitude(), guard.attitude)
        .connect(signals.frame(), guard.frame);
  }
}
