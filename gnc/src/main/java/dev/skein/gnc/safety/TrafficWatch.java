package dev.skein.gnc.safety;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.Gravity;
import dev.skein.gnc.signal.ActuatorStatus;
import dev.skein.gnc.signal.Demand;
import dev.skein.gnc.signal.Engagement;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.LinkEstimates;
import dev.skein.gnc.signal.OwnState;
import dev.skein.gnc.signal.Slot;
import dev.skein.gnc.signal.Slots;
import dev.skein.sensors.crosslink.Neighbours;
import dev.skein.sensors.crosslink.PeerMessage;
import dev.skein.sensors.formation.LinkGraph;
import dev.skein.sensors.thruster.CommandedThrust;

/** Reports this craft's state, passes on those of others, and relates this craft to each. */
@Internal
public final class TrafficWatch extends Component {
  public final Input<Demand> demand = input("demand", Demand::new);
  public final Input<FormationFrame> frame = input("frame", FormationFrame::new);
  public final Input<OwnState> state = input("state", OwnState::new);
  public final Input<Slots> slots = input("slots", () -> Slots.NONE);
  public final Input<Engagement> engagement = input("engagement", Engagement::new);
  public final Input<ActuatorStatus> actuators = input("actuators", ActuatorStatus::new);
  public final Input<CommandedThrust> thrust = input("thrust", CommandedThrust::new);
  public final Input<Neighbours> radio;
  public final Input<LinkEstimates> links;
  public final Output<Encounter[]> encounters;

  private final PacketOutput<Track> trackOut = send(Track.KIND);
  private final PacketOutput<Track> statusOut = send(Track.STATUS_KIND);
  private final QueuedInput<Track> tracksIn;
  private final QueuedInput<Track> statusesIn;
  private final Channel known = channel("craftKnown", "", "Other craft that the guard can see");
  private final Event unable = info("cannot-dodge", "Telling the others not to count on its help");
  private final Event able = info("can-dodge", "Telling the others that it can dodge again");

  private final Craft craft;
  private final LinkGraph graph;
  private final int[] neighbours;
  private final int reportPeriod;
  private final Traffic traffic;
  private final Readiness readiness;
  private final LostContact contact;
  private final long startCycle;

  /** How far navigation is misled by thrust that is commanded and does not come, in m. */
  private final double phantomThrustDoubt;

  private final Slot slot = new Slot();
  private final Vec3 scratch = new Vec3();
  private boolean saidUnable;

  public TrafficWatch(Craft craft) {
    this.craft = craft;
    int size = craft.formation().size();
    double radius = craft.configuration().control().keepOut().orElseThrow();
    GuardTiming timing = GuardTiming.of(craft.formation(), radius);
    radio = input("radio", () -> new Neighbours(craft.degree()));
    links = input("links", () -> new LinkEstimates(craft.degree()));
    encounters = output("encounters", () -> Encounter.forEach(size));
    int reports = 2 * craft.degree() * (size - craft.degree()) + 1;
    tracksIn = receive(Track.KIND, reports);
    statusesIn = receive(Track.STATUS_KIND, reports);
    graph = craft.formation().links();
    neighbours = craft.neighbours();
    reportPeriod = timing.reportPeriod();
    traffic = new Traffic(craft, timing);
    phantomThrustDoubt =
        GuardTiming.authority(craft.member()) * timing.reaction() * timing.reaction() / 2;
    readiness = new Readiness(craft.vehicle());
    contact = new LostContact(craft, radius);
    startCycle = craft.configuration().control().startCycle();
  }

  @Override
  protected void step(Cycle cycle) {
    for (Track report = tracksIn.poll(); report != null; report = tracksIn.poll()) {
      report.dodges = report.cycle >= startCycle;
      hear(report, cycle);
    }
    for (Track report = statusesIn.poll(); report != null; report = statusesIn.poll()) {
      hear(report, cycle);
    }
    double meanMotion = frame.latest().meanMotion;
    traffic.locate(cycle.number(), state.latest(), links.latest(), meanMotion);
    traffic.own().targetLvlh.set(target(cycle));
    if (traffic.mustReport() && cycle.isMultipleOf(reportPeriod)) {
      report(traffic.own());
    }
    double modelError = modelError(frame.latest());
    Encounter[] result = encounters.write();
    int count = 0;
    for (int other = 0; other < result.length; other++) {
      traffic.meet(other, links.latest(), slots.latest(), meanMotion, result[other]);
      result[other].modelError = modelError;
      count += result[other].known ? 1 : 0;
    }
    contact.update(traffic, radio.latest(), demand.latest().translating, result);
    known.set(count);
  }

  private void hear(Track report, Cycle cycle) {
    if (traffic.hear(report, cycle.number())) {
      contact.noteHeard(report.craft);
      passOn(report);
    }
  }

  private void report(Track own) {
    boolean started = own.cycle >= startCycle;
    // Everyone knows that the free flyer does not dodge, so its plain report will do.
    own.dodges =
        craft.member().freeFlying()
            ? started
            : readiness.canDodge(
                engagement.latest(), state.latest(), actuators.latest(), thrust.latest());
    if (saidUnable != (started && !own.dodges)) {
      saidUnable = !saidUnable;
      (saidUnable ? unable : able).raise();
    }
    if (actuators.latest().unpowered || thrust.latest().propellantSpent) {
      own.doubt += phantomThrustDoubt;
    }
    contact.noteSent(own);
    PeerMessage.sendToEach(load(own), neighbours);
  }

  /** Puts a report into the shorter packet that can carry it. */
  private PacketOutput<Track> load(Track report) {
    PacketOutput<Track> port = report.dodges == (report.cycle >= startCycle) ? trackOut : statusOut;
    port.packet().set(report);
    return port;
  }

  /** The orbital terms swing by three times the eccentricity, and by about as much for J2. */
  private double modelError(FormationFrame lvlh) {
    Gravity gravity = craft.configuration().gravity();
    if (gravity.isNone() || !lvlh.valid) {
      return 0;
    }
    Vec3 r = lvlh.positionEci;
    Vec3 v = lvlh.velocityEci;
    scratch.set(r).scale(v.dot(v) / gravity.mu() - 1 / r.norm());
    return 3 * (scratch.addScaled(-r.dot(v) / gravity.mu(), v).norm() + gravity.j2());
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
    PacketOutput<Track> port = load(report);
    for (int neighbour : neighbours) {
      if (neighbour != report.peer
          && neighbour != report.craft
          && !graph.linked(neighbour, report.craft)) {
        port.packet().peer = neighbour;
        port.send();
      }
    }
  }
}
