package dev.skein.gnc.control;

import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.Topology;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.Demand;
import dev.skein.gnc.signal.Engagement;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.LinkEstimates;
import dev.skein.gnc.signal.OwnState;
import dev.skein.gnc.signal.Signals;
import dev.skein.gnc.signal.Slots;
import dev.skein.sensors.crosslink.Neighbours;

/**
 * One craft's share of a formation law. It reads navigation, talks to its neighbours with {@code
 * PeerMessage}s of its own, and fills in a {@link Demand}.
 */
public abstract class Controller extends Component {
  protected final Input<AttitudeEstimate> attitude = input("attitude", AttitudeEstimate::new);
  protected final Input<FormationFrame> frame = input("frame", FormationFrame::new);
  protected final Input<OwnState> state = input("state", OwnState::new);
  protected final Input<Slots> slots = input("slots", () -> Slots.NONE);
  protected final Input<LinkEstimates> links;
  protected final Input<Neighbours> neighbours;

  final Output<Demand> demand = output("demand", Demand::new);
  private final Input<Engagement> engagement = input("engagement", Engagement::new);
  final String law;
  private boolean wasEngaged;

  protected Controller(Craft craft, LawSettings settings) {
    law = settings.name();
    links = input("links", () -> new LinkEstimates(craft.degree()));
    neighbours = input("neighbours", () -> new Neighbours(craft.degree()));
  }

  /**
   * Runs in every cycle in which this law steers. The demand keeps its contents from the cycle
   * before, but for its impulse, so a law with a longer period just leaves it alone in between. The
   * attitude and the frame are valid; {@link #state} and each of {@link #links} may not be.
   */
  protected abstract void control(Cycle cycle, Demand result);

  /** Runs just before the first {@link #control}, and again after each time out of control. */
  protected void engage(Cycle cycle) {}

  /** Runs in every cycle in which the law does not steer. Queued messages should be read. */
  protected void idle(Cycle cycle) {}

  /** Wires the inputs above. A law with further inputs overrides this, and calls it. */
  protected void connect(Topology.Builder topology, Signals signals) {
    topology
        .connect(signals.attitude(), attitude)
        .connect(signals.frame(), frame)
        .connect(signals.state(), state)
        .connect(signals.slots(), slots)
        .connect(signals.links(), links)
        .connect(signals.neighbours(), neighbours)
        .connect(signals.engagement(), engagement);
  }

  @Override
  protected final void step(Cycle cycle) {
    Demand result = demand.write();
    boolean engaged = engagement.latest().engaged && law.equals(engagement.latest().law);
    if (!engaged) {
      wasEngaged = false;
      result.coast();
      idle(cycle);
      return;
    }
    if (!wasEngaged) {
      result.coast();
      result.translating = true;
      engage(cycle);
      wasEngaged = true;
    }
    result.impulseLvlh.zero();
    control(cycle, result);
  }
}
