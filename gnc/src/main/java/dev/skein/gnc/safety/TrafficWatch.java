package dev.skein.gnc.safety;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.Demand;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.LinkEstimates;
import dev.skein.gnc.signal.OwnState;
import dev.skein.gnc.signal.Slot;
import dev.skein.gnc.signal.Slots;
import dev.skein.sensors.crosslink.PeerMessage;
import dev.skein.sensors.formation.LinkGraph;

/** Reports this craft's state, passes on those of others, and relates this craft to each. */
@Internal
public final class TrafficWatch extends Component {
  public final Input<Demand> demand = input("demand", Demand::new);
  public final Input<FormationFrame> frame = input("frame", FormationFrame::new);
  public final Input<OwnState> state = input("state", OwnState::new);
  public final Input<Slots> slots = input("slots", () -> Slots.NONE);
  public final Input<LinkEstimates> links;
  public final Output<Encounter[]> encounters;

  private final PacketOutput<Track> trackOut = send(Track.KIND);
  private final QueuedInput<Track> tracksIn;
  private final Channel known = channel("craftKnown", "", "Other craft that the guard can see");

  private final Craft craft;
  private final LinkGraph graph;
  private final int[] neighbours;
  private final int reportPeriod;
  private final Traffic traffic;
  private final Slot slot = new Slot();

  public TrafficWatch(Craft craft) {
    this.craft = craft;
    int size = craft.formation().size();
    GuardTiming timing =
        GuardTiming.of(craft.formation(), craft.configuration().control().keepOut().orElseThrow());
    links = input("links", () -> new LinkEstimates(craft.degree()));
    encounters = output("encounters", () -> Encounter.forEach(size));
    tracksIn = receive(Track.KIND, 2 * craft.degree() * (size - craft.degree()) + 1);
    graph = craft.formation().links();
    neighbours = craft.neighbours();
    reportPeriod = timing.reportPeriod();
    traffic = new Traffic(craft, timing);
  }

  @Override
  protected void step(Cycle cycle) {
    for (Track report = tracksIn.poll(); report != null; report = tracksIn.poll()) {
      if (traffic.hear(report, cycle.number())) {
        passOn(report);
      }
    }
    double meanMotion = frame.latest().meanMotion;
    traffic.locate(cycle.number(), state.latest(), meanMotion);
    traffic.own().targetLvlh.set(target(cycle));
    if (traffic.mustReport() && cycle.isMultipleOf(reportPeriod)) {
      trackOut.packet().set(traffic.own());
      PeerMessage.sendToEach(trackOut, neighbours);
    }
    Encounter[] result = encounters.write();
    int count = 0;
    for (int other = 0; other < result.length; other++) {
      traffic.meet(other, links.latest(), slots.latest(), meanMotion, result[other]);
      count += result[other].known ? 1 : 0;
    }
    known.set(count);
  }

  /** A craft that no law is moving stays where it is. */
  private Vec3 target(Cycle cycle) {
    Demand asked = demand.latest();
    if (craft.member().freeFlying() || !asked.translating || !asked.isFinite()) {
      return traffic.own().positionLvlh;
    }
    return asked.hasTarget
        ? asked.targetLvlh
        : slots.latest().at(craft.self(), cycle.time(), slot).positionLvlh;
  }

  /** Floods a report to the neighbours that cannot have had it from its own craft. */
  private void passOn(Track report) {
    trackOut.packet().set(report);
    for (int neighbour : neighbours) {
      if (neighbour != report.peer
          && neighbour != report.craft
          && !graph.linked(neighbour, report.craft)) {
        trackOut.packet().peer = neighbour;
        trackOut.send();
      }
    }
  }
}
