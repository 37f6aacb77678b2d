package dev.skein.sensors.crosslink;

import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.sensors.driver.PeerWatch;
import dev.skein.sensors.driver.SilenceWatch;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.LinkGraph;

/** Sends beacons, and tells from those of others who is there and how late their words arrive. */
public final class CrosslinkDriver extends Component {
  private static final double BEACON_SECONDS = 0.5;

  /** At a loss of one in two, this many are lost in a row about once in a million. */
  private static final int BEACONS_MISSED = 20;

  public final Output<Neighbours> neighbours;

  private final PacketOutput<Beacon> beaconOut = send(Beacon.KIND);
  private final QueuedInput<Beacon> beaconsIn;
  private final Channel heard = channel("neighboursHeard", "", "Neighbours that are not silent");
  private final Event outage = warning("crosslink-outage", "{subject} has fallen silent");
  private final Event restored = info("crosslink-restored", "{subject} is heard again");
  private final LinkGraph links;
  private final int self;
  private final int[] addresses;
  private final int period;
  private final PeerWatch peers;

  public CrosslinkDriver(Formation formation, int self) {
    this.self = self;
    links = formation.links();
    addresses = links.neighbours(self);
    period = formation.rate().roughly(BEACON_SECONDS);
    neighbours = output("neighbours", () -> new Neighbours(addresses.length));
    beaconsIn = receive(Beacon.KIND, 2 * addresses.length);
    long limit = (long) BEACONS_MISSED * period;
    peers = new PeerWatch(formation, self, () -> new SilenceWatch(limit), outage, restored);
  }

  @Override
  protected void step(Cycle cycle) {
    Neighbours state = neighbours.write();
    for (Beacon beacon = beaconsIn.poll(); beacon != null; beacon = beaconsIn.poll()) {
      if (peers.hear(beacon.peer)) {
        state.latency[links.neighbourIndex(self, beacon.peer)] =
            (int) Math.max(1, cycle.number() - beacon.sentCycle);
      }
    }
    heard.set(peers.endCycle());
    for (int i = 0; i < addresses.length; i++) {
      state.silent[i] = peers.isSilent(i);
    }
    if (cycle.isMultipleOf(period)) {
      beaconOut.packet().sentCycle = cycle.number();
      PeerMessage.sendToEach(beaconOut, addresses);
    }
  }
}
