package dev.skein.gnc.safety;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.dynamics.ClohessyWiltshire;
import dev.skein.gnc.signal.LinkEstimate;
import dev.skein.gnc.signal.LinkEstimates;
import dev.skein.gnc.signal.OwnState;
import dev.skein.gnc.signal.Slot;
import dev.skein.gnc.signal.Slots;
import java.util.Arrays;
import java.util.stream.Stream;

/** The latest that one craft knows of every craft's state, and the encounters that follow. */
final class Traffic {
  private static final double SIGMAS = 3;

  /** After this long, in seconds, a drifted state is no guide to where a craft is. */
  static final double FORGET_SECONDS = 900;

  /** Dead reckoning goes wrong by about this acceleration, in m/s2. */
  private static final double DEAD_RECKONING_ERROR = 1e-4;

  private static final int REPORTS_MISSED = 10;

  private final Craft craft;
  private final double thrustError;
  private final long[] currentFor;
  private final boolean freeFlyerIsOrigin;
  private final Track[] tracks;
  private final long[] heardCycle;
  private final Track own;
  private final ClohessyWiltshire motion = new ClohessyWiltshire();
  private final Vec3 ownPositionLvlh = new Vec3();
  private final Vec3 ownVelocityLvlh = new Vec3();
  private final Vec3 lastThrustLvlh = new Vec3();
  private final Vec3 pendingLvlh = new Vec3();
  private final Slot slot = new Slot();
  private long navigatedCycle = -1;
  private double navigatedDoubt;
  private double navigatedVelocityDoubt;
  private long measuredCycle = -1;
  private double reckonedVelocityDoubt;
  private double reckonedDoubt;

  Traffic(Craft craft, GuardTiming timing) {
    this.craft = craft;
    thrustError =
        craft.vehicle().thrusters().scaleSigma() + craft.vehicle().thrusters().alignmentSigma();
    // Each hop is another chance to lose a report.
    currentFor =
        Arrays.stream(craft.formation().links().hopsFrom(craft.self()))
            .mapToLong(hops -> (REPORTS_MISSED + hops - 1L) * timing.reportPeriod())
            .toArray();
    tracks = Stream.generate(Track::new).limit(craft.formation().size()).toArray(Track[]::new);
    heardCycle = new long[tracks.length];
    own = tracks[craft.self()];
    own.craft = craft.self();
    freeFlyerIsOrigin =
        craft.formation().hasFreeFlyer()
            && (craft.configuration().inOrbit() || craft.formation().usesAff());
  }

  Track own() {
    return own;
  }

  Track track(int member) {
    return tracks[member];
  }

  /** A free flyer that is the origin need not: everyone knows where it is, even if it is silent. */
  boolean mustReport() {
    return isLocated() && !(freeFlyerIsOrigin && craft.self() == 0);
  }

  /** Keeps a report if it is news, and says whether it was. */
  boolean hear(Track report, long cycle) {
    if (report.craft >= tracks.length
        || report.craft == craft.self()
        || report.cycle <= tracks[report.craft].cycle) {
      return false;
    }
    tracks[report.craft].set(report);
    heardCycle[report.craft] = cycle;
    return true;
  }

  /** Follows navigation, and carries on by dead reckoning without it. */
  void locate(long cycle, OwnState state, LinkEstimates links, double meanMotion) {
    CycleRate rate = craft.rate();
    reckonDoubt(rate.time(cycle - own.cycle), state, links);
    if (freeFlyerIsOrigin) {
      tracks[0].cycle = cycle;
      heardCycle[0] = cycle;
    }
    if (state.valid) {
      own.positionLvlh.set(state.positionLvlh);
      own.velocityLvlh.set(state.velocityLvlh);
      navigatedCycle = cycle;
      navigatedDoubt = SIGMAS * state.positionSigma;
      navigatedVelocityDoubt = SIGMAS * state.velocitySigma;
    } else {
      // Thrust lasts one cycle, also when later ones were skipped.
      motion
          .over(meanMotion, rate.period())
          .drift(own.positionLvlh, own.velocityLvlh, lastThrustLvlh);
      motion
          .over(meanMotion, rate.time(cycle - own.cycle - 1))
          .drift(own.positionLvlh, own.velocityLvlh);
    }
    double blind = rate.time(cycle - navigatedCycle);
    own.cycle = cycle;
    own.doubt = navigatedDoubt + DEAD_RECKONING_ERROR * blind * blind / 2;
    own.doubt += reckonedDoubt();
    lastThrustLvlh.set(state.thrustLvlh);
    pendingLvlh.set(state.laterDeltaVLvlh);
    motion
        .over(meanMotion, rate.period())
        .drift(
            ownPositionLvlh.set(own.positionLvlh),
            ownVelocityLvlh.set(own.velocityLvlh),
            lastThrustLvlh);
  }

  /** How far dead reckoning may have gone astray, in m; 0 while navigation is valid. */
  double reckonedDoubt() {
    return navigatedCycle == own.cycle ? 0 : reckonedDoubt;
  }

