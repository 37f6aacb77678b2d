package dev.skein.gnc.actuation;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.command.Argument;
import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.guidance.pointing.AttitudeGuidance;
import dev.skein.gnc.guidance.pointing.AttitudeTarget;
import dev.skein.gnc.guidance.pointing.PointingOrders;
import dev.skein.gnc.guidance.pointing.Sightlines;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.AttitudeRequest;
import dev.skein.gnc.signal.Demand;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.LinkEstimates;
import dev.skein.gnc.signal.OwnState;
import dev.skein.gnc.signal.Signals;
import dev.skein.sensors.report.PointingReport;
import org.jspecify.annotations.Nullable;

/**
 * Checks the law's demand, puts it in body axes, and holds attitude: another component's request,
 * else the craft's pointing, else the law's. A subclass gives the feedback. The computer wires the
 * ports declared here, and shares the torque between wheels and thrusters.
 */
public abstract class AttitudeController extends Component {
  /** No frame about the Earth turns faster, in rad/s. */
  private static final double FASTEST_FRAME = 1.8e-3;

  public final Input<Demand> demand = input("demand", Demand::new);
  public final Input<AttitudeEstimate> attitude = input("attitude", AttitudeEstimate::new);
  public final Input<FormationFrame> frame = input("frame", FormationFrame::new);
  @Internal public final Input<OwnState> pointingState = input("pointingState", OwnState::new);
  @Internal public final Input<LinkEstimates> pointingLinks;
  @Internal public final Output<BodyDemand> bodyDemand = output("bodyDemand", BodyDemand::new);

  private final Channel pointingError =
      channel("pointingError", "rad", "From the attitude held, or from the formation frame");
  private final Event unusable =
      error("demand-unusable", "The {subject}; the actuators are idle until that ends");

  private final Event targetLost =
      warning(
          "pointing-target-lost", "The craft pointed at is lost; holding still until it is found");
  private final PacketOutput<PointingReport> pointingReport = send(PointingReport.KIND);

  private final PointingOrders orders;
  private final AttitudeGuidance guidance;
  private final boolean freeFlying;
  private final double toleratedRate;
  private final Quat bodyToLvlh = new Quat();
  private final Quat turn = new Quat();
  private final Vec3 frameRateBody = new Vec3();
  private final Vec3 frameRelativeRateBody = new Vec3();
  private final AttitudeError error = new AttitudeError();
  private final Vec3 scratch = new Vec3();
  private boolean wasUsable = true;

  protected AttitudeController(Craft craft) {
    freeFlying = craft.member().freeFlying();
    toleratedRate = craft.configuration().inOrbit() ? FASTEST_FRAME : 0;
    pointingLinks = input("pointingLinks", () -> new LinkEstimates(craft.degree()));
    Sightlines sightlines = new Sightlines(craft, frame, pointingState, pointingLinks);
    guidance = new AttitudeGuidance(sightlines, targetLost);
    orders = new PointingOrders(craft, sightlines, demand, name -> retainedNumber(name, 0));
    for (PointingOrders.Command each : orders.commands()) {
      command(
          each.name(),
          each.description(),
          each.handler(),
          each.arguments().toArray(Argument[]::new));
    }
    onRestart(orders::resume);
  }

  /**
   * Writes the whole torque that the body should feel in the cycle in which it acts, in N m. It is
   * limited later. Runs in each cycle in which attitude is to be held, and in no other.
   *
   * @param rateErrorBody comes as the relative rate. A controller that slews subtracts the rate
   *     that it wants, so that the slew is not taken for a tumble.
   */
  protected abstract void hold(
      Cycle cycle, AttitudeError error, Vec3 torqueBody, Vec3 rateErrorBody);

  /** Wires any further inputs that a subclass declares. */
  public void connect(Topology.Builder topology, Signals signals) {}

  /**
   * Makes a port by which another component can turn the craft for a while, in any mode, unless the
   * law is {@code none}. Of two requests, that of the port made first is flown.
   */
  @Internal
  public final Input<AttitudeRequest> attitudeRequest(String name) {
    return guidance.addRequest(name, input(name, AttitudeRequest::new));
  }

