package dev.skein.gnc.guidance.transfer;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.Slot;

/** Moves states in the formation frame under the whole gravity model, with nothing linearised. */
final class Propagator {
  /** The acceleration by thrust, steady over a step. */
  final Vec3 thrust = new Vec3();

  private final Ephemeris ephemeris;
  private final FormationFrame[] frames = {
    new FormationFrame(), new FormationFrame(), new FormationFrame()
  };
  private final RungeKutta integrator = new RungeKutta();
  private final RungeKutta.Field field =
      (stage, position, velocity, result) ->
          frames[stage].freeAcceleration(position, velocity, result).add(thrust);
  private double seconds;

  Propagator(Ephemeris ephemeris) {
    this.ephemeris = ephemeris;
  }

  /** Makes ready one step from a time, which ends by another. Returns the time that it ends. */
  double prepare(double time, double latest) {
    double longest = ephemeris.piece(time) / Ephemeris.STEPS;
    double end = latest - time < 1.5 * longest ? latest : time + longest;
    seconds = end - time;
    for (int stage = 0; stage < frames.length; stage++) {
      ephemeris.frame(time + stage * seconds / 2, frames[stage]);
    }
    return end;
  }

  /** Takes that step, and leaves the state with the free acceleration at its end. */
  void advance(Slot state) {
    integrator.advance(field, state.positionLvlh, state.velocityLvlh, seconds);
    frames[2].freeAcceleration(state.positionLvlh, state.velocityLvlh, state.accelerationLvlh);
  }

  /** Gives a state its free acceleration at a time, as a step would have left it. */
  void start(Slot state, double time) {
    prepare(time, time);
    advance(state);
  }

  static Slot copy(Slot from, Slot to) {
    to.positionLvlh.set(from.positionLvlh);
    to.velocityLvlh.set(from.velocityLvlh);
    to.accelerationLvlh.set(from.accelerationLvlh);
    return to;
  }
}
