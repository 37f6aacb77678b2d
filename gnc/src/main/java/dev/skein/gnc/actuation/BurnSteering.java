package dev.skein.gnc.actuation;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.AttitudeRequest;
import dev.skein.gnc.signal.Demand;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.sensors.allocation.ThrustAllocator;
import dev.skein.sensors.thruster.ThrusterHealth;
import dev.skein.sensors.vehicle.VehicleSpec;

/**
 * For a craft that cannot push in every direction. It holds a law's thrust back, turns the craft's
 * strongest direction onto it, burns when aligned, and hands the attitude back.
 */
@Internal
public final class BurnSteering extends Component {
  /** In rad. A burn runs only while it is aimed better than this. */
  private static final double ALIGNED = Math.toRadians(1);

  /** In s. No turn is made for less thrust than this, or than a least pulse. */
  private static final double SHORTEST_BURN = 1e-3;

  public final Input<Demand> demand = input("demand", Demand::new);
  public final Input<BodyDemand> unsteered = input("unsteered", BodyDemand::new);
  public final Input<AttitudeEstimate> attitude = input("attitude", AttitudeEstimate::new);
  public final Input<FormationFrame> frame = input("frame", FormationFrame::new);
  public final Input<ThrusterHealth> health = input("health", ThrusterHealth::new);
  public final Output<AttitudeRequest> request = output("request", AttitudeRequest::new);
  public final Output<BodyDemand> steered = output("steered", BodyDemand::new);

  private final Event turning = info("burn-turn", "Turning for a burn of {0} m/s");
  private final Event done = info("burn-done", "Burned {0} m/s");

  private final VehicleSpec vehicle;
  private final ThrustAllocator allocator;
  private final Vec3 axisBody = new Vec3();
  private final Vec3 owedLvlh = new Vec3();
  private final Vec3 aimLvlh = new Vec3();
  private final Vec3 aimEci = new Vec3();
  private final Vec3 scratch = new Vec3();
  private int excluded;
  private double acceleration;
  private boolean active;
  private double burned;

  public BurnSteering(VehicleSpec vehicle) {
    this.vehicle = vehicle;
    allocator = vehicle.thrusters().allocator();
    chooseAxis();
  }

  /** How long half a turn takes, with its settling, in s. */
  public static double longestTurn(VehicleSpec vehicle, CycleRate rate) {
    return new AttitudeHold(vehicle, rate.equivalentPeriod()).slewSeconds(Math.PI, ALIGNED);
  }

  @Override
  protected void step(Cycle cycle) {
    BodyDemand result = steered.write();
    result.set(unsteered.latest());
    result.accelerationBody.zero();
    result.deltaVBody.zero();
    if (health.latest().excluded != excluded) {
      excluded = health.latest().excluded;
      chooseAxis();
    }
    if (!result.translating || acceleration == 0) {
      owedLvlh.zero();
      active = false;
      return;
    }
    Demand asked = demand.latest();
    owedLvlh.add(asked.impulseLvlh).addScaled(cycle.period(), asked.accelerationLvlh);
    double least = acceleration * Math.max(SHORTEST_BURN, vehicle.thrusters().leastPulse());
    boolean fired = asked.impulseLvlh.maxAbs() > 0;
    // Steady thrust is saved up for the next impulse, or the craft would never stop turning.
    if (!active && fired && owedLvlh.norm() > least) {
      active = true;
      burned = 0;
      turning.raise(owedLvlh.norm());
    }
    if (active) {
      // An aim that followed the steady thrust as it mounts might never be caught up with.
      if (fired) {
        aimLvlh.set(owedLvlh);
      }
      steer(cycle.period(), result);
    }
  }

  private void steer(double period, BodyDemand result) {
    double left = aimLvlh.maxAbs() > 0 ? owedLvlh.dot(aimLvlh.normalize()) : 0;
    if (left <= 0) {
      active = false;
      return;
    }
    FormationFrame lvlh = frame.latest();
    aimEci.set(aimLvlh).rotate(lvlh.lvlhToEci);
    request
        .write()
        .align(axisBody, aimEci)
        .turning(scratch.set(lvlh.rateLvlh).rotate(lvlh.lvlhToEci));
    if (scratch.set(axisBody).rotate(attitude.latest().bodyToEci).distance(aimEci) < ALIGNED) {
      double part = Math.min(left, acceleration * period);
      // Exactly along the axis, as the allocator gives nothing in a direction that it lacks.
      result.accelerationBody.addScaled(part / period, axisBody);
      owedLvlh.addScaled(-part, aimLvlh);
      burned += part;
      if (part == left) {
        active = false;
        done.raise(burned);
      }
    }
  }

  private void chooseAxis() {
    double wheelTorque = ThrustAllocator.WHEEL_SHARE * vehicle.maxTorque();
    acceleration = allocator.strongest(excluded, wheelTorque, axisBody) / vehicle.mass();
  }
}
