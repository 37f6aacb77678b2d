package dev.skein.gnc.safety;

import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.dynamics.ClohessyWiltshire;
import dev.skein.sensors.crosslink.Neighbours;
import java.util.stream.Stream;

/**
 * Decides when this craft must keep to the coast that others expect of it. Two craft that cannot
 * hear each other each take the other to coast, and could collide if both steered. So when the
 * formation is split, the larger part steers and the smaller part coasts. A craft that cannot tell
 * where it is among the others coasts too.
 */
final class LostContact {
  /** A craft within this share of the radius of its target has arrived, and stays there. */
  private static final double ARRIVED = 0.25;

  /** Two craft may stray this many radii from their ways, between them. */
  private static final double REACH = 4;

  /** The doubt that is kept of a craft which steers round this one, as a share of the radius. */
  private static final double YIELDED_DOUBT = 0.5;

  /** A craft whose dead reckoning may be off by this share of the radius has lost its place. */
  private static final double LOST_DOUBT = 0.5;

  private final Craft craft;
  private final double radius;
  private final ClohessyWiltshire motion = new ClohessyWiltshire();
  private final Track sent = new Track();

  /** For each craft, the last report sent while that one was heard. */
  private final Track[] told;

  private final boolean[] keeping;
  private long firstCycle = -1;

  LostContact(Craft craft, double radius) {
    this.craft = craft;
    this.radius = radius;
    told = Stream.generate(Track::new).limit(craft.formation().size()).toArray(Track[]::new);
    keeping = new boolean[told.length];
  }

  void noteSent(Track own) {
    sent.set(own);
  }

  void noteHeard(int other) {
    told[other].set(sent);
  }

  /** Marks the encounters with craft that expect this one to coast. */
  void update(Traffic traffic, Neighbours radio, boolean translating, Encounter[] pairs) {
    long cycle = traffic.own().cycle;
    firstCycle = firstCycle < 0 ? cycle : firstCycle;
    // A craft that has never been heard is waited for as long as a silent one is remembered.
    boolean waiting = craft.rate().time(cycle - firstCycle) < Traffic.FORGET_SECONDS;
    boolean outnumbered = isOutnumbered(radio, waiting, pairs);
    int unseen = translating ? unseen(traffic, waiting, outnumbered, pairs) : -1;
    // With more than one link and all of them silent, the fault is here, and the others steer on.
    boolean alone = outnumbered && craft.degree() > 1 && radio.allSilent();
    for (int other = 0; other < pairs.length; other++) {
      Encounter pair = pairs[other];
      boolean lost = pair.known && !pair.current && steers(other) && told[other].cycle >= 0;
      keeping[other] =
          lost
              && outnumbered
              && traffic.isLocated()
              && (keeping[other] || mayMeet(traffic, other, pair));
      pair.expectsCoast = keeping[other];
      if (pair.expectsCoast) {
        findStray(told[other], traffic.own(), pair);
        // The other keeps two radii from this coast, which a wide dodge would throw away.
        pair.doubt = Math.min(pair.doubt, YIELDED_DOUBT * radius);
      }
      if (lost && alone && !pair.measured && !saidUnable(traffic.track(other))) {
        // It has long left the coast that is all this craft knows of it.
        pair.known = false;
      }
      unseen = keeping[other] ? -1 : unseen;
    }
    if (unseen >= 0) {
      // There is no reported coast to keep to, so any coast will do.
      pairs[unseen].expectsCoast = true;
      pairs[unseen].strayLvlh.zero();
      pairs[unseen].strayRateLvlh.zero();
    }
  }

  /** A craft that this one would be steering blind of; -1 if there is none. */
  private int unseen(Traffic traffic, boolean waiting, boolean outnumbered, Encounter[] pairs) {
    Track own = traffic.own();
    boolean placeless =
        traffic.isLocated()
            ? traffic.reckonedDoubt() > LOST_DOUBT * radius && wayLeft(own) > ARRIVED * radius
            : waiting;
    for (int other = 0; other < pairs.length; other++) {
      Encounter pair = pairs[other];
      boolean stranger = steers(other) && !(pair.known && (pair.current || told[other].cycle >= 0));
      boolean blind =
          placeless
              ? !pair.known || (steers(other) && !pair.measured)
              : waiting && outnumbered && stranger;
      if (other != craft.self() && blind) {
        return other;
      }
    }
    return -1;
  }

  /** Of two equal parts, the one with the first craft steers. */
  private boolean isOutnumbered(Neighbours radio, boolean waiting, Encounter[] pairs) {
    boolean withFirst = craft.self() == 0 || (steers(0) && pairs[0].known && pairs[0].current);
    int lead = 0;
    for (int other = 1; other < pairs.length; other++) {
      boolean heard = other == craft.self() || (pairs[other].known && pairs[other].current);
      lead += heard ? 1 : pairs[other].known || waiting ? -1 : 0;
      // The free flyer sends no reports, so it is counted with any craft that is linked to it.
      if (heard && !steers(0) && craft.formation().links().linked(other, 0)) {
        withFirst |= other != craft.self() || !radio.silent[craft.neighbourIndex(0)];
      }
    }
    return withFirst ? lead + 1 < 0 : lead - 1 <= 0;
  }

  private boolean mayMeet(Traffic traffic, int other, Encounter pair) {
    double way = Math.max(wayLeft(traffic.own()), wayLeft(told[other]));
    double othersWay =
        Math.max(wayLeft(traffic.track(other)), pair.positionLvlh.distance(pair.slotLvlh));
    return way > ARRIVED * radius && pair.positionLvlh.norm() < way + othersWay + REACH * radius;
  }

  private void findStray(Track report, Track own, Encounter pair) {
    motion
        .over(pair.meanMotion, craft.rate().time(own.cycle - report.cycle))
        .drift(
            pair.strayLvlh.set(report.positionLvlh), pair.strayRateLvlh.set(report.velocityLvlh));
    pair.strayLvlh.negate().add(own.positionLvlh);
    pair.strayRateLvlh.negate().add(own.velocityLvlh).add(pair.pendingLvlh);
  }

  private boolean saidUnable(Track report) {
    return !report.dodges && report.cycle >= craft.configuration().control().startCycle();
  }

  private boolean steers(int member) {
    return !craft.formation().member(member).freeFlying();
  }

  private static double wayLeft(Track track) {
    return track.positionLvlh.distance(track.targetLvlh);
  }
}
