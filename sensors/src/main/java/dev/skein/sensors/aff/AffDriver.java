package dev.skein.sensors.aff;

import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.fsw.component.QueuedOutput;
import dev.skein.sensors.driver.Isolation;
import dev.skein.sensors.driver.PeerWatch;
import dev.skein.sensors.driver.SilenceWatch;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.vehicle.Device;

/** Passes on the AFF's samples of this craft's links, and reports a link that falls silent. */
public final class AffDriver extends Component {
  public final Input<Isolation> isolation = input("isolation", Isolation::new);
  public final QueuedOutput<AffSample> samples;

  private final QueuedInput<AffSample> packets;
  private final Channel linksHeard = channel("linksHeard", "", "Links that are not silent");
  private final Event implausible = warning("implausible", "Dropped a sample that cannot be right");
  private final Event noTransmitter = implausible.because("its transmitter is {0}, not 0 or 7");
  private final Event noFace =
      implausible.because(
          "its receivers for node {0} are not the three of one face, in rising order");
  private final Event noLink = implausible.because("its peer, node {0}, has no link to this craft");
  private final Event outage = warning("aff-outage", "The AFF no longer hears {subject}");
  private final Event restored = info("aff-restored", "The AFF hears {subject} again");
  private final PeerWatch peers;

  public AffDriver(Formation formation, int self) {
    int links = Math.max(1, formation.links().degree(self));
    samples = queuedOutput("samples", links, AffSample::new);
    packets = receive(AffSample.KIND, links);
    int period = formation.navigation().period();
    peers =
        new PeerWatch(
            formation,
            self,
            () -> SilenceWatch.forPeriod(period, formation.rate()),
            outage,
            restored);
  }

  @Override
  protected void step(Cycle cycle) {
    if (isolation.latest().covers(Device.AFF)) {
      packets.clear();
      return;
    }
    for (AffSample raw = packets.poll(); raw != null; raw = packets.poll()) {
      if (!raw.namesTransmitter()) {
        noTransmitter.raise(raw.transmitter);
      } else if (!raw.namesReceivers()) {
        noFace.raise(raw.peer);
      } else if (peers.hear(raw.peer)) {
        samples.append().set(raw);
      } else {
        noLink.raise(raw.peer);
      }
    }
    linksHeard.set(peers.endCycle());
  }
}