  /** The error of velocity at the last measurement, and that of each burn since, add up. */
  private void reckonDoubt(double seconds, OwnState state, LinkEstimates links) {
    if (state.valid && state.measuredCycle != measuredCycle) {
      measuredCycle = state.measuredCycle;
      double sigma = state.velocitySigma;
      for (int i = 0; i < links.size(); i++) {
        sigma = Math.max(sigma, links.get(i).valid ? links.get(i).velocitySigma : 0);
      }
      reckonedVelocityDoubt = SIGMAS * sigma;
      reckonedDoubt = 0;
    } else {
      reckonedVelocityDoubt += thrustError * lastThrustLvlh.norm() * craft.rate().period();
      reckonedDoubt += reckonedVelocityDoubt * seconds;
    }
  }

  /** Relates this craft to another: by their reports, or by their link if that is the fresher. */
  void meet(int other, LinkEstimates links, Slots slots, double meanMotion, Encounter result) {
    Track track = tracks[other];
    int index = craft.neighbourIndex(other);
    boolean tracked = isLocated() && track.cycle >= 0 && age(track.cycle) < FORGET_SECONDS;
    boolean current = tracked && own.cycle - heardCycle[other] <= currentFor[other];
    boolean linked = index >= 0 && links.get(index).valid;
    result.known = other != craft.self() && (tracked || linked);
    if (!result.known) {
      return;
    }
    result.measured = linked && (!tracked || prefersLink(links.get(index), track, current));
    if (result.measured) {
      byLink(other, links.get(index), meanMotion, result);
    } else {
      byTrack(track, meanMotion, result);
      result.velocityDoubt = velocityDoubt(links, linked ? index : -1);
    }
    result.pendingLvlh.set(pendingLvlh);
    result.meanMotion = meanMotion;
    result.current = current;
    motion.acceleration(result.positionLvlh, result.velocityLvlh, result.freeAccelerationLvlh);
    result.shared = current && track.dodges && authority(other) > 0;
    double time = craft.rate().time(own.cycle);
    result.slotVelocityLvlh.set(slots.at(craft.self(), time, slot).velocityLvlh);
    result.slotLvlh.set(slot.positionLvlh);
    result.slotVelocityLvlh.subtract(slots.at(other, time, slot).velocityLvlh);
    result.slotLvlh.subtract(slot.positionLvlh);
    result.goalLvlh.setDifference(
        own.targetLvlh, track.cycle >= 0 ? track.targetLvlh : slot.positionLvlh);
  }

  /** Reports know each craft's own thrust since the last measurement, which a link does not. */
  private boolean prefersLink(LinkEstimate link, Track track, boolean current) {
    return current
        ? SIGMAS * link.positionSigma
                + unseen(track.craft, link.epochCycle)
                + unseen(craft.self(), link.epochCycle)
            < (own.doubt + track.doubt) / 2
        : link.epochCycle > track.cycle;
  }

  private void byTrack(Track track, double meanMotion, Encounter result) {
    motion
        .over(meanMotion, age(track.cycle))
        .drift(
            result.positionLvlh.set(track.positionLvlh),
            result.velocityLvlh.set(track.velocityLvlh));
    result.positionLvlh.negate().add(ownPositionLvlh);
    result.velocityLvlh.negate().add(ownVelocityLvlh);
    result.age = age(track.cycle);
    // While its reports keep coming, a craft's guard keeps it to its own share of the room, however
    // long they take. Only a silence leaves its thrust in doubt.
    result.doubt = own.doubt + track.doubt + unseen(track.craft, heardCycle[track.craft] - 1);
  }

  /** Reports do not give it, so it is judged by the pair's link, or else by this craft's best. */
  private double velocityDoubt(LinkEstimates links, int index) {
    double sigma = Double.POSITIVE_INFINITY;
    for (int i = 0; i < links.size(); i++) {
      if (links.get(i).valid && (index < 0 || i == index)) {
        sigma = Math.min(sigma, links.get(i).velocitySigma);
      }
    }
    double blind = craft.rate().time(own.cycle - navigatedCycle);
    return Math.max(
        blind > 0 ? reckonedVelocityDoubt + DEAD_RECKONING_ERROR * blind : navigatedVelocityDoubt,
        Double.isFinite(sigma) ? SIGMAS * sigma : 0);
  }

  private void byLink(int other, LinkEstimate link, double meanMotion, Encounter result) {
    double age = age(link.epochCycle);
    motion
        .over(meanMotion, age)
        .drift(
            result.positionLvlh.set(link.positionLvlh).negate(),
            result.velocityLvlh.set(link.velocityLvlh).negate());
    result.age = age;
    result.velocityDoubt = SIGMAS * link.velocitySigma;
    result.doubt =
        SIGMAS * (link.positionSigma + age * link.velocitySigma)
            + unseen(other, link.epochCycle)
            + unseen(craft.self(), link.epochCycle);
  }

  /** How far a craft's thrust can have moved it since a cycle. */
  private double unseen(int member, long since) {
    return authority(member) * age(since) * age(since) / 2;
  }

  /** Seconds from a cycle to the next one. */
  private double age(long cycle) {
    return craft.rate().time(own.cycle + 1 - cycle);
  }

  private double authority(int member) {
    return GuardTiming.authority(craft.formation().member(member));
  }

  boolean isLocated() {
    return navigatedCycle >= 0 && age(navigatedCycle) < FORGET_SECONDS;
  }
}
