package dev.skein.gnc.navigation.link;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.navigation.link.filter.FilterEvent;
import dev.skein.gnc.navigation.link.message.LinkHalf;
import dev.skein.gnc.navigation.link.message.SharedEstimate;
import dev.skein.gnc.navigation.link.message.ThrustIntegrator;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.AttitudeRequest;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.LinkEstimate;
import dev.skein.gnc.signal.LinkEstimates;
import dev.skein.gnc.signal.OwnState;
import dev.skein.sensors.aff.AffSample;
import dev.skein.sensors.formation.LinkGraph;
import dev.skein.sensors.report.LinkReport;
import dev.skein.sensors.thruster.CommandedThrust;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the filters of the links that this craft hosts, and feeds those that its neighbours host.
 */
@Internal
public final class LinkNavigator extends Component {
  /** For each neighbour. After skipped cycles, several messages can arrive together. */
  private static final int QUEUED_MESSAGES = 8;

  public final QueuedInput<AffSample> samples = queuedInput("samples");
  public final Input<AttitudeEstimate> attitude = input("attitude", AttitudeEstimate::new);
  public final Input<FormationFrame> frame = input("frame", FormationFrame::new);
  public final Input<OwnState> state = input("state", OwnState::new);
  public final Input<CommandedThrust> thrust = input("thrust", CommandedThrust::new);
  public final Output<LinkEstimates> estimates;
  public final Output<AttitudeRequest> turn = output("turn", AttitudeRequest::new);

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
      warning("range-outlier", "Left out ranges taken by {subject}, up to {0} m off");
  private final Event clockJump =
      warning("clock-jump", "The clock of {subject} jumped by {0} m against this one");
  private final Event moved =
      info("unexpected-motion", "The link to {subject} moved as no known thrust explains");
  private final Event turned =
      info("unexpected-turn", "The ends of the link to {subject} disagree on its direction");
  private final Event refused =
      warning("fix-refused", "The phases of the link to {subject} disagree; resolving them again");
  private final Event late =
      warning("half-too-late", "Measurements from {subject} took {0} s, too long to be used");
  private final Event reset = warning("filter-reset", "Lost track of {subject}; starting again");
  private final Event unfixed =
      info(
          "ambiguities-unfixed",
          "The link to {subject} is on pseudoranges until a turn fixes its phases");
  private final Event biased =
      warning(
          "code-biased",
          "The pseudoranges of the link to {subject} fix no phases; it needs a turn");
  private final Event turning =
      info("ambiguity-turn", "Turning to fix the phases of the link to {subject}");
  private final Event turnFailed =
      warning(
          "ambiguity-turn-failed", "No turn has fixed the link to {subject}; it stays as it was");
  private final Event turnInterrupted =
      info("ambiguity-turn-interrupted", "The craft did not follow the turn for {subject}");
  private final Event doubted =
      warning("fix-doubted", "The link to {subject} may be fixed wrongly; it needs a turn");

  private final Craft craft;
  private final int period;
  private final ThrustIntegrator integrator;
  private final LinkHalf[] halves;
  private final LinkEnd[] ends;
  private final TurnPlanner planner;

  public LinkNavigator(Craft craft) {
    this.craft = craft;
    int[] neighbours = craft.neighbours();
    LinkEstimates links = new LinkEstimates(neighbours.length);
    estimates = output("estimates", () -> links);
    halvesIn = receive(LinkHalf.KIND, QUEUED_MESSAGES * neighbours.length + 1);
    sharedIn = receive(SharedEstimate.KIND, QUEUED_MESSAGES * neighbours.length + 1);
    period = craft.formation().navigation().period();
    integrator = new ThrustIntegrator(craft.rate().period());
    halves = Stream.generate(LinkHalf::new).limit(neighbours.length).toArray(LinkHalf[]::new);
    LinkGraph graph = craft.formation().links();
    int[] hosts = HostAssignment.hosts(graph);
    ends = new LinkEnd[neighbours.length];
    Arrays.setAll(
        ends,
        i ->
            hosts[graph.edgeIndex(craft.self(), neighbours[i])] == craft.self()
                ? host(neighbours[i], links.get(i))
                : new GuestEnd(craft, neighbours[i], links.get(i), halfOut));
    planner =
        new TurnPlanner(
            craft,
            ends,
            (report, i) ->
                eventFor(report).raise(craft.formation().member(neighbours[i]).name(), 0));
  }

