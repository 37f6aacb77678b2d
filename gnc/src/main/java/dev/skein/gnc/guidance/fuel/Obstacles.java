package dev.skein.gnc.guidance.fuel;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;

/** The other craft, as a plan must go round them. No method allocates. */
@Internal
public interface Obstacles {
  Obstacles NONE = new Obstacles() {};

  default int count() {
    return 0;
  }

  /** Writes where one will be, in the formation frame; false if it need not be avoided then. */
  default boolean position(int other, double time, Vec3 result) {
    return false;
  }

  /** The distance to plan for, from one that is passed at this speed. */
  default double distance(double relativeSpeed) {
    return 0;
  }

  /** For how long a coast from any point of a plan must miss those that cannot dodge. */
  default double passiveSeconds() {
    return 0;
  }

  /** The distance by which such a coast is planned to miss, so long after it began. */
  default double passiveDistance(double seconds) {
    return 0;
  }

  default boolean cannotDodge(int other) {
    return false;
  }

  /** Counts the times that this craft's plan has been found in the way of one that it yields to. */
  default int conflicts() {
    return 0;
  }
}
