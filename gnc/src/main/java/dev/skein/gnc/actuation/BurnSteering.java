package dev.skein.gnc.actuation;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.gnc.control.Law;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.AttitudeRequest;
import dev.skein.gnc.signal.Demand;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.sensors.allocation.ThrustAllocator;
import dev.skein.sensors.thruster.CommandedThrust;
import dev.skein.sensors.thruster.ThrusterHealth;
import dev.skein.sensors.vehicle.Thruster;
import dev.skein.sensors.vehicle.VehicleSpec;

/**
 * For a craft that cannot push in every direction, as built or after a failure. It holds a law's
 * impulses back, turns the craft's strongest direction onto them, burns when aligned, and hands the
 * attitude back.
 */
@Internal
public final class BurnSteering extends Component {
  /** In rad. A burn runs only while it is aimed better than this. */
  private static final double ALIGNED = Math.toRadians(1);

  /** In s. No turn is made for less thrust than this, or than a least pulse. */
  private static final double SHORTEST_BURN = 1e-3;

  /**
   * The share of a burn that may go missing unremarked, as the mass is not quite the data sheet's.
   */
  private static final double SLACK = 0.02;

  public final Input<Demand> demand = input("demand", Demand::new);
  public final Input<BodyDemand> unsteered = input("unsteered", BodyDemand::new);
  public final Input<AttitudeEstimate> attitude = input("attitude", AttitudeEstimate::new);
  public final Input<FormationFrame> frame = input("frame", FormationFrame::new);
  public final Input<ThrusterHealth> health = input("health", ThrusterHealth::new);
  public final Input<CommandedThrust> thrust = input("thrust", CommandedThrust::new);
  public final Output<AttitudeRequest> request = output("request", AttitudeRequest::new);
  public final Output<BodyDemand> steered = output("steered", BodyDemand::new);

  private final Event turning = info("burn-turn", "Turning for a burn of {0} m/s");
  private final Event done = info("burn-done", "Burned {0} m/s");
  private final Event dropped =
      warning("burn-dropped", "The thrusters cannot give {0} m/s of a burn");

  private final VehicleSpec vehicle;
  private final ThrustAllocator allocator;
  private final boolean builtToTurn;
  private final Vec3 axisBody = new Vec3();
  private final Vec3 owedLvlh = new Vec3();
  private final Vec3 aimLvlh = new Vec3();
  private final Vec3 aimEci = new Vec3();
  private final Vec3 scratch = new Vec3();
  private int excluded;
  private boolean mustTurn;
  private double acceleration;
  private boolean active;

  // Of the burn not yet reported, in m/s: asked of the thrusters, and fired by them.
  private double asked;
  private double fired;
  private long lastAsked;

  public BurnSteering(VehicleSpec vehicle) {
    this.vehicle = vehicle;
    allocator = vehicle.thrusters().allocator();
    builtToTurn = vehicle.turnsToBurn();
    chooseAxis();
  }

  /** How long half a turn takes, with its settling, in s. */
  public static double longestTurn(VehicleSpec vehicle, CycleRate rate) {
    return new AttitudeHold(vehicle, rate.equivalentPeriod()).slewSeconds(Math.PI, ALIGNED);
  }

  /**
   * Whether a law leaves a craft the time to turn for each burn. One that plans its own burns says
   * that each is coming; any other must run seldom enough.
   */
  public static boolean hasTimeToTurn(
      Law law, LawSettings settings, VehicleSpec vehicle, CycleRate rate) {
    return law.firesImpulses()
        && (law.plansMoves() || rate.time(settings.period()) >= 2 * longestTurn(vehicle, rate));
  }

  @Override
  protected void step(Cycle cycle) {
    BodyDemand result = steered.write();
    result.set(unsteered.latest());
    if (asked > 0) {
      fired += thrust.latest().deltaVBody.dot(axisBody);
    }
    // A unit that is only under suspicion may be back before a turn is over.
    if (health.latest().excluded != excluded && (mustTurn || health.latest().doubtedForce == 0)) {
      excluded = health.latest().excluded;
      chooseAxis();
    }
    if (mustTurn) {
      hold(cycle, demand.latest(), result);
    } else {
      drop();
    }
    if (!active && cycle.number() - lastAsked >= cycle.rate().delayCycles()) {
      report();
    }
  }