  /** Whether any of its links has ambiguities, without which it never asks for a turn. */
  public boolean mayTurn() {
    return craft.vehicle().aff().ambiguous()
        || Arrays.stream(craft.neighbours())
            .anyMatch(other -> craft.configuration().vehicle(other).aff().ambiguous());
  }

  @Override
  protected void step(Cycle cycle) {
    long now = cycle.number();
    integrator.record(now, thrust.latest(), attitude.latest());
    if (cycle.isMultipleOf(period)) {
      takeEpoch(now);
    }
    samples.clear();
    hearNeighbours(now);
    int valid = 0;
    int onPhases = 0;
    for (LinkEnd end : ends) {
      end.finish(now);
      valid += end.estimate.valid ? 1 : 0;
      onPhases += end instanceof HostEnd host && host.usesPhases() ? 1 : 0;
    }
    estimates.write();
    planner.step(now, craft.rate().time(now), attitude.latest(), frame.latest(), turn.write());
    linksValid.set(valid);
    linksOnPhases.set(onPhases);
  }

  private void takeEpoch(long now) {
    for (LinkHalf half : halves) {
      half.begin(now, attitude.latest(), integrator.totals);
    }
    for (AffSample sample = samples.poll(); sample != null; sample = samples.poll()) {
      halves[craft.neighbourIndex(sample.peer)].measure(sample);
    }
    for (int i = 0; i < ends.length; i++) {
      ends[i].measure(halves[i], frame.latest(), state.latest());
    }
  }

  private void hearNeighbours(long now) {
    for (LinkHalf half = halvesIn.poll(); half != null; half = halvesIn.poll()) {
      if (endFacing(half.peer) instanceof HostEnd host) {
        host.receive(half, now);
      }
    }
    for (SharedEstimate shared = sharedIn.poll(); shared != null; shared = sharedIn.poll()) {
      if (endFacing(shared.peer) instanceof GuestEnd guest) {
        guest.receive(shared);
      }
    }
  }

  private @Nullable LinkEnd endFacing(int other) {
    int index = craft.neighbourIndex(other);
    return index < 0 ? null : ends[index];
  }

  private HostEnd host(int guest, LinkEstimate estimate) {
    linksHosted.increment();
    String guestName = craft.formation().member(guest).name();
    FilterEvent.Listener events =
        (event, end, size) ->
            eventFor(event).raise(end.pick(craft.member().name(), guestName), size);
    return new HostEnd(craft, guest, estimate, sharedOut, reportOut, events);
  }

  private Event eventFor(TurnPlanner.Report report) {
    return switch (report) {
      case STARTED -> turning;
      case INTERRUPTED -> turnInterrupted;
      case FAILED -> turnFailed;
    };
  }

  private Event eventFor(FilterEvent event) {
    return switch (event) {
      case ACQUIRED -> acquired;
      case AMBIGUITIES_FIXED -> fixed;
      case CYCLE_SLIP -> slip;
      case RANGE_OUTLIER -> outlier;
      case CLOCK_JUMP -> clockJump;
      case UNEXPECTED_MOTION -> moved;
      case UNEXPECTED_TURN -> turned;
      case FIX_REFUSED -> refused;
      case FIX_DOUBTED -> doubted;
      case UNFIXED -> unfixed;
      case CODE_BIASED -> biased;
      case TOO_LATE -> late;
      case RESET -> reset;
    };
  }
}
