package dev.skein.gnc.navigation.link;

import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.LinkEstimates;
import dev.skein.gnc.signal.OwnState;
import dev.skein.sensors.aff.AffSample;
import dev.skein.sensors.formation.LinkGraph;
import dev.skein.sensors.formation.Member;
import dev.skein.sensors.report.LinkReport;
import dev.skein.sensors.thruster.CommandedThrust;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the filters of the links that this craft hosts, and feeds those that its neighbours host.
 */
final class LinkNavigator extends Component {
  /** An estimate is dropped when no newer one has come for this long, and for three periods. */
  private static final double STALE_SECONDS = 10;

  final QueuedInput<AffSample> samples = queuedInput("samples");
  final Input<AttitudeEstimate> attitude = input("attitude", AttitudeEstimate::new);
  final Input<FormationFrame> frame = input("frame", FormationFrame::new);
  final Input<OwnState> state = input("state", OwnState::new);
  final Input<CommandedThrust> thrust = input("thrust", CommandedThrust::new);
  final Output<LinkEstimates> estimates;

  private final QueuedInput<LinkHalf> halvesIn;
  private final QueuedInput<SharedEstimate> sharedIn;
  private final PacketOutput<LinkHalf> halfOut = send(LinkHalf.KIND);
  private final PacketOutput<SharedEstimate> sharedOut = send(SharedEstimate.KIND);
  private final PacketOutput<LinkReport> reportOut = send(LinkReport.KIND);

  private final Channel linksHosted = channel("linksHosted", "", "Filters that run here");
  private final Channel linksOnPhases = channel("linksOnPhases", "", "Those that use the phases");
  private final Channel linksValid = channel("linksValid", "", "Links that are fit to steer by");

  private final Event acquired = info("link-acquired", "Found {subject} at {0} m");
  private final Event fixed =
      info("ambiguities-fixed", "Every phase of the link to {subject} is in use");
  private final Event slip =
      warning("cycle-slip", "A phase taken by {subject} slipped by {0} cycles");
  private final Event outlier =
      warning("range-outlier", "Left out ranges taken by {subject}, {0} m off");
  private final Event clockJump =
      warning("clock-jump", "The clock of {subject} jumped by {0} m against this one");
  private final Event moved =
      info("unexpected-motion", "The link to {subject} moved as no known thrust explains");
  private final Event turned =
      info("unexpected-turn", "The ends of the link to {subject} disagree on its direction");
  private final Event refused =
      warning("fix-refused", "The phases of the link to {subject} disagree; resolving them again");
  private final Event reset = warning("filter-reset", "Lost track of {subject}; starting again");

  private final Craft craft;
  private final int[] neighbours;
  private final int period;
  private final long staleCycles;
  private final ThrustLedger ledger;
  private final LinkHalf[] halves;

  /** Null for a link that the neighbour hosts. */
  private final @Nullable HostedLink[] hosted;

  private final LinkEstimates latest;
  private final long[] renewedCycles;
  private long now;

  LinkNavigator(Craft craft) {
    this.craft = craft;
    neighbours = craft.neighbours();
    period = craft.formation().navigation().period();
    staleCycles = Math.max(3L * period, craft.rate().roughly(STALE_SECONDS));
    latest = new LinkEstimates(neighbours.length);
    estimates = output("estimates", () -> latest);
    // After skipped cycles, several epochs' messages can arrive together.
    halvesIn = receive(LinkHalf.KIND, 4 * neighbours.length + 1);
    sharedIn = receive(SharedEstimate.KIND, 4 * neighbours.length + 1);
    ledger = new ThrustLedger(craft.rate().period());
    halves = Stream.generate(LinkHalf::new).limit(neighbours.length).toArray(LinkHalf[]::new);
    renewedCycles = new long[neighbours.length];
    hosted = new HostedLink[neighbours.length];
    LinkGraph graph = craft.formation().links();
    int[] hosts = HostChoice.hosts(graph);
    for (int i = 0; i < neighbours.length; i++) {
      if (hosts[graph.edgeIndex(craft.self(), neighbours[i])] == craft.self()) {
        hosted[i] = host(i);
        linksHosted.increment();
      }
    }
  }

