package dev.skein.gnc.actuation;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.thruster.ThrusterHealth;
import dev.skein.sensors.vehicle.Thruster;
import dev.skein.sensors.vehicle.ThrusterSpec;

/**
 * An inquiry for any layout. A unit whose torque is like the stray one may be stuck open, and one
 * that has just fired the other way may be dead. All are shut, and each is tried alone, the best
 * fit first. Before each trial the craft must be quiet enough for its result to be sure.
 */
final class LayoutInquiry implements Inquiry {
  private enum Trial {
    /** Does nothing, to measure the errors and whatever stray torque remains. */
    BASELINE,
    /** Opens a valve for a moment. A sound unit does not fire. */
    VALVE,
    /** Fires a unit alone. A sound unit gives the torque that is expected. */
    PULSE
  }

  /** The cosine of the widest angle between a suspect's torque and the stray one. */
  private static final double LEAST_FIT = 0.5;

  /** So many more units must be silent before it is the tank that is blamed. */
  private static final int WITNESSES = 2;

  /** How long to wait for quiet before one trial, in s. */
  private static final double PATIENCE = 60;

  private final CycleRate rate;
  private final int latency;
  private final int visible;
  private final Vec3[] torques;
  private final double[] leastTests;
  private final double[] fits;
  private final Vec3 seenBody = new Vec3();
  private final Vec3 baselineBody = new Vec3();

  private int setAside;
  private int maybeStuck;
  private int maybeDead;
  private int silent;
  private int culprits;
  private boolean widened;
  private int unit;
  private Trial trial = Trial.BASELINE;
  private int trialCycles;
  private int step;
  private double allowance;
  private double pulse;
  private double waited;

  LayoutInquiry(ThrusterSpec spec, CycleRate rate, MomentumBalance balance) {
    this.rate = rate;
    latency = rate.delayCycles() + 1;
    visible = balance.visibleUnits();
    torques = spec.units().stream().map(Thruster::torque).toArray(Vec3[]::new);
    leastTests = new double[torques.length];
    for (int i = 0; i < torques.length; i++) {
      leastTests[i] = balance.leastTestPulse(torques[i].norm());
    }
    fits = new double[torques.length];
  }

  @Override
  public void open(StrayTorqueWatch alarm) {
    maybeStuck = 0;
    maybeDead = 0;
    for (int rest = visible; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      double fit = alarm.fit(i);
      maybeStuck |= fit > LEAST_FIT ? 1 << i : 0;
      maybeDead |= fit < -LEAST_FIT && alarm.hasJustFired(i) ? 1 << i : 0;
      fits[i] = Math.abs(fit);
    }
    setAside = maybeStuck | maybeDead;
    silent = 0;
    widened = false;
    culprits = setAside;
    unit = alarm.suspect();
    next();
    // One cycle more, for the last of a leak to pass through the balance.
    step = -1;
  }

  @Override
  public int culprits() {
    return culprits;
  }

  @Override
  public void command(ThrusterHealth health) {
    boolean open = trial == Trial.PULSE || (trial == Trial.VALVE && step < trialCycles);
    int tried = open ? 1 << unit : 0;
    health.tested = trial == Trial.PULSE && step == 0 ? tried & ~health.excluded : 0;
    health.testPulse = pulse;
    health.excluded |= setAside;
    health.shut |= setAside & ~tried;
  }

  @Override
  public Finding observe(MomentumBalance balance, boolean sound, int outOfUse) {
    // Without power or a gyro nothing can be learnt, so that time counts against no unit.
    waited += sound ? rate.period() : 0;
    if (++step >= latency) {
      seenBody.add(balance.residualBody);
      allowance += sound ? balance.modelError() : Double.POSITIVE_INFINITY;
    }
    if (step < trialCycles + latency) {
      return Finding.PENDING;
    }
    if (Double.isInfinite(allowance)) {
      return begin(Trial.BASELINE);
    }
    if (trial == Trial.BASELINE) {
      return prepare(allowance + balance.gyroNoise(), outOfUse);
    }
    // A unit that was taken out of use in its trial proves nothing.
    return judge((outOfUse >> unit & 1) == 0 && isGuilty(), outOfUse);
  }

  private Finding prepare(double error, int outOfUse) {
    if (!widened && seenBody.norm() > 2 * error + threshold(rate.time(trialCycles)) / 4) {
      // The leak goes on, so it is not among the suspects, or not alone.
      widened = true;
      maybeStuck = visible;
      setAside = visible;
      return next();
    }
    if (((maybeStuck | maybeDead) & ~outOfUse & 1 << unit) == 0) {
      return judge(false, outOfUse);
    }
    if (error > threshold(rate.time(trialCycles))) {
      culprits = silent != 0 ? silent : (maybeStuck | maybeDead) & ~outOfUse;
      return waited > PATIENCE ? Finding.UNRESOLVED : begin(Trial.BASELINE);
    }
    baselineBody.set(seenBody);
    // No longer than it takes to stand out from errors like the baseline's.
    double enough = Math.max(leastTests[unit], 4 * error / torques[unit].norm());
    pulse = Math.min(rate.time(trialCycles), enough);
    return begin((maybeStuck >> unit & 1) != 0 ? Trial.VALVE : Trial.PULSE);
  }

  private boolean isGuilty() {
    double along = seenBody.subtract(baselineBody).dot(torques[unit]) / torques[unit].norm();
    return trial == Trial.VALVE
        ? along > threshold(rate.time(trialCycles))
        : -along > threshold(pulse);
  }

  private Finding judge(boolean guilty, int outOfUse) {
    if (trial == Trial.VALVE && guilty) {
      culprits = 1 << unit;
      return Finding.STUCK_OPEN;
    }
    if (trial == Trial.PULSE && guilty) {
      // Others are tried as well, as an empty tank leaves every unit silent.
      silent |= 1 << unit;
      maybeStuck = 0;
      maybeDead = visible & ~silent;
    } else if (trial == Trial.PULSE && silent != 0 && (outOfUse >> unit & 1) == 0) {
      culprits = silent;
      return Finding.DEAD;
    } else if (trial == Trial.VALVE) {
      maybeStuck &= ~(1 << unit);
    } else {
      maybeDead &= ~(1 << unit);
    }
    maybeStuck &= ~outOfUse;
    maybeDead &= ~outOfUse;
    culprits = silent;
    int quiet = Integer.bitCount(silent);
    if (quiet <= WITNESSES && (maybeStuck | maybeDead) != 0) {
      return next();
    }
    return quiet == 0 ? Finding.NOTHING : quiet == 1 ? Finding.DEAD : Finding.TANK_EMPTY;
  }

  /** Turns to the suspect that fits best. */
  private Finding next() {
    double best = -1;
    for (int rest = maybeStuck | maybeDead; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      if (fits[i] > best) {
        best = fits[i];
        unit = i;
      }
    }
    trialCycles = (int) rate.firstCycleFrom(leastTests[unit]);
    waited = 0;
    return begin(Trial.BASELINE);
  }

  private Finding begin(Trial next) {
    trial = next;
    step = 0;
    seenBody.zero();
    allowance = 0;
    return Finding.PENDING;
  }

  /** Half of what the unit on trial gives in a time. */
  private double threshold(double seconds) {
    return torques[unit].norm() * seconds / 2;
  }
}