  private void hold(Cycle cycle, Demand wanted, BodyDemand result) {
    result.deltaVBody.zero();
    owedLvlh.add(wanted.impulseLvlh);
    // Steady thrust is saved up for the next impulse, or the craft would never stop turning. After
    // a failure it goes to the units that are left, as it may be the guard's, which cannot wait.
    if (builtToTurn) {
      result.accelerationBody.zero();
      owedLvlh.addScaled(cycle.period(), wanted.accelerationLvlh);
    }
    boolean fires = wanted.impulseLvlh.maxAbs() > 0;
    boolean announced = wanted.comingBurnLvlh.maxAbs() > 0;
    if (!result.translating) {
      drop();
    } else if (acceleration == 0) {
      if (active || fires) {
        dropped.raise(announced ? wanted.comingBurnLvlh.norm() - fired : owedLvlh.norm());
      }
      drop();
    } else if (announced) {
      expect(cycle, wanted.comingBurnLvlh);
    } else if (fires && (active || owedLvlh.norm() > leastBurn())) {
      if (!active) {
        turning.raise(owedLvlh.norm());
      }
      active = true;
      // An aim that followed the steady thrust as it mounts might never be caught up with.
      aimLvlh.set(owedLvlh);
    }
    // Thrust in any other attitude, as a spot check's would be, could not be taken back.
    result.translating &= !builtToTurn;
    if (active) {
      active = steer(cycle, result) || announced;
    }
  }

  /** Aims for a burn that the law gives in parts, or has yet to give. */
  private void expect(Cycle cycle, Vec3 burnLvlh) {
    if (!active || scratch.set(burnLvlh).normalize().distance(aimLvlh) > ALIGNED) {
      if (cycle.number() - lastAsked >= cycle.rate().delayCycles()) {
        report();
      }
      turning.raise(burnLvlh.norm());
    }
    active = true;
    aimLvlh.set(burnLvlh);
  }

  /** Returns whether any of the burn is left. */
  private boolean steer(Cycle cycle, BodyDemand result) {
    double left = owedLvlh.dot(aimLvlh.normalize());
    // What rounding leaves of one part must not count as thrust still to come.
    left = left > 1e-12 ? left : 0;
    if (left <= 0 && demand.latest().comingBurnLvlh.maxAbs() == 0) {
      return false;
    }
    FormationFrame lvlh = frame.latest();
    aimEci.set(aimLvlh).rotate(lvlh.lvlhToEci);
    request
        .write()
        .align(axisBody, aimEci)
        .turning(scratch.set(lvlh.rateLvlh).rotate(lvlh.lvlhToEci));
    double off = scratch.set(axisBody).rotate(attitude.latest().bodyToEci).distance(aimEci);
    if (off >= ALIGNED || left <= 0) {
      return true;
    }
    result.translating = true;
    double part;
    if (health.latest().paused) {
      // A burn is at full thrust, so what a pause took from it could never be made up.
      part = builtToTurn ? testPulseAlongAxis() : 0;
    } else {
      part = Math.min(left, acceleration * cycle.period());
      // Exactly along the axis, as the allocator gives nothing in a direction that it lacks.
      result.accelerationBody.addScaled(part / cycle.period(), axisBody);
    }
    owedLvlh.addScaled(-part, aimLvlh);
    asked += part;
    lastAsked = cycle.number();
    return part < left;
  }

  /** What a test pulse that starts in this cycle adds to the burn, in m/s. */
  private double testPulseAlongAxis() {
    ThrusterHealth units = health.latest();
    if (units.tested == 0) {
      return 0;
    }
    Thruster unit = vehicle.thrusters().units().get(Integer.numberOfTrailingZeros(units.tested));
    return unit.thrust() * unit.direction().dot(axisBody) * units.testPulse / vehicle.mass();
  }

  private void drop() {
    owedLvlh.zero();
    active = false;
  }

  /** Call it once the last thrust that was asked for has been seen. */
  private void report() {
    if (asked > 0) {
      done.raise(fired);
      if (asked - fired > SLACK * asked + 2 * leastBurn()) {
        dropped.raise(asked - fired);
      }
    }
    asked = 0;
    fired = 0;
  }

  private double leastBurn() {
    return acceleration * Math.max(SHORTEST_BURN, vehicle.thrusters().leastPulse());
  }

  private void chooseAxis() {
    double wheelTorque = ThrustAllocator.WHEEL_SHARE * vehicle.maxTorque();
    mustTurn = builtToTurn || (excluded != 0 && !allocator.pushesEveryWay(excluded, wheelTorque));
    if (mustTurn) {
      acceleration = allocator.strongest(excluded, wheelTorque, axisBody) / vehicle.mass();
    }
  }
}
