package dev.skein.gnc.safety;

import dev.skein.fsw.math.Vec3;
import java.util.stream.Stream;

/** This craft less one other, at the next cycle, when a demand made now begins to act. */
final class Encounter {
  /** False if nothing is known of the other craft; always so for this craft itself. */
  boolean known;

  final Vec3 positionLvlh = new Vec3();
  final Vec3 velocityLvlh = new Vec3();

  /** What the orbit adds to the difference of the two craft's thrusts. */
  final Vec3 freeAccelerationLvlh = new Vec3();

  /** The position that the two are bound for. */
  final Vec3 goalLvlh = new Vec3();

  /** How far off the position may be, in m. */
  double doubt;

  /** Whether the other craft's guard can be counted on to do its half. */
  boolean shared;

  static Encounter[] forEach(int craft) {
    return Stream.generate(Encounter::new).limit(craft).toArray(Encounter[]::new);
  }
}
