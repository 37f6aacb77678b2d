package dev.skein.gnc.navigation.link;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.AttitudeRequest;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.sensors.formation.LinkGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * Rolls a host about the line of sight of one unfixed link at a time.
 *
 * <p>Such a roll leaves the line of sight where it was in body axes, so the link keeps its antennas
 * and its multipath. It may hand the craft's other links over, so neighbours start their turns in
 * different windows of time, which each finds from the graph alone.
 */
final class TurnPlanner {
  // In rad. A turn usually ends well short of its angle, as soon as the link is fixed.
  private static final double ANGLE = Math.PI / 3;
  private static final double ARRIVED = 0.02;

  // In seconds.
  private static final double WINDOW = 60;
  private static final double OPENING = 10;
  private static final double LONGEST_TURN = 300;

  /** The wait after a turn that fixed nothing. It doubles with each further one. */
  private static final double FIRST_WAIT = 60;

  private static final int MOST_DOUBLINGS = 8;
  private static final int NONE = -1;

  private final LinkEnd[] ends;
  private final IntConsumer started;
  private final IntConsumer failed;
  private final int window;
  private final int windows;
  private final int[] failures;
  private final double[] notBefore;
  private final Quat targetToLvlh = new Quat();
  private final Quat targetToEci = new Quat();
  private final Quat turn = new Quat();
  private final Vec3 scratch = new Vec3();
  private int link = NONE;
  private double deadline;
  private double restUntil;

  /** The two listeners are given an index into the ends. */
  TurnPlanner(LinkGraph graph, int self, LinkEnd[] ends, IntConsumer started, IntConsumer failed) {
    this.ends = ends;
    this.started = started;
    this.failed = failed;
    int[] colours = colours(graph);
    window = colours[self];
    windows = Arrays.stream(colours).max().orElse(0) + 1;
    failures = new int[ends.length];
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
    if (!own.valid || !frame.valid) {
      return;
    }
    if (link == NONE && isOpen(time)) {
      begin(now, time, own, frame);
    }
    if (link == NONE) {
      return;
    }
    targetToEci.setProduct(frame.lvlhToEci, targetToLvlh);
    if (turn.setRelative(targetToEci, own.bodyToEci).toRotationVector(scratch).norm() < ARRIVED) {
      // The guest's last halves are still on their way.
      deadline = Math.min(deadline, time + OPENING);
    }
    if (!ends[link].needsTurn(now)) {
      failures[link] = 0;
      finish(time);
    } else if (time > deadline) {
      notBefore[link] = time + FIRST_WAIT * (1 << Math.min(MOST_DOUBLINGS, failures[link]++));
      failed.accept(link);
      finish(time);
    } else {
      request.hold(targetToEci).turning(scratch.set(frame.rateLvlh).rotate(frame.lvlhToEci));
    }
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
      deadline = time + LONGEST_TURN;
      started.accept(link);
    }
  }

  private void finish(double time) {
    link = NONE;
    restUntil = time + WINDOW;
  }
}