  @Override
  protected final void step(Cycle cycle) {
    if (orders.takeChange()) {
      pointingReport.packet().pointing = orders.pointing();
      pointingReport.send();
    }
    BodyDemand result = bodyDemand.write();
    result.clear();
    String fault = inputFault();
    if (fault == null) {
      resolve(cycle, demand.latest(), result);
      fault = result.isFinite() ? null : "demand in body axes is not finite";
    }
    if (fault != null) {
      result.clear();
      if (wasUsable) {
        unusable.raise(fault);
      }
    }
    wasUsable = fault == null;
  }

  private @Nullable String inputFault() {
    if (!demand.isFresh()) {
      return "demand is missing or stale";
    }
    if (!demand.latest().isFinite()) {
      return "demand is not finite";
    }
    return attitude.isFresh() ? null : "attitude estimate is missing or stale";
  }

  private void resolve(Cycle cycle, Demand asked, BodyDemand result) {
    result.valid = true;
    result.steering = asked.steering;
    if (attitude.latest().valid && frame.isFresh() && frame.latest().valid) {
      relateToFrame(result);
      if (guidance.update(cycle, asked.steering, orders.pointing(), attitude.latest())) {
        follow(cycle, guidance.target(), result);
      } else {
        steer(cycle, asked, result);
      }
      if (!freeFlying) {
        translate(asked, cycle.rate().lagCycles() * cycle.period(), result);
      }
    } else if (asked.steering != Demand.Steering.FREE) {
      dampRate(cycle, result);
    }
  }

  private void relateToFrame(BodyDemand result) {
    FormationFrame lvlh = frame.latest();
    bodyToLvlh.setRelative(lvlh.lvlhToEci, attitude.latest().bodyToEci);
    frameRateBody.set(lvlh.rateLvlh).rotateBack(bodyToLvlh);
    frameRelativeRateBody.setDifference(attitude.latest().rateBody, frameRateBody);
    result.relativeRateBody.set(frameRelativeRateBody);
  }

  private void steer(Cycle cycle, Demand asked, BodyDemand result) {
    turn.setRelative(asked.bodyToLvlh, bodyToLvlh).toRotationVector(error.angleBody);
    pointingError.set(error.angleBody.norm());
    if (asked.steering == Demand.Steering.TORQUE) {
      result.torqueBody.set(asked.torqueBody);
    } else if (asked.steering == Demand.Steering.HOLD) {
      error
          .frameAccelerationBody
          .set(frame.latest().angularAccelerationLvlh)
          .rotateBack(bodyToLvlh)
          .addCross(-1, result.relativeRateBody, frameRateBody);
      writeHoldingTorque(cycle, result);
    }
  }

  private void follow(Cycle cycle, AttitudeTarget target, BodyDemand result) {
    AttitudeEstimate own = attitude.latest();
    turn.setRelative(target.bodyToEci, own.bodyToEci).toRotationVector(error.angleBody);
    pointingError.set(error.angleBody.norm());
    Vec3 targetRateBody = scratch.set(target.rateEci).rotateBack(own.bodyToEci);
    result.steering = Demand.Steering.HOLD;
    result.relativeRateBody.setDifference(own.rateBody, targetRateBody);
    error.frameAccelerationBody.setCross(targetRateBody, result.relativeRateBody);
    writeHoldingTorque(cycle, result);
  }

  /** With no frame to point by, it takes out only the rate that no frame could account for. */
  private void dampRate(Cycle cycle, BodyDemand result) {
    Vec3 rateBody = attitude.latest().rateBody;
    double rate = rateBody.norm();
    result.steering = Demand.Steering.HOLD;
    result
        .relativeRateBody
        .set(rateBody)
        .scale(rate > toleratedRate ? 1 - toleratedRate / rate : 0);
    error.angleBody.zero();
    error.frameAccelerationBody.zero();
    writeHoldingTorque(cycle, result);
  }

  private void writeHoldingTorque(Cycle cycle, BodyDemand result) {
    error.relativeRateBody.set(result.relativeRateBody);
    hold(cycle, error, result.torqueBody, result.rateErrorBody.set(result.relativeRateBody));
  }

  private void translate(Demand asked, double lag, BodyDemand result) {
    turn.setRotationVector(scratch.set(frameRelativeRateBody).scale(lag));
    Quat actingToLvlh = turn.setProduct(bodyToLvlh, turn);
    result.translating = asked.translating;
    result.accelerationBody.set(asked.accelerationLvlh).rotateBack(actingToLvlh);
    result.deltaVBody.set(asked.impulseLvlh).rotateBack(actingToLvlh);
  }
}
