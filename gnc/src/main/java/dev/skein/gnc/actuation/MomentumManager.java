package dev.skein.gnc.actuation;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.Parameter;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.ActuatorStatus;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.Demand;
import dev.skein.sensors.allocation.ThrustAllocator;
import dev.skein.sensors.thruster.ThrustRequest;
import dev.skein.sensors.thruster.ThrusterHealth;
import dev.skein.sensors.vehicle.ThrusterSpec;
import dev.skein.sensors.vehicle.VehicleSpec;
import dev.skein.sensors.vehicle.WheelArray;
import dev.skein.sensors.wheel.WheelHealth;
import dev.skein.sensors.wheel.WheelReadings;
import dev.skein.sensors.wheel.WheelRequest;

/**
 * Divides the torque between wheels and thrusters. The wheels do the pointing. Thruster couples
 * unload them, and help out in a tumble, after a thruster fault, or when the wheels cannot cope.
 */
@Internal
public final class MomentumManager extends Component {
  /** Spinning this much faster than any slew is a tumble, unless it is mostly the slew. */
  private static final double TUMBLE_MARGIN = 1.25;

  /** An upset is over once the wheels could take out the rate's error in this time, in s. */
  private static final double SETTLED_SECONDS = 0.5;

  private static final double FULL_LOAD = 0.9;

  /** A dump ends at this share of the load at which it began. */
  private static final double DUMP_END = 0.1;

  /** A dump leaves the rest of the wheels' torque for pointing. */
  private static final double DUMP_TORQUE_SHARE = 0.3;

  private static final double LEAST_DUMP_CYCLES = 8;

  public final Input<BodyDemand> demand = input("demand", BodyDemand::new);
  public final Input<AttitudeEstimate> attitude = input("attitude", AttitudeEstimate::new);
  public final Input<WheelReadings> wheels;
  public final Input<WheelHealth> wheelHealth = input("wheelHealth", WheelHealth::new);
  public final Input<ThrusterHealth> thrusterHealth = input("thrusterHealth", ThrusterHealth::new);
  public final Output<WheelRequest> wheelRequest = output("wheelRequest", WheelRequest::new);
  public final Output<ThrustRequest> thrustRequest = output("thrustRequest", ThrustRequest::new);
  public final Output<ActuatorStatus> status = output("status", ActuatorStatus::new);

  private final Parameter dumpThreshold =
      parameter("dumpThreshold", "", 0.5, 0.05, 0.85, "The load at which a dump begins");
  private final Channel momentum = channel("momentum", "N m s", "Stored in the wheels together");
  private final Channel load = channel("load", "", "Of the fullest wheel, with the body at rest");
  private final Event dumping = info("momentum-dump", "Dumping {0} N m s by thruster couples");
  private final Event tumbling = warning("tumble", "Stopping a tumble of {0} deg/s");
  private final Event settled = info("attitude-recovered", "The rate is under control again");

  private final VehicleSpec vehicle;
  private final WheelArray wheelAxes;
  private final double span;
  private final double settledMomentum;
  private final Vec3 wheelsBody = new Vec3();
  private final Vec3 excessBody = new Vec3();
  private final Vec3 dumpBody = new Vec3();
  private final Vec3 scratch = new Vec3();
  private boolean isDumping;
  private boolean isUpset;

  public MomentumManager(VehicleSpec vehicle) {
    this.vehicle = vehicle;
    wheelAxes = new WheelArray(vehicle.wheels().axes());
    wheels = input("wheels", () -> new WheelReadings(wheelAxes.count()));
    span = vehicle.thrusters().span();
    ThrusterSpec thrusters = vehicle.thrusters();
    double leastCouple = thrusters.thrust() * thrusters.leastPulse() * span;
    settledMomentum = Math.max(SETTLED_SECONDS * vehicle.maxTorque(), 2 * leastCouple);
  }

