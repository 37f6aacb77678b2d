package dev.skein.gnc.guidance.transfer;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.guidance.fuel.Approach;
import dev.skein.gnc.signal.Slot;

/**
 * Compares this craft's path with each intent that it has not yet seen. Of two craft that would
 * meet, one that is moving yields to one that is not, and else the later in the list yields.
 */
final class ConflictWatch {
  /** Of the radius. It is inside what a plan keeps, so that a new plan ends the conflict. */
  private static final double TOO_NEAR = 1.06;

  /** A pair that is near at the start or the end is in conflict only if it gets much nearer. */
  private static final double NEARER = 0.9;

  private static final int SAMPLES_A_CYCLE = 64;

  private final int self;
  private final PlannedSlots intents;
  private final Neighbourhood others;
  private final long[] seen;
  private final Approach approach = new Approach();
  private final Slot own = new Slot();
  private final Vec3 offset = new Vec3();
  private int other;
  private int sample = -1;
  private double start;
  private double spacing;
  private double limit;

  ConflictWatch(int self, PlannedSlots intents, Neighbourhood others) {
    this.self = self;
    this.intents = intents;
    this.others = others;
    seen = new long[others.count()];
  }

  /** For a new path of this craft's. One that went round nobody is not compared with them again. */
  void restart(boolean compareAll) {
    for (int craft = 0; craft < seen.length; craft++) {
      seen[craft] = compareAll ? Intent.NEVER : intents.latest(craft).issued;
    }
    sample = -1;
  }

  /** Searches a little further, and returns the craft to yield to, or -1. */
  int step(double now) {
    Intent intent = intents.latest(self);
    if (intent.kind.drifts() || !intent.isOnPath(now) || (sample < 0 && !takeNext(now))) {
      return -1;
    }
    for (int i = 0; i < SAMPLES_A_CYCLE && sample <= Approach.SAMPLES; i++, sample++) {
      double time = start + sample * spacing;
      if (!relate(time)) {
        approach.restart();
      } else if (approach.next(offset) && approach.distance < limit && yields(time)) {
        sample = -1;
        return other;
      }
    }
    if (sample > Approach.SAMPLES) {
      sample = -1;
    }
    return -1;
  }

  private boolean takeNext(double now) {
    for (int i = 0; i < seen.length; i++) {
      other = (other + 1) % seen.length;
      long issued = intents.latest(other).issued;
      if (other != self && !intents.isFreeFlyer(other) && issued != seen[other]) {
        seen[other] = issued;
        Path path = intents.latest(self).path;
        start = Math.max(now, path.start());
        spacing = (path.end() - start) / Approach.SAMPLES;
        double ends = Math.min(distance(start), distance(path.end()));
        limit = Math.min(TOO_NEAR * others.radius(), NEARER * ends);
        approach.restart();
        sample = 0;
        return true;
      }
    }
    return false;
  }

  private boolean yields(double time) {
    Intent intent = intents.inForce(other, time);
    return other < self || intent.kind.drifts() || !intent.isOnPath(time);
  }

  private double distance(double time) {
    return relate(time) ? offset.norm() : Double.POSITIVE_INFINITY;
  }

  private boolean relate(double time) {
    intents.latest(self).path.at(time, own);
    boolean known = others.position(other, time, offset);
    offset.subtract(own.positionLvlh);
    return known;
  }
}
