package dev.skein.gnc.navigation.formation;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.LinkEstimate;
import dev.skein.gnc.signal.LinkEstimates;
import dev.skein.gnc.signal.OwnState;
import dev.skein.sensors.crosslink.PeerMessage;
import java.util.Arrays;

/** A craft's state from the AFF's links, relayed outward from the free flyer. */
@Internal
public final class AffNavigator extends StateNavigator {
  private static final double LONGEST_HOP_SECONDS = 6;

  public final Input<LinkEstimates> links;

  private final PacketOutput<StateMessage> stateOut = send(StateMessage.KIND);
  private final QueuedInput<StateMessage> statesIn;
  private final Event misclosed =
      warning(
          "links-disagree",
          "The links by way of {subject} put this craft {0} m from where the others do");
  private final StateMessage origin = new StateMessage();
  private final Craft craft;
  private final int[] neighbours;
  private final int[] maneuverable;
  private final int period;
  private final LinkSum sum;

  public AffNavigator(Craft craft) {
    super(craft);
    this.craft = craft;
    neighbours = craft.neighbours();
    maneuverable = Arrays.stream(neighbours).filter(other -> other != 0).toArray();
    period = craft.formation().navigation().period();
    links = input("links", () -> new LinkEstimates(neighbours.length));
    statesIn = receive(StateMessage.KIND, 4 * neighbours.length);
    int hops = craft.formation().links().hopsFrom(0)[craft.self()];
    double longestWait = (hops + 2) * Math.max(LONGEST_HOP_SECONDS, 2 * craft.rate().period());
    int depth = 2 + (int) Math.ceil(longestWait / craft.rate().time(period));
    sum =
        new LinkSum(
            neighbours.length,
            depth,
            period,
            craft.rate(),
            (i, gap) -> misclosed.raise(craft.formation().member(neighbours[i]).name(), gap));
  }

  @Override
  boolean correct(Cycle cycle, OwnState own) {
    if (craft.member().freeFlying()) {
      own.positionLvlh.zero();
      own.velocityLvlh.zero();
      own.measuredCycle = cycle.number() - cycle.number() % period;
      return true;
    }
    sum.noteOwn(cycle.number(), own);
    boolean solved = false;
    for (int i = 0; i < neighbours.length; i++) {
      LinkEstimate link = links.latest().get(i);
      if (sum.noteLink(i, link)) {
        if (neighbours[i] == 0) {
          origin.epochCycle = link.epochCycle;
          sum.notePeer(i, origin);
        }
        solved |= solve(i, cycle, own);
      }
    }
    for (StateMessage heard = statesIn.poll(); heard != null; heard = statesIn.poll()) {
      int index = craft.neighbourIndex(heard.peer);
      if (index >= 0) {
        sum.notePeer(index, heard);
        solved |= solve(index, cycle, own);
      }
    }
    return solved;
  }

  private boolean solve(int neighbour, Cycle cycle, OwnState own) {
    boolean solved = sum.solve(neighbour, cycle.number(), frame.latest().meanMotion, own);
    if (solved) {
      stateOut.packet().set(sum.solution);
      PeerMessage.sendToEachBut(stateOut, maneuverable, neighbours[neighbour]);
    }
    return solved;
  }
}
