package dev.skein.gnc.actuation;

import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.thruster.ThrusterHealth;
import dev.skein.sensors.thruster.ThrusterLayout;
import dev.skein.sensors.vehicle.ThrusterSpec;

/**
 * An inquiry for the default cube. Four units could cause a torque: either of the twins that give
 * that torque may be stuck open, or either of their opponents may be dead. All four are set aside,
 * the twins are shut, and then each is tried alone.
 */
final class TwinInquiry implements Inquiry {

  private enum Trial {
    /** Does nothing, to measure whatever stray torque remains. */
    BASELINE,
    /** Opens a twin's valve for a moment. A sound unit does not fire. */
    VALVE,
    /** Fires an opponent against its twin. Sound units cancel. */
    PULSE
  }

  private static final int SUSPECTS = 4;

  private final double unitTorque;
  private final double leastTestPulse;
  private final int trialCycles;
  private final double valveSeconds;

  /** A command shows in the balance from this many cycles after it, and once more after its end. */
  private final int latency;

  private int firstTwin;
  private int suspect;
  private Trial trial = Trial.BASELINE;
  private int step;
  private double seen;
  private double allowance;
  private double baseline;
  private double pulse;

  TwinInquiry(ThrusterSpec spec, CycleRate rate, MomentumBalance balance) {
    unitTorque = spec.thrust() * ThrusterLayout.LEVER;
    leastTestPulse = balance.leastTestPulse(unitTorque);
    latency = rate.delayCycles() + 1;
    trialCycles = (int) Math.min(Integer.MAX_VALUE - latency, rate.firstCycleFrom(leastTestPulse));
    valveSeconds = rate.time(trialCycles);
  }

  @Override
  public void open(StrayTorqueWatch alarm) {
    firstTwin = alarm.suspect();
    suspect = 0;
    begin(Trial.BASELINE);
    // One cycle more, for the last of a leak to pass through the balance.
    step = -1;
  }

  @Override
  public int culprits() {
    return bit(unit());
  }

  /** The unit on trial. */
  private int unit() {
    int twin = suspect % 2 == 0 ? firstTwin : ThrusterLayout.twin(firstTwin);
    return suspect < 2 ? twin : ThrusterLayout.opponent(twin);
  }

  @Override
  public void command(ThrusterHealth health) {
    int standing = health.excluded;
    int twins = bit(firstTwin) | bit(ThrusterLayout.twin(firstTwin));
    int opponent = ThrusterLayout.opponent(firstTwin);
    int opened = 0;
    if (trial == Trial.VALVE && step < trialCycles) {
      opened = bit(unit());
    } else if (trial == Trial.PULSE) {
      opened = twins;
      int pair = bit(unit()) | bit(ThrusterLayout.opponent(unit()));
      health.tested = step == 0 ? pair & ~standing : 0;
      health.testPulse = pulse;
    }
    health.excluded |= twins | bit(opponent) | bit(ThrusterLayout.twin(opponent));
    health.shut |= twins & ~opened;
  }

  @Override
  public Finding observe(MomentumBalance balance, boolean sound, int outOfUse) {
    if (++step >= latency) {
      seen += balance.residualBody.dot(ThrusterLayout.torqueBody(firstTwin)) / ThrusterLayout.LEVER;
      allowance += sound ? balance.modelError() : Double.POSITIVE_INFINITY;
    }
    return step < trialCycles + latency ? Finding.PENDING : conclude(balance, outOfUse);
  }

  private Finding conclude(MomentumBalance balance, int outOfUse) {
    double threshold = unitTorque * (trial == Trial.PULSE ? pulse : valveSeconds) / 2;
    // The next pulse is no longer than it takes to stand out from errors like this trial's.
    pulse = Math.min(valveSeconds, Math.max(leastTestPulse, 4 * allowance / unitTorque));
    if (allowance + balance.gyroNoise() > threshold) {
      // The craft spins or thrusts too hard to tell. With the twins shut, it is safe to wait.
      begin(Trial.BASELINE);
      return Finding.PENDING;
    }
    if (trial == Trial.BASELINE) {
      baseline = seen;
    } else if (seen - baseline > threshold) {
      return trial == Trial.VALVE ? Finding.STUCK_OPEN : Finding.DEAD;
    } else {
      suspect++;
    }
    while (suspect < SUSPECTS && (outOfUse & bit(unit())) != 0) {
      suspect++;
    }
    begin(suspect < 2 ? Trial.VALVE : Trial.PULSE);
    return suspect < SUSPECTS ? Finding.PENDING : Finding.NOTHING;
  }

  private void begin(Trial next) {
    trial = next;
    step = 0;
    seen = 0;
    allowance = 0;
  }

  private static int bit(int unit) {
    return 1 << unit;
  }
}
