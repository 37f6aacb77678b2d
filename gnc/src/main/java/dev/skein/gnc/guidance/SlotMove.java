package dev.skein.gnc.guidance;

import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.formation.RelativeOrbit;

/** One craft's slot as last given, in the slots' axes. */
final class SlotMove {
  static final long NEVER = -1;

  /** Of the command. A slot that was never moved drifts from time 0. */
  long cycle = NEVER;

  final Vec3 position = new Vec3();
  boolean drifts;
  final Vec3 velocity = new Vec3();

  /** Of the Clohessy-Wiltshire equations; 0 gives a straight line. */
  double meanMotion;

  boolean orbits;
  final double[] elements = new double[RelativeOrbit.SIZE];

  SlotMove fix(long movedCycle, Vec3 place) {
    cycle = movedCycle;
    position.set(place);
    drifts = false;
    orbits = false;
    velocity.zero();
    meanMotion = 0;
    return this;
  }

  void drift(Vec3 startVelocity, double orbitRate) {
    drifts = true;
    velocity.set(startVelocity);
    meanMotion = orbitRate;
  }

  void orbit(double[] relativeElements) {
    orbits = true;
    System.arraycopy(relativeElements, 0, elements, 0, elements.length);
  }

  void set(SlotMove other) {
    fix(other.cycle, other.position);
    if (other.drifts) {
      drift(other.velocity, other.meanMotion);
    }
  }
}
