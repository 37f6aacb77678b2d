package dev.skein.gnc.navigation.link;

import dev.skein.fsw.component.PacketOutput;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.navigation.link.filter.FilterEvent;
import dev.skein.gnc.navigation.link.filter.LinkSolution;
import dev.skein.gnc.navigation.link.message.LinkHalf;
import dev.skein.gnc.navigation.link.message.Repeater;
import dev.skein.gnc.navigation.link.message.SharedEstimate;
import dev.skein.gnc.navigation.link.model.End;
import dev.skein.gnc.navigation.link.model.LinkSpec;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.LinkEstimate;
import dev.skein.gnc.signal.OwnState;
import dev.skein.sensors.formation.LinkGraph;
import dev.skein.sensors.report.LinkReport;

/** The end of a link that runs its filter, and tells the guest and the ground each solution. */
final class HostEnd extends LinkEnd {
  private final EpochSequencer epochs;
  private final Repeater<SharedEstimate> toGuest;
  private final PacketOutput<LinkReport> reportOut;
  private final int link;

  /** The end that the link was written to. */
  private final End head;

  HostEnd(
      Craft craft,
      int guest,
      LinkEstimate estimate,
      PacketOutput<SharedEstimate> sharedOut,
      PacketOutput<LinkReport> reportOut,
      FilterEvent.Listener listener) {
    super(craft, estimate);
    this.reportOut = reportOut;
    LinkGraph graph = craft.formation().links();
    link = graph.edgeIndex(craft.self(), guest);
    head = graph.edges().get(link).to() == guest ? End.GUEST : End.HOST;
    LinkSpec spec = LinkSpec.of(craft, guest);
    toGuest = new Repeater<>(sharedOut, new SharedEstimate(), guest, spec.navigation().period());
    epochs = new EpochSequencer(spec, listener, this::publish);
  }

  boolean usesPhases() {
    return epochs.usesPhases();
  }

  @Override
  boolean needsTurn(long now) {
    return epochs.needsTurn() && !isStale(now);
  }

  void receive(LinkHalf half, long now) {
    epochs.receive(half, now);
  }

  @Override
  void measure(LinkHalf half, FormationFrame frame, OwnState state) {
    if (frame.valid) {
      epochs.keep(half, frame, state);
    }
  }

  @Override
  void act(long now) {
    epochs.catchUp(now);
    toGuest.send();
  }

  private void publish(LinkSolution solution) {
    solution.describeTo(End.HOST, estimate);
    solution.describeTo(End.GUEST, toGuest.renew().estimate);
    solution.report(head, reportOut.packet());
    reportOut.packet().link = link;
    reportOut.send();
  }
}