  @Override
  protected void step(Cycle cycle) {
    now = cycle.number();
    ledger.record(now, thrust.latest(), attitude.latest());
    if (cycle.isMultipleOf(period)) {
      takeEpoch();
    }
    samples.clear();
    hearNeighbours();
    int valid = 0;
    int onPhases = 0;
    LinkEstimates all = estimates.write();
    for (int i = 0; i < neighbours.length; i++) {
      HostedLink link = hosted[i];
      if (link != null) {
        link.catchUp(now);
        onPhases += link.usesPhases() ? 1 : 0;
      }
      all.get(i).valid &= now - renewedCycles[i] <= staleCycles;
      valid += all.get(i).valid ? 1 : 0;
    }
    linksValid.set(valid);
    linksOnPhases.set(onPhases);
  }

  private void takeEpoch() {
    for (LinkHalf half : halves) {
      half.begin(now, attitude.latest(), ledger.totals);
    }
    for (AffSample sample = samples.poll(); sample != null; sample = samples.poll()) {
      halves[craft.neighbourIndex(sample.peer)].measure(sample);
    }
    for (int i = 0; i < neighbours.length; i++) {
      HostedLink link = hosted[i];
      if (link == null) {
        halfOut.packet().set(halves[i]);
        halfOut.packet().peer = neighbours[i];
        halfOut.send();
      } else if (frame.latest().valid) {
        link.keep(halves[i], frame.latest(), state.latest());
      }
    }
  }

  private void hearNeighbours() {
    for (LinkHalf half = halvesIn.poll(); half != null; half = halvesIn.poll()) {
      int i = craft.neighbourIndex(half.peer);
      HostedLink link = i < 0 ? null : hosted[i];
      if (link != null) {
        link.hear(half, now);
      }
    }
    for (SharedEstimate shared = sharedIn.poll(); shared != null; shared = sharedIn.poll()) {
      int i = craft.neighbourIndex(shared.peer);
      if (i >= 0 && hosted[i] == null && shared.estimate.epochCycle > latest.get(i).epochCycle) {
        latest.get(i).set(shared.estimate);
        renewedCycles[i] = now;
      }
    }
  }

  private HostedLink host(int neighbour) {
    FlightConfiguration configuration = craft.configuration();
    Member guest = craft.formation().member(neighbours[neighbour]);
    LinkSpec spec =
        new LinkSpec(
            craft.rate(),
            craft.formation().navigation(),
            configuration.gravity(),
            craft.vehicle(),
            guest.vehicle());
    return new HostedLink(
        spec,
        (finding, end, size) ->
            eventFor(finding).raise(end.pick(craft.member(), guest).name(), size),
        solution -> publish(neighbour, solution));
  }

  private void publish(int neighbour, LinkSolution solution) {
    solution.describeTo(End.HOST, latest.get(neighbour));
    renewedCycles[neighbour] = now;
    solution.describeTo(End.GUEST, sharedOut.packet().estimate);
    sharedOut.packet().peer = neighbours[neighbour];
    sharedOut.send();
    LinkGraph graph = craft.formation().links();
    LinkReport report = reportOut.packet();
    report.link = graph.edgeIndex(craft.self(), neighbours[neighbour]);
    solution.report(
        graph.edges().get(report.link).to() == craft.self() ? End.HOST : End.GUEST, report);
    reportOut.send();
  }

  private Event eventFor(Finding finding) {
    return switch (finding) {
      case ACQUIRED -> acquired;
      case AMBIGUITIES_FIXED -> fixed;
      case CYCLE_SLIP -> slip;
      case RANGE_OUTLIER -> outlier;
      case CLOCK_JUMP -> clockJump;
      case UNEXPECTED_MOTION -> moved;
      case UNEXPECTED_TURN -> turned;
      case FIX_REFUSED -> refused;
      case RESET -> reset;
    };
  }
}
