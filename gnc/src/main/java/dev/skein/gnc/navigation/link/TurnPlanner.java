package dev.skein.gnc.navigation.link;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.AttitudeRequest;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.sensors.formation.LinkGraph;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Rolls a host about the line of sight of one unfixed link at a time.
 *
 * <p>Such a roll leaves the line of sight where it was in body axes, so the link keeps its antennas
 * and its multipath. It may hand the craft's other links over, so neighbours start their turns in
 * different windows of time, which each finds from the graph alone.
 *
 * <p>A request is not always flown: a burn outranks it, the law may give no torque, and actuators
 * fail. The attitude estimate shows all of these alike, as a turn that stands still or goes astray.
 */
final class TurnPlanner {
  /** What becomes of a turn that is worth an event. */
  enum Report {
    STARTED,
    /** The craft did not follow it, which says nothing against the turn itself. */
    INTERRUPTED,
    FAILED
  }

  @FunctionalInterface
  interface Listener {
    /** The link is an index into the ends. */
    void report(Report report, int link);
  }

  // In rad. A turn usually ends well short of its angle, as soon as the link is fixed.
  private static final double ANGLE = Math.PI / 3;
  private static final double ARRIVED = 0.02;
  private static final double LEAST_PROGRESS = 0.01;
  private static final double ASTRAY = 0.1;

  // In seconds.
  private static final double WINDOW = 60;
  private static final double OPENING = 10;
  private static final double LEAST_PATIENCE = 40;

  /** The wait after a turn that fixed nothing. It doubles with each further one. */
  private static final double FIRST_WAIT = 60;

  private static final int MOST_DOUBLINGS = 8;
  private static final int NONE = -1;

  private final LinkEnd[] ends;
  private final Listener listener;

  /** How long a turn may make no progress, in seconds. */
  private final double patience;

  private final int window;
  private final int windows;
  private final int[] failures;
  private final boolean[] wasInterrupted;
  private final double[] notBefore;
  private final Quat targetToLvlh = new Quat();
  private final Quat targetToEci = new Quat();
  private final Quat turn = new Quat();
  private final Vec3 scratch = new Vec3();
  private int link = NONE;
  private double deadline;
  private double restUntil;

  /** The angle that was left when the turn last made progress, and the time of that. */
  private double progressAngle;

  private double progressTime;

  TurnPlanner(Craft craft, LinkEnd[] ends, Listener listener) {
    this.ends = ends;
    this.listener = listener;
    // A few times what the wheels need to make the least progress from rest.
    double acceleration = craft.vehicle().maxTorque() / craft.vehicle().inertia().trace();
    patience = Math.max(LEAST_PATIENCE, 3 * Math.sqrt(LEAST_PROGRESS / acceleration));
    int[] colours = colours(craft.formation().links());
    window = colours[craft.self()];
    windows = Arrays.stream(colours).max().orElse(0) + 1;
    failures = new int[ends.length];
    wasInterrupted = new boolean[ends.length];
    notBefore = new double[ends.length];
  }

  /** Gives each craft the least number that no earlier neighbour has. */
  private static int[] colours(LinkGraph graph) {
    int[] colours = new int[graph.size()];
    for (int craft = 0; craft < colours.length; craft++) {
      BitSet taken = new BitSet();
      for (int other : graph.neighbours(craft)) {
        if (other < craft) {
          taken.set(colours[other]);
        }
      }
      colours[craft] = taken.nextClearBit(0);
    }
    return colours;
  }

  /** Call once a cycle. It writes the attitude that it wants, or releases the request. */
  void step(
      long now, double time, AttitudeEstimate own, FormationFrame frame, AttitudeRequest request) {
    request.release();
    boolean oriented = own.valid && frame.valid;
    if (link == NONE && oriented && isOpen(time)) {
      begin(now, time, own, frame);
    }
    if (link == NONE) {
      return;
    }
    if (!oriented) {
      interrupt(time);
    } else if (!ends[link].needsTurn(now)) {
      failures[link] = 0;
      finish(time);
    } else if (!isFollowed(time, own, frame)) {
      interrupt(time);
    } else if (time > deadline) {
      fail(time);
    } else {
      request.hold(targetToEci).turning(scratch.set(frame.rateLvlh).rotate(frame.lvlhToEci));
    }
  }

  /** Brings the target up to date, and says whether the craft is at it or on its way there. */
  private boolean isFollowed(double time, AttitudeEstimate own, FormationFrame frame) {
    targetToEci.setProduct(frame.lvlhToEci, targetToLvlh);
    double left = turn.setRelative(targetToEci, own.bodyToEci).toRotationVector(scratch).norm();
    if (left < ARRIVED) {
      // The guest's last halves are still on their way.
      deadline = Math.min(deadline, time + OPENING);
    }
    if (left < progressAngle - LEAST_PROGRESS) {
      progressAngle = left;
      progressTime = time;
    }
    return left < progressAngle + ASTRAY && time < progressTime + patience;
  }

  private boolean isOpen(double time) {
    double intoWindow = time % (windows * WINDOW) - window * WINDOW;
    return time >= restUntil && intoWindow >= 0 && intoWindow < OPENING;
  }

  private void begin(long now, double time, AttitudeEstimate own, FormationFrame frame) {
    for (int i = 0; i < ends.length; i++) {
      if (ends[i].needsTurn(now)
          && time >= notBefore[i]
          && (link == NONE || failures[i] < failures[link])) {
        link = i;
      }
    }
    if (link != NONE) {
      // What spoilt one turn, such as a blinded star tracker, may not lie the other way.
      double angle = failures[link] % 2 == 0 ? ANGLE : -ANGLE;
      turn.setRotationVector(
          scratch.set(ends[link].estimate.positionLvlh).normalize().scale(angle));
      targetToLvlh.setProduct(turn, targetToLvlh.setRelative(frame.lvlhToEci, own.bodyToEci));
      // However slow the craft is, the turn goes on while it makes progress.
      deadline = Double.POSITIVE_INFINITY;
      progressAngle = ANGLE;
      progressTime = time;
      listener.report(Report.STARTED, link);
    }
  }

  /** The same turn is tried once more, at no cost in waiting, before it counts as failed. */
  private void interrupt(double time) {
    int interrupted = link;
    listener.report(Report.INTERRUPTED, link);
    if (wasInterrupted[link]) {
      fail(time);
    } else {
      finish(time);
      wasInterrupted[interrupted] = true;
    }
  }

  private void fail(double time) {
    notBefore[link] = time + FIRST_WAIT * (1 << Math.min(MOST_DOUBLINGS, failures[link]++));
    listener.report(Report.FAILED, link);
    finish(time);
  }

  private void finish(double time) {
    wasInterrupted[link] = false;
    link = NONE;
    restUntil = time + WINDOW;
  }
}
