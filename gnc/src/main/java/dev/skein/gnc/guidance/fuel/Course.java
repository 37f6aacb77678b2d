package dev.skein.gnc.guidance.fuel;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;

/** One craft's linear motion over a move, with where it is on the way. */
@Internal
public interface Course extends ImpulseResponse {
  /**
   * Writes the position in the formation frame, at a time, on the coast whose end differs by {@code
   * change} from that of a craft that never thrusts, and returns it. It must be affine in the
   * change. The time may be past the end.
   */
  Vec3 position(double time, double[] change, Vec3 result);
}
