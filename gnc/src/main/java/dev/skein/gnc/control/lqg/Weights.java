package dev.skein.gnc.control.lqg;

import dev.skein.fsw.math.Vec3;

/**
 * The cost of one period: position |r|^2 + velocity |v|^2 + the sum over the axes of control u^2,
 * with r and v the errors from the slot and u the impulse.
 */
public record Weights(double position, double velocity, Vec3 control) {
  /** Table 1's. */
  static final Weights PAPER = new Weights(1, 1, new Vec3(1.75e8, 1e8, 1e8));
}
