package dev.skein.hil.failure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Finds the pairs that collide or come inside the keep-out, at a cycle or between two. It looks at
 * the pairs only when the craft have moved far enough for the nearest of them to matter.
 */
final class Proximity {
  /** In metres: more than the rounding of a position about the Earth. */
  private static final double ROUNDING = 1e-6;

  /** A pair's first entry into one limit. */
  static final class Breach {
    final FailureKind kind;
    final int one;
    final int other;

    /** If so, the pair began within the limit, and has come back into it. */
    final boolean startedInside;

    boolean clear;
    double time = Double.NaN;

    /** Of the centres, from {@link #time} on. */
    double closest = Double.POSITIVE_INFINITY;

    Breach(FailureKind kind, int one, int other, boolean startedInside) {
      this.kind = kind;
      this.one = one;
      this.other = other;
      this.startedInside = startedInside;
      clear = !startedInside;
    }
  }

  private final Sweep[] bodies;
  private final double keepOut;
  private final double reach;
  private final Breach[][] collisions;
  private final Breach[][] entries;
  private final List<Breach> found = new ArrayList<>();

  /** No pair is nearer to {@link #reach} than this. */
  private double leeway;

  /** The bodies stand at their starts, and are read afresh at each {@link #update}. */
  Proximity(Sweep[] bodies, Optional<Double> keepOutRadius) {
    this.bodies = bodies;
    keepOut = keepOutRadius.map(radius -> radius - ROUNDING).orElse(0.0);
    reach = Math.max(keepOut, 2 * Arrays.stream(bodies).mapToDouble(Sweep::radius).max().orElse(0));
    collisions = new Breach[bodies.length][bodies.length];
    entries = new Breach[bodies.length][bodies.length];
    for (int a = 0; a < bodies.length; a++) {
      for (int b = 0; b < a; b++) {
        CloseApproach start = new CloseApproach(bodies[a], bodies[b]);
        collisions[a][b] = new Breach(FailureKind.COLLISION, a, b, start.gap(1) < ROUNDING);
        entries[a][b] = new Breach(FailureKind.KEEP_OUT, a, b, start.distance(1) < keepOut);
      }
    }
  }

  /** In the order found. The list grows at each {@link #update}. */
  List<Breach> breaches() {
    return found;
  }

  /** Searches the cycle that the bodies have just swept, between two times. */
  void update(double from, double to) {
    double travel = 0;
    for (Sweep body : bodies) {
      travel = Math.max(travel, body.travel());
    }
    // From its start, a body strays by at most twice its travel.
    if (leeway > 4 * travel) {
      leeway -= 2 * travel;
      return;
    }
    double nearestSquare = Double.POSITIVE_INFINITY;
    for (int a = 0; a < bodies.length; a++) {
      for (int b = 0; b < a; b++) {
        double square = bodies[a].end().squaredDistance(bodies[b].end());
        double near = reach + bodies[a].travel() + bodies[b].travel();
        nearestSquare = Math.min(nearestSquare, square);
        if (square <= near * near) {
          search(a, b, from, to);
        }
      }
    }
    leeway = Math.sqrt(nearestSquare) - reach;
  }

  private void search(int a, int b, double from, double to) {
    CloseApproach passage = new CloseApproach(bodies[a], bodies[b]);
    follow(entries[a][b], passage, from, to);
    follow(collisions[a][b], passage, from, to);
  }

  private void follow(Breach breach, CloseApproach passage, double from, double to) {
    boolean boxes = breach.kind == FailureKind.COLLISION;
    if (!breach.clear) {
      // Turning alone can part two boxes and bring them together again.
      breach.clear =
          passage.distance(1)
              > (boxes ? bodies[breach.one].radius() + bodies[breach.other].radius() : keepOut);
      return;
    }
    if (Double.isNaN(breach.time)) {
      breach.time = from + (to - from) * (boxes ? passage.contact() : passage.entry(keepOut));
      if (Double.isNaN(breach.time)) {
        return;
      }
      found.add(breach);
    }
    breach.closest = Math.min(breach.closest, passage.closest());
  }
}
