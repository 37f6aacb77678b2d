package dev.skein.gnc.actuation;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.thruster.ThrusterHealth;
import dev.skein.sensors.vehicle.Thruster;
import dev.skein.sensors.vehicle.ThrusterSpec;

/**
 * Traces a stray torque to a thruster, on any layout. The {@link Suspects} are shut, and each is
 * tried alone, the best fit first. The craft must be quiet enough for a trial's result to be sure.
 */
final class ThrusterInquiry {
  /** Where an inquiry stands. */
  enum Finding {
    PENDING,
    STUCK_OPEN,
    DEAD,
    /** The suspects that are left cannot be tried. */
    UNRESOLVED,
    TANK_EMPTY,
    NOTHING
  }

  private enum Trial {
    /** Does nothing, to measure the errors and whatever stray torque remains. */
    BASELINE,
    /** Opens a valve for a moment. A sound unit does not fire. */
    VALVE,
    /** Fires a unit alone. A sound unit gives the torque that is expected. */
    PULSE
  }

  /** So many more units must be silent before it is the tank that is blamed. */
  private static final int WITNESSES = 2;

  /** How long to wait for quiet before one trial, in s. */
  private static final double PATIENCE = 60;

  /** For how long in all one inquiry may keep the craft from pushing, in s. */
  private static final double LONGEST_PAUSE = 10;

  private final CycleRate rate;
  private final MomentumBalance balance;
  private final StrayTorqueWatch watch;
  private final Suspects suspects;

  /** A command shows in the balance from this many cycles after it, and once more after its end. */
  private final int latency;

  private final Vec3[] torques;
  private final Vec3 seenBody = new Vec3();
  private final Vec3 baselineBody = new Vec3();

  private int outOfUse;
  private int postponed;
  private int silent;
  private int culprits;
  private boolean flowing;
  private boolean paused;
  private double pauseLeft;
  private double waited;

  private int unit;
  private Trial trial = Trial.BASELINE;
  private int trialCycles;
  private int step;
  private double allowance;
  private double thrustAllowance;
  private double baselineError;
  private double pulse;

  ThrusterInquiry(
      ThrusterSpec spec, CycleRate rate, MomentumBalance balance, StrayTorqueWatch watch) {
    this.rate = rate;
    this.balance = balance;
    this.watch = watch;
    latency = rate.delayCycles() + 1;
    torques = spec.units().stream().map(Thruster::torque).toArray(Vec3[]::new);
    suspects = new Suspects(torques, balance.visibleUnits(), watch);
  }

  /** Starts on the alarm that the watch has just given. Units that are out of use are not tried. */
  void open(int unitsOutOfUse) {
    outOfUse = unitsOutOfUse;
    suspects.open(outOfUse);
    flowing = watch.sawPropellantFlow();
    silent = 0;
    postponed = 0;
    paused = false;
    pauseLeft = LONGEST_PAUSE;
    waited = 0;
    unit = suspects.best(balance.visibleUnits());
    listenAnew();
  }

  /** The unit that is tried first. */
  int firstSuspect() {
    return unit;
  }

  /** The one after it, or the same if it is alone. */
  int secondSuspect() {
    int second = suspects.best(suspects.left() & ~(1 << unit));
    return second < 0 ? unit : second;
  }

  /** The units that the finding is about, with a bit for each. */
  int culprits() {
    return culprits;
  }

  /** Adds this cycle's orders to a health that so far holds the standing exclusions. */
  void command(ThrusterHealth health) {
    boolean open = trial == Trial.PULSE || (trial == Trial.VALVE && step < trialCycles);
    int tried = open ? 1 << unit : 0;
    health.tested = trial == Trial.PULSE && step == 0 ? tried & ~health.excluded : 0;
    health.testPulse = pulse;
    health.excluded |= suspects.accused | silent | tried;
    health.shut |= suspects.accused & ~tried;
    // A silent unit may be the first sign of an empty tank, and then the witnesses must fire alone.
    health.paused = (paused || silent != 0) && pauseLeft > 0;
  }

  /** Takes in the next cycle's balance, which is not {@code sound} after a lost frame. */
  Finding observe(boolean sound, int unitsOutOfUse, boolean lowOnPropellant) {
    outOfUse = unitsOutOfUse;
    // Without power or a gyro nothing can be learnt, so that time counts against no unit.
    waited += sound ? rate.period() : 0;
    pauseLeft -= paused || silent != 0 ? rate.period() : 0;
    if (++step >= latency) {
      seenBody.add(balance.residualBody);
      allowance += sound ? balance.modelError() : Double.POSITIVE_INFINITY;
      thrustAllowance += balance.thrustError();
    }
    if (step < trialCycles + latency) {
      return Finding.PENDING;
    }
    if (Double.isInfinite(allowance)) {
      // A loss of power is noticed late, and may be why those units were silent.
      suspects.maybeDead |= silent;
      silent = 0;
      return begin(Trial.BASELINE);
    }
    suspects.dismiss(outOfUse);
    double error = allowance + balance.gyroNoise();
    Finding finding = trial == Trial.BASELINE ? takeBaseline(error) : judge(error);
    // With no other unit to bear witness, only the count can tell the two apart.
    return finding == Finding.DEAD && !flowing && lowOnPropellant ? Finding.TANK_EMPTY : finding;
  }

