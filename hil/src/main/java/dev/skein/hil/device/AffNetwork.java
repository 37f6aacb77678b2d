package dev.skein.hil.device;

import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.LinkGraph;
import java.util.Arrays;
import java.util.List;

/** Every craft's AFF. They measure together, as each hears the face that its peer has chosen. */
final class AffNetwork {
  private final LinkGraph links;
  private final int period;
  private final AffClock[] clocks;

  /** For each craft, one for each of its neighbours. */
  private final AffChannel[][] channels;

  private long measuredCycle = -1;

  AffNetwork(Formation formation, List<Carrier> fleet) {
    links = formation.links();
    period = formation.navigation().period();
    clocks = new AffClock[fleet.size()];
    channels = new AffChannel[fleet.size()][];
    for (Carrier craft : fleet) {
      clocks[craft.number()] = new AffClock(craft, formation.rate().time(period));
      channels[craft.number()] =
          Arrays.stream(links.neighbours(craft.number()))
              .mapToObj(peer -> new AffChannel(craft, fleet.get(peer), formation.navigation()))
              .toArray(AffChannel[]::new);
    }
  }

  Sensor sensorOf(int craft) {
    return (cycle, frame) -> {
      if (cycle % period == 0) {
        measureOnce(cycle);
        for (AffChannel channel : channels[craft]) {
          channel.report(frame);
        }
      }
    };
  }

  private void measureOnce(long cycle) {
    if (cycle == measuredCycle) {
      return;
    }
    measuredCycle = cycle;
    for (int craft = 0; craft < channels.length; craft++) {
      clocks[craft].walk();
      for (AffChannel channel : channels[craft]) {
        channel.aim();
      }
    }
    for (int craft = 0; craft < channels.length; craft++) {
      for (AffChannel channel : channels[craft]) {
        int peer = channel.peer();
        AffChannel farEnd = channels[peer][links.neighbourIndex(peer, craft)];
        channel.listen(cycle, farEnd, clocks[craft].offset(cycle) - clocks[peer].offset(cycle));
      }
    }
  }
}
