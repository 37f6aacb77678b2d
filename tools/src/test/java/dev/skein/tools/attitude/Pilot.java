package dev.skein.tools.attitude;

import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.Topology;
import dev.skein.gnc.actuation.Actuation;
import dev.skein.gnc.attitude.AttitudeDetermination;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.ActuatorStatus;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.Demand;
import dev.skein.gnc.signal.Engagement;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.Groups;
import dev.skein.gnc.signal.LinkEstimates;
import dev.skein.gnc.signal.OwnState;
import dev.skein.gnc.signal.Signals;
import dev.skein.gnc.signal.Slots;
import dev.skein.sensors.crosslink.Neighbours;
import dev.skein.sensors.driver.Isolation;
import dev.skein.sensors.thruster.CommandedThrust;

/** Stands in for navigation and a law: gives a scripted demand, and the true formation frame. */
@SuppressWarnings("deprecation") // The released parts make a computer with only these two.
final class Pilot extends Component {
  final Output<Isolation> isolation;
  private final Output<FormationFrame> frame = output("frame", FormationFrame::new);
  private final Output<Demand> demand = output("demand", Demand::new);
  final Input<AttitudeEstimate> attitude = input("attitude", AttitudeEstimate::new);
  final Input<CommandedThrust> thrust = input("thrust", CommandedThrust::new);
  final Input<ActuatorStatus> status = input("status", ActuatorStatus::new);
  private final Rig rig;

  Pilot(Rig rig) {
    this.rig = rig;
    isolation = output("isolation", () -> rig.isolation);
  }

  /** Builds a computer that has nothing but attitude determination, this, and actuation. */
  Topology wire(Craft craft) {
    Topology.Builder topology = Topology.at(craft.rate());
    Groups groups = Groups.addTo(topology, craft.rate());
    groups.sensing().add(this);
    AttitudeDetermination determination = new AttitudeDetermination(craft, groups);
    Actuation actuation = new Actuation(craft, groups);
    Signals signals =
        new Signals(
            isolation,
            output("neighbours", () -> new Neighbours(0)),
            determination.attitude(),
            frame,
            output("links", () -> new LinkEstimates(0)),
            output("state", OwnState::new),
            output("slots", () -> Slots.NONE),
            output("engagement", Engagement::new),
            demand,
            actuation.thrust(),
            actuation.status());
    determination.connect(topology, signals);
    actuation.connect(topology, signals);
    return topology
        .connectDelayed(signals.attitude(), attitude)
        .connectDelayed(signals.thrust(), thrust)
        .connectDelayed(signals.actuators(), status)
        .build();
  }

  @Override
  protected void step(Cycle cycle) {
    isolation.write();
    rig.writeFrame(frame.write());
    if (rig.demanding) {
      demand.write().set(rig.demand);
      rig.demand.impulseLvlh.zero();
    }
  }
}
