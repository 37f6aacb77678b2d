package dev.skein.gnc.control.roe;

import dev.skein.fsw.component.Retained;
import dev.skein.fsw.math.Trig;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.elements.RelativeElements;
import java.util.function.Function;

/**
 * Holds the elements near the slot's with the cheapest separate burns (D'Amico 2010, chapter 2): a
 * normal one for the inclination vector, and two along track, half an orbit apart, for the
 * eccentricity vector. Their sum sets da, which steers dl at no further cost.
 *
 * <p>A burn is sized only when it is nearly due, so each makes up for the errors of the last.
 */
final class StationKeeping {
  // In tolerances: how far each vector is let drift to either side, and when it is due at the
  // latest.
  private static final double SWING = 0.4;
  private static final double DUE = 0.6;
  private static final double OVERDUE = 0.8;

  /** In tolerances too. The bound on dl is 3. */
  private static final double DL_DUE = 2;

  private static final double DL_OVERDUE = 2.5;

  /** In orbits: the farthest ahead that a correction aims. */
  private static final double LONGEST_CYCLE = 8;

  /** The second burn of a pair. It is retained, as dl runs away between the two. */
  record Pair(Retained secondAt, Retained aimAt, Retained aimDl) {
    static Pair of(Function<String, Retained> declare) {
      return new Pair(declare.apply("secondAt"), declare.apply("aimAt"), declare.apply("aimDl"));
    }
  }

  private final BurnExecutor burns;
  private final SlotOrbit slot;
  private final Pair pair;
  private final Coast coast = new Coast();
  private final RelativeElements error = new RelativeElements();
  private final RelativeElements perOrbit = new RelativeElements();
  private final Vec3 deltaV = new Vec3();
  private double nextPairFrom;
  private double nextNormalFrom;

  /** A pair begins as the last did if it can wait, so that each shifts dl the same way. */
  private boolean forwardFirst = true;

  /** Up to when drag has had burns of its own; 0 while the pairs make up for it. */
  private double counteredUntil;

  // Of the review in hand.
  private double tolerance;
  private double orbit;
  private double earliest;
  private double window;

  StationKeeping(BurnExecutor burns, SlotOrbit slot, Pair pair) {
    this.burns = burns;
    this.slot = slot;
    this.pair = pair;
  }

  void reset() {
    pair.secondAt.set(0);
    resume();
  }

  /** After a time out of control, in which the burns that were queued were dropped. */
  void resume() {
    nextPairFrom = 0;
    nextNormalFrom = 0;
    counteredUntil = 0;
  }

  /** Queues the burns that cannot wait for the next review, which is so many seconds away. */
  void review(double now, Coast estimate, double allowed, double interval) {
    tolerance = allowed;
    burns.addBurns(now, burns.queue.size(), coast.set(estimate));
    orbit = coast.period();
    earliest = now + burns.notice();
    window = 2 * interval;
    counterDrag();
    slot.driftPerOrbit(coast, now, perOrbit);
    if (pair.secondAt.get() > 0) {
      endPair();
    } else {
      beginPair();
    }
    correctInclination();
  }

  /**
   * A burn against drag moves the eccentricity vector as far as it does da. So drag that is too
   * strong for two burns an orbit gets smaller ones of its own, and the pairs plan without it.
   */
  private void counterDrag() {
    double rise = Math.abs(2 * coast.drag * orbit / coast.drift.meanMotion());
    if (rise < (counteredUntil > 0 ? SWING : OVERDUE) * tolerance) {
      counteredUntil = 0;
      return;
    }
    double shortest = Math.max(window, 2 * burns.notice());
    double span = Math.max(shortest, orbit * Math.min(0.25, SWING * tolerance / rise));
    if (counteredUntil == 0) {
      counteredUntil = earliest;
    }
    if (counteredUntil + span / 2 < earliest + window) {
      double time = Math.max(earliest, counteredUntil + span / 2);
      double until = time + span / 2;
      deltaV.set(0, feasible(-coast.dragImpulse(counteredUntil, until)), 0);
      queue(time, deltaV);
      counteredUntil = until;
    }
    coast.moveTo(counteredUntil);
    coast.drag = 0;
    coast.dragCos = 0;
    coast.dragSin = 0;
  }

