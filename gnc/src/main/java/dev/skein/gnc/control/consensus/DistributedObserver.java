package dev.skein.gnc.control.consensus;

import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.LinkEstimate;
import dev.skein.gnc.signal.LinkEstimates;
import dev.skein.sensors.crosslink.PeerMessage;
import java.util.Arrays;

/** Feeds a craft's {@link SlidingObserver} its neighbours' estimates, and sends them its own. */
final class DistributedObserver {
  private static final int FREE_FLYER = 0;

  private final Craft craft;
  private final PacketOutput<ObserverMessage> estimateOut;
  private final QueuedInput<ObserverMessage> estimatesIn;
  private final boolean needed;
  private final int[] otherObservers;
  private final SlidingObserver observer = new SlidingObserver();
  private final Vec3 linkLvlh = new Vec3();

  // By neighbour. The free flyer's position is known from the start: it is the origin.
  private final double[] weights;
  private final Vec3[] positionsLvlh;
  private final boolean[] known;

  DistributedObserver(
      Craft craft,
      PacketOutput<ObserverMessage> estimateOut,
      QueuedInput<ObserverMessage> estimatesIn) {
    this.craft = craft;
    this.estimateOut = estimateOut;
    this.estimatesIn = estimatesIn;
    // A tracker gives the position outright, and in deep space nothing depends on it.
    needed =
        craft.formation().usesAff()
            && craft.configuration().inOrbit()
            && !craft.member().freeFlying();
    int[] neighbours = craft.neighbours();
    otherObservers = Arrays.stream(neighbours).filter(j -> j != FREE_FLYER).toArray();
    weights = new double[neighbours.length];
    positionsLvlh = new Vec3[neighbours.length];
    known = new boolean[neighbours.length];
    for (int i = 0; i < neighbours.length; i++) {
      weights[i] = craft.formation().links().weight(craft.self(), neighbours[i]);
      positionsLvlh[i] = new Vec3();
      known[i] = neighbours[i] == FREE_FLYER;
    }
  }

  /** The observer's position, or navigation's where no observer is needed. */
  Vec3 positionOr(Vec3 navigatedLvlh) {
    return needed ? observer.position : navigatedLvlh;
  }

  void step(Cycle cycle, LinkEstimates links) {
    if (!needed) {
      return;
    }
    receive();
    boolean informed = false;
    for (int i = 0; i < known.length; i++) {
      LinkEstimate link = links.get(i);
      if (link.valid && known[i]) {
        double age = cycle.rate().time(cycle.number() - link.epochCycle);
        linkLvlh.set(link.positionLvlh).addScaled(age, link.velocityLvlh);
        observer.addNeighbour(weights[i], positionsLvlh[i], linkLvlh);
        informed = true;
      }
    }
    observer.step(cycle.period());
    if (informed) {
      estimateOut.packet().positionLvlh.set(observer.position);
      PeerMessage.sendToEach(estimateOut, otherObservers);
    }
  }

  private void receive() {
    for (ObserverMessage heard = estimatesIn.poll(); heard != null; heard = estimatesIn.poll()) {
      int index = craft.neighbourIndex(heard.peer);
      if (index >= 0) {
        positionsLvlh[index].set(heard.positionLvlh);
        known[index] = true;
      }
    }
  }
}
