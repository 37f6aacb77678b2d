package dev.skein.gnc.actuation;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.Retained;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.sensors.driver.Isolation;
import dev.skein.sensors.thruster.CommandedThrust;
import dev.skein.sensors.thruster.ThrustDelay;
import dev.skein.sensors.thruster.ThrusterHealth;
import dev.skein.sensors.vehicle.Device;
import dev.skein.sensors.vehicle.ThrusterSpec;
import dev.skein.sensors.vehicle.VehicleSpec;
import dev.skein.sensors.wheel.WheelHealth;
import dev.skein.sensors.wheel.WheelReadings;

/** Says which thrusters may be used, and finds those that are stuck open or dead. */
@Internal
public final class ThrusterMonitor extends Component {
  /** An inquiry that cannot finish holds up the law for no longer than this, in s. */
  private static final double LONGEST_DOUBT = 30;

  public final Input<Isolation> isolation = input("isolation", Isolation::new);
  public final Input<AttitudeEstimate> attitude = input("attitude", AttitudeEstimate::new);
  public final Input<WheelReadings> wheels;
  public final Input<WheelHealth> wheelHealth = input("wheelHealth", WheelHealth::new);
  public final Input<CommandedThrust> thrust = input("thrust", CommandedThrust::new);
  public final Output<ThrusterHealth> health = output("health", ThrusterHealth::new);

  private final Channel usable = channel("usable", "", "Thrusters that allocation may use");
  private final Channel strayTorque = channel("strayTorque", "N m", "That no command accounts for");
  private final Event suspected =
      warning("thruster-suspect", "A stray torque; the first suspects are thrusters {0} and {1}");
  private final Event stuck =
      error("thruster-stuck-open", "Thruster {0} is stuck open; its valve stays shut");
  private final Event dead = error("thruster-dead", "Thruster {0} is dead; flying without it");
  private final Event cleared = info("thruster-cleared", "The suspected thrusters all work");

  private final Event unresolved =
      error(
          "thruster-set-aside", "Thruster {0} may be at fault, and cannot be tried; it stays shut");
  private final Event empty = error("tank-empty", "No thruster answers; the tank is empty");

  private final Retained failed = retainedNumber("failed", 0);

  private final double unitThrust;
  private final ThrustDelay thrustDelay = new ThrustDelay();
  private final Continuity continuity;
  private final MomentumBalance balance;
  private final StrayTorqueWatch watch;
  private final ThrusterInquiry inquiry;
  private final SpotCheck spotCheck;
  private final int all;
  private boolean dry;
  private int lastIsolated;
  private boolean inquiring;
  private double doubtEnds;
  private long trustedFrom;

  public ThrusterMonitor(VehicleSpec vehicle, CycleRate rate) {
    unitThrust = vehicle.thrusters().thrust();
    continuity = new Continuity(rate);
    balance = new MomentumBalance(vehicle, rate.period());
    wheels = input("wheels", () -> new WheelReadings(vehicle.wheels().count()));
    ThrusterSpec spec = vehicle.thrusters();
    all = -1 >>> (Integer.SIZE - spec.count());
    watch = new StrayTorqueWatch(spec, rate.period(), balance);
    inquiry = new ThrusterInquiry(spec, rate, balance, watch);
    spotCheck = new SpotCheck(spec, rate, watch);
  }

  @Override
  protected void step(Cycle cycle) {
    int isolated = isolation.latest().units(Device.THRUSTERS);
    // The ground takes a unit over by isolating it, and so can give it another chance.
    failed.set(condemned() & ~isolated);
    dry &= isolated == lastIsolated;
    lastIsolated = isolated;
    boolean unpowered = wheelHealth.latest().unpowered;
    boolean obeyed = !unpowered && !wheelHealth.latest().commandLost;
    boolean sound =
        continuity.advance(cycle.number(), obeyed && attitude.isFresh() && wheels.isFresh());
    CommandedThrust acted = thrustDelay.advance(cycle.number(), thrust.latest());
    balance.advance(attitude.latest(), wheels.latest(), acted);
    watch.noteFiring(acted);
    if (wheelHealth.latest().commandInDoubt) {
      // Pulses that a lost command held are missed in this cycle and, by the gyro's mean, the next.
      trustedFrom = cycle.number() + 2;
    }
    int outOfUse = condemned() | isolated;
    if (inquiring) {
      close(inquiry.observe(sound, outOfUse, acted.lowOnPropellant));
    } else if (!sound || dry) {
      watch.forget();
      spotCheck.cancel();
    } else if (watch.observe()) {
      spotCheck.cancel();
      if (cycle.number() >= trustedFrom) {
        suspect(cycle, outOfUse);
      }
    } else {
      spotCheck.advance(cycle.time(), acted, thrust.latest().mayPush, outOfUse);
    }

    ThrusterHealth result = health.write();
    result.excluded = dry ? all : condemned() | isolated;
    result.shut = result.excluded;
    result.unbalancedTorqueBody.set(thrust.latest().unbalancedTorqueBody);
    result.visible = balance.visibleUnits();
    result.provable = balance.provableUnits();
    result.leastSeenImpulse = watch.leastSeenImpulse();
    if (inquiring) {
      inquiry.command(result);
    } else {
      spotCheck.command(result);
    }
    result.doubtedForce = inquiring && (cycle.time() < doubtEnds || result.paused) ? unitThrust : 0;
    result.unpowered = unpowered;
    usable.set(Integer.bitCount(all & ~result.excluded));
    strayTorque.set(sound ? balance.residualBody.norm() / cycle.period() : 0);
  }

  private int condemned() {
    return (int) failed.get();
  }

  private void suspect(Cycle cycle, int outOfUse) {
    inquiring = true;
    doubtEnds = cycle.time() + LONGEST_DOUBT;
    inquiry.open(outOfUse);
    suspected.raise(inquiry.firstSuspect(), inquiry.secondSuspect());
  }

  private void close(ThrusterInquiry.Finding finding) {
    inquiring = finding == ThrusterInquiry.Finding.PENDING;
    switch (finding) {
      case PENDING -> {}
      case STUCK_OPEN -> condemn(stuck);
      case DEAD -> condemn(dead);
      case UNRESOLVED -> condemn(unresolved);
      case TANK_EMPTY -> {
        dry = true;
        empty.raise();
      }
      case NOTHING -> {
        watch.dismissAlarm();
        cleared.raise();
      }
    }
  }

  private void condemn(Event verdict) {
    failed.set(condemned() | inquiry.culprits());
    for (int rest = inquiry.culprits(); rest != 0; rest &= rest - 1) {
      verdict.raise(Integer.numberOfTrailingZeros(rest));
    }
  }
}