  private Finding takeBaseline(double error) {
    if (silent == 0
        && seenBody.norm() > error + watch.leastSeenImpulse()
        && suspects.widen(seenBody, outOfUse)) {
      return listenAnew();
    }
    baselineBody.set(seenBody);
    baselineError = error;
    return tryNext();
  }

  private Finding judge(double error) {
    // A unit that was taken out of use in its trial proves nothing.
    if ((outOfUse >> unit & 1) != 0) {
      return tryNext();
    }
    double along = seenBody.subtract(baselineBody).dot(torques[unit]) / torques[unit].norm();
    double stray = trial == Trial.VALVE ? along : -along;
    boolean guilty = stray > threshold(trial == Trial.VALVE ? rate.time(trialCycles) : pulse);
    if (guilty && stray <= error) {
      return waitForQuiet();
    }
    waited = 0;
    suspects.dismiss(1 << unit);
    if (guilty && trial == Trial.VALVE) {
      culprits = 1 << unit;
      return Finding.STUCK_OPEN;
    }
    flowing |= trial == Trial.PULSE && !guilty && (balance.provableUnits() >> unit & 1) != 0;
    silent |= guilty ? 1 << unit : 0;
    if (silent != 0 && (flowing || Integer.bitCount(silent) > WITNESSES)) {
      return verdict();
    }
    if (guilty) {
      suspects.callWitnesses(balance.provableUnits() & ~outOfUse & ~silent);
    }
    return tryNext();
  }

  /** One baseline serves for as long as it is quiet enough, and as long as each trial. */
  private Finding tryNext() {
    if (suspects.left() == 0) {
      return verdict();
    }
    int baselineCycles = trialCycles;
    chooseUnit();
    if (trialCycles != baselineCycles) {
      return begin(Trial.BASELINE);
    }
    if (baselineError > threshold(rate.time(trialCycles))) {
      return waitForQuiet();
    }
    // No longer than it takes to stand out from errors like the baseline's.
    double torque = torques[unit].norm();
    double enough = Math.max(balance.leastTestPulse(torque), 4 * baselineError / torque);
    pulse = Math.min(rate.time(trialCycles), enough);
    return begin((suspects.maybeStuck >> unit & 1) != 0 ? Trial.VALVE : Trial.PULSE);
  }

  private Finding waitForQuiet() {
    if (waited > PATIENCE) {
      // The craft must be left the means to fly. A leak that returns will point to the rest.
      int inUse = torques.length - Integer.bitCount(outOfUse);
      culprits = silent != 0 ? silent : suspects.likeliest((inUse + 1) / 2);
      return Finding.UNRESOLVED;
    }
    boolean pushMatters = thrustAllowance > allowance / 4;
    if (paused || !pushMatters) {
      // A stronger unit may stand out where this one does not.
      postponed |= 1 << unit;
    }
    paused |= pushMatters;
    chooseUnit();
    return begin(Trial.BASELINE);
  }

  private Finding verdict() {
    culprits = silent;
    if (silent == 0) {
      return Finding.NOTHING;
    }
    return flowing || Integer.bitCount(silent) == 1 ? Finding.DEAD : Finding.TANK_EMPTY;
  }

  private void chooseUnit() {
    postponed = (suspects.left() & ~postponed) == 0 ? 0 : postponed;
    unit = suspects.left() == 0 ? unit : suspects.best(suspects.left() & ~postponed);
    trialCycles = (int) rate.firstCycleFrom(balance.leastTestPulse(torques[unit].norm()));
  }

  /** Takes a baseline after valves have been shut. */
  private Finding listenAnew() {
    chooseUnit();
    begin(Trial.BASELINE);
    // One cycle more, for the last of a leak to pass through the balance.
    step = -1;
    return Finding.PENDING;
  }

  private Finding begin(Trial next) {
    trial = next;
    step = 0;
    seenBody.zero();
    allowance = 0;
    thrustAllowance = 0;
    return Finding.PENDING;
  }

  /** Half of what the unit on trial gives in a time. */
  private double threshold(double seconds) {
    return torques[unit].norm() * seconds / 2;
  }
}
