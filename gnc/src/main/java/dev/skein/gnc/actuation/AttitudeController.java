package dev.skein.gnc.actuation;

import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.Parameter;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.Demand;
import dev.skein.gnc.signal.FormationFrame;
import org.jspecify.annotations.Nullable;

/** Checks the law's demand, puts it in body axes, and holds attitude unless the law steers it. */
final class AttitudeController extends Component {
  /** A command acts from the next cycle to the one after; this is the middle. */
  private static final double LEAD_CYCLES = 1.5;

  /** No frame about the Earth turns faster, in rad/s. */
  private static final double FASTEST_FRAME = 1.8e-3;

  final Input<Demand> demand = input("demand", Demand::new);
  final Input<AttitudeEstimate> attitude = input("attitude", AttitudeEstimate::new);
  final Input<FormationFrame> frame = input("frame", FormationFrame::new);
  final Output<BodyDemand> bodyDemand = output("bodyDemand", BodyDemand::new);

  private final Parameter bandwidthScale =
      parameter("bandwidthScale", "", 1, 0.05, 1.5, "Times the bandwidth that suits the vehicle");
  private final Parameter damping = parameter("damping", "", 0.9, 0.5, 1.2, "The damping ratio");
  private final Channel pointingError =
      channel("pointingError", "rad", "From the attitude held, or from the formation frame");
  private final Event unusable =
      error("demand-unusable", "The {subject}; the actuators are idle until that ends");

  private final AttitudeHold hold;
  private final boolean freeFlying;
  private final double toleratedRate;
  private final Quat bodyToLvlh = new Quat();
  private final Quat turn = new Quat();
  private final Vec3 frameRateBody = new Vec3();
  private final Vec3 frameAccelerationBody = new Vec3();
  private final Vec3 scratch = new Vec3();
  private boolean wasUsable = true;

  AttitudeController(Craft craft) {
    hold = new AttitudeHold(craft.vehicle(), craft.rate().period());
    freeFlying = craft.member().freeFlying();
    toleratedRate = craft.configuration().inOrbit() ? FASTEST_FRAME : 0;
  }

  @Override
  protected void step(Cycle cycle) {
    BodyDemand result = bodyDemand.write();
    result.clear();
    String fault = inputFault();
    if (fault == null) {
      resolve(demand.latest(), cycle.period(), result);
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

  private void resolve(Demand asked, double period, BodyDemand result) {
    result.valid = true;
    result.steering = asked.steering;
    hold.tune(bandwidthScale.get(), damping.get());
    if (attitude.latest().valid && frame.isFresh() && frame.latest().valid) {
      relateToFrame(result);
      steer(asked, result);
      if (!freeFlying) {
        translate(asked, period, result);
      }
    } else if (asked.steering != Demand.Steering.FREE) {
      dampRate(result);
    }
  }

  private void relateToFrame(BodyDemand result) {
    FormationFrame lvlh = frame.latest();
    bodyToLvlh.setRelative(lvlh.lvlhToEci, attitude.latest().bodyToEci);
    frameRateBody.set(lvlh.rateLvlh).rotateBack(bodyToLvlh);
    result.relativeRateBody.setDifference(attitude.latest().rateBody, frameRateBody);
  }

  private void steer(Demand asked, BodyDemand result) {
    Vec3 errorBody = turn.setRelative(asked.bodyToLvlh, bodyToLvlh).toRotationVector(scratch);
    pointingError.set(errorBody.norm());
    if (asked.steering == Demand.Steering.TORQUE) {
      result.torqueBody.set(asked.torqueBody);
    } else if (asked.steering == Demand.Steering.HOLD) {
      frameAccelerationBody
          .set(frame.latest().angularAccelerationLvlh)
          .rotateBack(bodyToLvlh)
          .addCross(-1, result.relativeRateBody, frameRateBody);
      hold.rateError(errorBody, result.relativeRateBody, result.rateErrorBody);
      writeHoldingTorque(result);
    }
  }

  /** With no frame to point by, it takes out only the rate that no frame could account for. */
  private void dampRate(BodyDemand result) {
    Vec3 rateBody = attitude.latest().rateBody;
    double rate = rateBody.norm();
    result.steering = Demand.Steering.HOLD;
    result
        .relativeRateBody
        .set(rateBody)
        .scale(rate > toleratedRate ? 1 - toleratedRate / rate : 0);
    result.rateErrorBody.set(result.relativeRateBody);
    frameAccelerationBody.zero();
    writeHoldingTorque(result);
  }

  private void writeHoldingTorque(BodyDemand result) {
    hold.torque(
        result.rateErrorBody, frameAccelerationBody, attitude.latest().rateBody, result.torqueBody);
  }

  private void translate(Demand asked, double period, BodyDemand result) {
    turn.setRotationVector(scratch.set(result.relativeRateBody).scale(LEAD_CYCLES * period));
    Quat actingToLvlh = turn.setProduct(bodyToLvlh, turn);
    result.translating = asked.translating;
    result.accelerationBody.set(asked.accelerationLvlh).rotateBack(actingToLvlh);
    result.deltaVBody.set(asked.impulseLvlh).rotateBack(actingToLvlh);
  }
}
