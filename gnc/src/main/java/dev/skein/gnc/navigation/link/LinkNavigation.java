package dev.skein.gnc.navigation.link;

import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.QueuedOutput;
import dev.skein.fsw.component.Topology;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.Groups;
import dev.skein.gnc.signal.LinkEstimates;
import dev.skein.gnc.signal.Signals;
import dev.skein.sensors.aff.AffSample;

/**
 * The part of a flight computer that turns AFF samples into an estimate for each of its links.
 *
 * @deprecated a flight computer is wired in {@code gnc.computer.FlightTopology}
 */
@Deprecated
public final class LinkNavigation {
  private final LinkNavigator navigator;

  /** Adds its components to the navigation group. The formation frame must come before them. */
  public LinkNavigation(Craft craft, Groups groups) {
    navigator = groups.navigation().add(new LinkNavigator(craft));
  }

  public Output<LinkEstimates> estimates() {
    return navigator.estimates;
  }

  /** Wires its inputs. The craft's own state and its thrust are written later in the cycle. */
  public void connect(Topology.Builder topology, Signals signals, QueuedOutput<AffSample> samples) {
    topology
        .connect(samples, navigator.samples)
        .connect(signals.attitude(), navigator.attitude)
        .connect(signals.frame(), navigator.frame)
        .connectDelayed(signals.state(), navigator.state)
        .connectDelayed(signals.thrust(), navigator.thrust);
  }
}
