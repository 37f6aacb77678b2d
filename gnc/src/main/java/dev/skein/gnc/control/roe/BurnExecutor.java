package dev.skein.gnc.control.roe;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.signal.Demand;

/**
 * Fires the queue's burns, each at full thrust and centred on its time. A burn goes out as an equal
 * impulse in each cycle, so that it keeps its direction in the formation frame, ends in no sliver
 * below the least pulse, and can be stopped at once.
 */
final class BurnExecutor {
  /** Plans leave the rest of the thrust for catching up. */
  static final double PLANNED_SHARE = 0.9;

  private static final double LEAST_RATE_SHARE = 0.1;

  /** A burn of fewer cycles than this says little of how fast thrust comes. */
  private static final int TELLING_CYCLES = 10;

  final BurnQueue queue;
  private final Propulsion propulsion;
  private final double period;
  private final double delay;
  private final Vec3 direction = new Vec3();
  private final Vec3 scratch = new Vec3();
  private double scale = 1;
  private double longestWait;

  /** The share of the data sheet's thrust that there is to command; less once units are shut. */
  private double rateShare = 1;

  private boolean burning;
  private double wanted;
  private double rate;
  private double deadline;
  private double lastActivity;
  private boolean allSent;
  private int thrustCycles;

  // In m/s by the data sheet: asked of the thrusters, and commanded of them in turn.
  private double sent;
  private double fired;

  BurnExecutor(Propulsion propulsion, CycleRate cycleRate, int capacity) {
    this.propulsion = propulsion;
    queue = new BurnQueue(capacity);
    period = cycleRate.period();
    delay = cycleRate.delay();
  }

  /** Takes the thrust's scale as learned, and the orbit's period. */
  void calibrate(double thrustScale, double orbitSeconds) {
    scale = thrustScale;
    longestWait = Math.min(propulsion.turn(), orbitSeconds / 4);
  }

  /** What it can count on in any direction, in m/s2. */
  double acceleration() {
    return propulsion.acceleration() * rateShare * scale;
  }

  double duration(double deltaV) {
    return deltaV / acceleration();
  }

  /** How long before its start a burn must be known, in s. */
  double notice() {
    return delay + period + (propulsion.turns() ? propulsion.turn() : 0);
  }

  /** The nearest delta-v that the least pulse allows. */
  double rounded(double deltaV) {
    // A little over, as the body's axes are never quite the frame's.
    double least = 1.05 * scale * propulsion.leastImpulse();
    return Math.abs(deltaV) < least / 2
        ? 0
        : Math.copySign(Math.max(Math.abs(deltaV), least), deltaV);
  }

  boolean isBurning() {
    return burning;
  }

  /** The size of the last burn begun, in m/s. */
  double wanted() {
    return wanted;
  }

  /** How much of it has been given. */
  double delivered() {
    return scale * fired;
  }

  /** What is left of the burn under way, in m/s. */
  double unfired() {
    return burning ? Math.max(0, wanted - delivered()) : 0;
  }

  /** Whether more of it is missing than least pulses explain. */
  boolean isShort() {
    return sent - fired > 3 * propulsion.leastImpulse() + 0.02 * sent;
  }

  /** When the burn under way and the first so many of the queue will be over. */
  double busyUntil(double now, int queued) {
    double end = now + duration(unfired());
    for (int i = 0; i < queued; i++) {
      double half = duration(queue.deltaV(i).norm()) / 2;
      end = Math.max(end + 2 * half, queue.time(i) + half);
    }
    return end;
  }

  /** Adds to a coast what is left of the burn under way, and the first so many of the queue. */
  Coast addBurns(double now, int queued, Coast coast) {
    if (burning) {
      double left = unfired();
      coast.addBurn(now + duration(left) / 2, duration(left), scratch.set(direction).scale(left));
    }
    for (int i = 0; i < queued; i++) {
      coast.addBurn(queue.time(i), duration(queue.deltaV(i).norm()), queue.deltaV(i));
    }
    return coast;
  }

  void cancel() {
    burning = false;
    queue.keep(0);
  }

  /** Notes the thrust that is about to act, and returns true if the burn is over. */
  boolean watch(double now, Vec3 thrustLvlh) {
    if (!burning) {
      return false;
    }
    double along = thrustLvlh.dot(direction);
    fired += along * period;
    if (along > 1e-3 * rate) {
      lastActivity = now;
      thrustCycles++;
    }
    double quiet = now - lastActivity - delay - period / 2;
    if (now < deadline && !(allSent && quiet > (isShort() ? longestWait : 0))) {
      return false;
    }
    if (thrustCycles >= TELLING_CYCLES) {
      boolean lagged = fired < PLANNED_SHARE * PLANNED_SHARE * rate * period * thrustCycles;
      double change = lagged ? fired / (rate * period * thrustCycles) : 1 / PLANNED_SHARE;
      rateShare = Math.max(LEAST_RATE_SHARE, Math.min(1, rateShare * change));
    }
    burning = false;
    return true;
  }

  /**
   * Fills in one cycle's thrust, and returns true if it began a burn. Only the first so many of the
   * queue may begin.
   */
  boolean fire(double now, int released, Quat bodyToLvlh, Demand result) {
    result.comingBurnLvlh.zero();
    boolean begins = !burning && released > 0 && approach(now, bodyToLvlh, result);
    if (burning) {
      result.comingBurnLvlh.set(direction).scale(wanted);
      if (!allSent) {
        double left = Math.max(0, wanted / scale - sent);
        double cycles = Math.max(1, Math.ceil(left / (rate * period)));
        result.impulseLvlh.set(direction).scale(left / cycles);
        sent += left / cycles;
        allSent = cycles == 1;
        lastActivity = now;
      }
    }
    result.translating = result.comingBurnLvlh.maxAbs() > 0;
    return begins;
  }

  private boolean approach(double now, Quat bodyToLvlh, Demand result) {
    Vec3 next = queue.deltaV(0);
    double size = next.norm();
    double fastest = propulsion.acceleration() * rateShare;
    if (propulsion.perAxis() && size > 0) {
      fastest *= size / scratch.set(next).rotateBack(bodyToLvlh).maxAbs();
    }
    double seconds = size / (scale * fastest);
    double wait = queue.time(0) - seconds / 2 - now - delay - period / 2;
    if (wait > 0) {
      if (wait < longestWait) {
        result.comingBurnLvlh.set(next);
      }
      return false;
    }
    direction.set(next).normalize();
    queue.removeFirst();
    burning = true;
    wanted = size;
    rate = fastest;
    deadline = now + 2 * longestWait + 4 * (seconds + delay + period);
    allSent = false;
    thrustCycles = 0;
    sent = 0;
    fired = 0;
    return true;
  }
}
