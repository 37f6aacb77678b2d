package dev.skein.gnc.navigation.formation;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.dynamics.ClohessyWiltshire;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.LinkEstimate;
import dev.skein.gnc.signal.LinkEstimates;
import dev.skein.gnc.signal.OwnState;
import dev.skein.sensors.crosslink.PeerMessage;

/** Link estimates without an AFF: neighbours tell each other what the tracker told them. */
@Internal
public final class TrackerLinks extends Component {
  public final Input<OwnState> state = input("state", OwnState::new);
  public final Input<FormationFrame> frame = input("frame", FormationFrame::new);
  public final Output<LinkEstimates> links;

  private final PacketOutput<StateMessage> stateOut = send(StateMessage.KIND);
  private final QueuedInput<StateMessage> statesIn;
  private final ClohessyWiltshire motion = new ClohessyWiltshire();
  private final Craft craft;
  private final int[] told;
  private final long timeoutCycles;

  /** If no law reads the links, nothing is sent, and no estimate is ever valid. */
  public TrackerLinks(Craft craft, boolean wanted) {
    this.craft = craft;
    told = wanted ? craft.neighbours() : new int[0];
    timeoutCycles = StateNavigator.timeoutCycles(craft);
    links = output("links", () -> new LinkEstimates(craft.degree()));
    statesIn = receive(StateMessage.KIND, 2 * craft.degree());
  }

  @Override
  protected void step(Cycle cycle) {
    OwnState own = state.latest();
    LinkEstimates estimates = links.write();
    for (StateMessage heard = statesIn.poll(); heard != null; heard = statesIn.poll()) {
      int index = craft.neighbourIndex(heard.peer);
      if (index >= 0 && own.valid) {
        difference(cycle, heard, own, estimates.get(index));
      }
    }
    for (int i = 0; i < estimates.size(); i++) {
      estimates.get(i).valid &= cycle.number() - estimates.get(i).epochCycle <= timeoutCycles;
    }
    if (own.measuredCycle == cycle.number()) {
      stateOut.packet().set(cycle.number(), own.positionLvlh, own.velocityLvlh, own.positionSigma);
      PeerMessage.sendToEach(stateOut, told);
    }
  }

  private void difference(Cycle cycle, StateMessage peer, OwnState own, LinkEstimate link) {
    motion
        .over(frame.latest().meanMotion, cycle.rate().time(cycle.number() - peer.epochCycle))
        .drift(link.positionLvlh.set(peer.positionLvlh), link.velocityLvlh.set(peer.velocityLvlh));
    link.positionLvlh.subtract(own.positionLvlh);
    link.velocityLvlh.subtract(own.velocityLvlh);
    link.positionSigma = Math.sqrt(peer.sigma * peer.sigma + own.positionSigma * own.positionSigma);
    link.epochCycle = cycle.number();
    link.valid = true;
  }
}