  private void beginPair() {
    double cycle = cycle();
    double from = Math.max(earliest, nextPairFrom);
    // The e vector is put where it will drift through the slot's in the middle of the cycle.
    errorAt(from + orbit / 4 + cycle / 2);
    double angle = StrictMath.atan2(-error.dey, -error.dex);
    double half = seconds(error.eccentricity() / 4) / 2;
    double time = coast.nextPass(from + half, forwardFirst ? angle : angle + Math.PI, 2 * Math.PI);
    double sooner = coast.nextPass(from + half, angle, Math.PI);
    if (Math.abs(errorAt(sooner).dl) > DL_OVERDUE * tolerance) {
      time = from + half;
    } else if (Math.abs(errorAt(sooner + orbit).dl) > DL_DUE * tolerance
        || errorAt(time).eccentricity() > OVERDUE * tolerance) {
      time = sooner;
    } else if (errorAt(time + 0.75 * orbit).eccentricity() < SWING * tolerance) {
      return;
    }
    if (time - half > earliest + window) {
      return;
    }
    if (Math.abs(errorAt(time).dl) > DL_OVERDUE * tolerance) {
      cycle = orbit;
    }
    double latitude = coast.latitudeAt(time);
    errorAt(time + orbit / 4 + cycle / 2);
    double de = -error.dex * Trig.cos(latitude) - error.dey * Trig.sin(latitude);

    // dl is to end the cycle where the next pair's shift, and the drag's arc, centre it.
    forwardFirst = de >= 0;
    double shift = -Math.copySign(0.75 * Math.PI * perOrbit.eccentricity() * cycle / orbit, de);
    double aim = -shift / 2 * (1 - orbit / (2 * cycle)) - 3 * coast.drag * cycle * cycle / 16;
    aim = Math.max(-1.5 * tolerance, Math.min(1.5 * tolerance, aim));
    double slope = 1.5 * coast.drift.meanMotion();
    double excess = errorAt(time + cycle).dl - aim;
    double da = (excess / slope - de * orbit / 4) / (cycle - orbit / 4);
    // Even with no change of e, the first burn moves it and the second moves it back. Centre that.
    de -= da * orbit / (4 * cycle);
    da = (excess / slope - de * orbit / 4) / (cycle - orbit / 4);

    // Nor may the first burn carry dl out of bounds before the second.
    double bound = Math.max(DL_DUE * tolerance, Math.abs(errorAt(time).dl));
    double between = errorAt(time + orbit / 2).dl;
    double least = (between - bound) / (slope * orbit / 2);
    double most = (between + bound) / (slope * orbit / 2);
    alongTrack(time, Math.max(least, Math.min(most, (da + de) / 2)));
    pair.secondAt.set(time + orbit / 2);
    pair.aimAt.set(time + cycle);
    pair.aimDl.set(aim);
  }

  private void endPair() {
    double time = Math.max(earliest, pair.secondAt.get());
    double aimAt = Math.max(pair.aimAt.get(), time + orbit / 2);
    double excess = errorAt(aimAt).dl - pair.aimDl.get();
    double da = excess / (1.5 * coast.drift.meanMotion() * (aimAt - time));
    if (time - seconds(Math.abs(da) / 2) / 2 <= earliest + window) {
      alongTrack(time, da);
      pair.secondAt.set(0);
      nextPairFrom = time + orbit / 4;
    }
  }

  /** The time that a pair can be expected to last, in whole orbits. */
  private double cycle() {
    // What is not known of strong drag would spoil a long aim.
    double longest = counteredUntil > 0 ? 3 : LONGEST_CYCLE;
    double byDrift = 2 * SWING * tolerance / perOrbit.eccentricity();
    // Drag bends dl into an arc of depth 3 f t^2 / 8.
    double byDrag = Math.sqrt(8 * DL_DUE * tolerance / (3 * Math.abs(coast.drag))) / orbit;
    return orbit * Math.max(1, Math.floor(Math.min(longest, Math.min(byDrift + 0.5, byDrag))));
  }

  private void correctInclination() {
    double orbits = SWING * tolerance / perOrbit.inclination();
    double lead = orbit * Math.max(0.25, Math.min(LONGEST_CYCLE / 2, orbits));
    double from = Math.max(earliest, nextNormalFrom);
    errorAt(from + lead);
    double half = seconds(error.inclination()) / 2;
    double time = coast.nextPass(from + half, StrictMath.atan2(error.diy, error.dix), Math.PI);
    if (time - half > earliest + window
        || errorAt(time + orbit / 2).inclination() < DUE * tolerance) {
      return;
    }
    double latitude = coast.latitudeAt(time);
    errorAt(time + lead);
    double di = -error.dix * Trig.cos(latitude) - error.diy * Trig.sin(latitude);
    queue(time, deltaV.set(0, 0, feasible(coast.drift.meanMotion() * di)));
    nextNormalFrom = time + orbit / 4;
  }

  private void alongTrack(double time, double da) {
    queue(time, deltaV.set(0, feasible(coast.drift.meanMotion() * da / 2), 0));
  }

  /** A burn that is longer than a quarter of an orbit does less and less for its fuel. */
  private double feasible(double speed) {
    double most = burns.acceleration() * orbit / 4;
    return burns.rounded(Math.max(-most, Math.min(most, speed)));
  }

  /** Burns that would overlap, or leave no time to turn between them, become one. */
  private void queue(double time, Vec3 burn) {
    if (burn.maxAbs() == 0) {
      return;
    }
    coast.addBurn(time, burns.duration(burn.norm()), burn);
    BurnQueue queue = burns.queue;
    for (int i = 0; i < queue.size(); i++) {
      double apart = burns.duration(burn.norm() + queue.deltaV(i).norm()) / 2 + burns.notice();
      if (Math.abs(time - queue.time(i)) < apart) {
        queue.merge(i, time, burn);
        return;
      }
    }
    queue.add(time, burn);
  }

  /** How long a burn of n times so many metres lasts. */
  private double seconds(double metres) {
    return Math.min(orbit / 4, burns.duration(coast.drift.meanMotion() * metres));
  }

  private RelativeElements errorAt(double time) {
    return slot.error(coast, time, error);
  }
}
