package dev.skein.gnc.navigation.link;

import dev.skein.fsw.component.PacketOutput;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.navigation.link.message.LinkHalf;
import dev.skein.gnc.navigation.link.message.Repeater;
import dev.skein.gnc.navigation.link.message.SharedEstimate;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.LinkEstimate;
import dev.skein.gnc.signal.OwnState;

/** The end of a link that sends its measurements away, and is told the estimate. */
final class GuestEnd extends LinkEnd {
  private final Repeater<LinkHalf> toHost;

  GuestEnd(Craft craft, int host, LinkEstimate estimate, PacketOutput<LinkHalf> halfOut) {
    super(craft, estimate);
    toHost = new Repeater<>(halfOut, new LinkHalf(), host, craft.formation().navigation().period());
  }

  void receive(SharedEstimate shared) {
    if (shared.estimate.epochCycle > estimate.epochCycle) {
      estimate.set(shared.estimate);
    }
  }

  @Override
  void measure(LinkHalf half, FormationFrame frame, OwnState state) {
    toHost.renew().set(half);
  }

  @Override
  void act(long now) {
    toHost.send();
  }
}