  @Override
  protected void step(Cycle cycle) {
    BodyDemand asked = demand.latest();
    boolean steered = asked.steering != Demand.Steering.FREE;
    momentum.set(wheelAxes.toBody(wheels.latest().momenta, wheelsBody).norm());
    watchForUpset(asked);
    planDump(asked, steered, cycle.rate().equivalentPeriod());

    WheelRequest toWheels = wheelRequest.write();
    toWheels.enabled = steered;
    toWheels
        .torqueBody
        .setDifference(asked.torqueBody, dumpBody)
        .subtract(thrusterHealth.latest().unbalancedTorqueBody)
        .addCross(1, attitude.latest().rateBody, wheelsBody);

    ThrustRequest toThrusters = thrustRequest.write();
    toThrusters.enabled = asked.valid;
    toThrusters.translating = asked.translating;
    toThrusters.accelerationBody.set(asked.accelerationBody);
    toThrusters.deltaVBody.set(asked.deltaVBody);
    toThrusters.torqueBody.set(dumpBody);
    toThrusters.assistsWheels = steered && (isUpset || !wheelsCope() || thrustsHard(asked));

    toThrusters.spareWheelTorque =
        steered && wheelsCope() ? ThrustAllocator.WHEEL_SHARE * vehicle.maxTorque() : 0;

    ActuatorStatus report = status.write();
    report.recovering = isUpset;
    report.unpowered = thrusterHealth.latest().unpowered;
    report.excludedThrusters = thrusterHealth.latest().excluded;
  }

  private void watchForUpset(BodyDemand asked) {
    double slewMomentum = AttitudeHold.SLEW_MOMENTUM * vehicle.wheels().maxMomentum();
    boolean tumbles =
        asked.steering == Demand.Steering.HOLD
            && momentumOf(asked.relativeRateBody) > TUMBLE_MARGIN * slewMomentum
            && momentumOf(asked.rateErrorBody) > slewMomentum;
    if (tumbles && !isUpset) {
      tumbling.raise(Math.toDegrees(asked.relativeRateBody.norm()));
    }
    if (tumbles || thrusterHealth.latest().doubtedForce > 0) {
      isUpset = true;
    } else if (isUpset && momentumOf(asked.rateErrorBody) < settledMomentum) {
      isUpset = false;
      settled.raise();
    }
  }

  /** Dumps what the wheels would hold with the body at rest in the frame, so a slew starts none. */
  private void planDump(BodyDemand asked, boolean steered, double period) {
    excessBody.set(asked.relativeRateBody).transform(vehicle.inertia()).add(wheelsBody);
    double fullest = 0;
    for (int unit = 0; unit < wheelAxes.count(); unit++) {
      double share = wheelAxes.share(wheelHealth.latest().usable, unit, excessBody);
      fullest = Math.max(fullest, Math.abs(share) / vehicle.wheels().maxMomentum());
    }
    load.set(fullest);

    boolean wasDumping = isDumping;
    isDumping = steered && !isUpset && fullest > dumpThreshold.get() * (wasDumping ? DUMP_END : 1);
    dumpBody.zero();
    if (isDumping) {
      double excess = excessBody.norm();
      double gain =
          Math.min(
              DUMP_TORQUE_SHARE * vehicle.maxTorque() / excess, 1 / (LEAST_DUMP_CYCLES * period));
      dumpBody.addScaled(-gain, excessBody);
      if (!wasDumping) {
        dumping.raise(excess);
      }
    }
  }

  private boolean wheelsCope() {
    int usable = wheelHealth.latest().usable;
    for (int unit = 0; unit < wheelAxes.count(); unit++) {
      double speed = Math.abs(wheels.latest().momenta[unit]);
      if ((usable & (1 << unit)) != 0 && speed > FULL_LOAD * vehicle.wheels().maxMomentum()) {
        return false;
      }
    }
    return wheelAxes.spans(usable);
  }

  /** Whether the stray torque of this much thrust could be more than the wheels can give. */
  private boolean thrustsHard(BodyDemand asked) {
    ThrusterSpec thrusters = vehicle.thrusters();
    double lever = (thrusters.scaleSigma() + thrusters.alignmentSigma()) * span;
    double force = asked.accelerationBody.norm() * vehicle.mass();
    return asked.steering == Demand.Steering.HOLD && force * lever > vehicle.maxTorque();
  }

  private double momentumOf(Vec3 rateBody) {
    return scratch.set(rateBody).transform(vehicle.inertia()).norm();
  }
}
