package dev.skein.gnc.guidance.transfer;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.Slot;
import org.jspecify.annotations.Nullable;

/** Flies a state forward, under a thrust profile or none, and keeps its path. */
final class PathIntegrator {
  final Path path = new Path();

  /** The state reached, with its free acceleration. */
  final Slot state = new Slot();

  private final Ephemeris ephemeris;
  private final Propagator propagator;
  private final Vec3 before = new Vec3();
  private final Vec3 after = new Vec3();
  private @Nullable ThrustProfile profile;
  private int cell;
  private double time;
  private double end;
  private double spacing;

  PathIntegrator(Ephemeris ephemeris) {
    this.ephemeris = ephemeris;
    propagator = new Propagator(ephemeris);
  }

  void begin(Slot first, double from, double until, @Nullable ThrustProfile thrust) {
    profile = thrust;
    time = from;
    end = until;
    int spare = Path.CAPACITY - 3;
    cell = -1;
    if (thrust != null) {
      spare -= thrust.chooseKnots(ephemeris.piece(from), Path.CAPACITY / 2);
      cell = thrust.start(0) > from ? -1 : 0;
    }
    spacing = Math.max(1, (ephemeris.pieces(until) - ephemeris.pieces(from)) / spare);
    propagator.thrust.zero();
    propagator.start(Propagator.copy(first, state), time);
    path.count = 0;
    enterCell(true);
  }

  /** Takes a few steps, and returns true once at the end. */
  boolean step() {
    for (int i = 0; i < Ephemeris.STEPS && time < end; i++) {
      double edge = profile == null || cell == profile.cells() - 1 ? end : profile.start(cell + 1);
      time = propagator.prepare(time, edge);
      propagator.advance(state);
      boolean due = time == end || ephemeris.pieces(time) - ephemeris.pieces(path.end()) >= spacing;
      if (profile != null && time == edge && time < end) {
        due |= profile.needsKnot(++cell);
      }
      enterCell(due);
    }
    return time >= end;
  }

  private void enterCell(boolean withKnot) {
    before.set(state.accelerationLvlh).add(propagator.thrust);
    if (profile != null) {
      propagator.thrust.set(profile.acceleration(cell));
    }
    if (withKnot) {
      after.set(state.accelerationLvlh).add(propagator.thrust);
      path.add(time, state.positionLvlh, state.velocityLvlh, before, after);
    }
  }
}
