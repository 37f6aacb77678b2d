package dev.skein.gnc.control.lqg;

import dev.skein.fsw.math.Vec3;

/** A position and a velocity in the formation frame, less those of a slot. */
final class SlotError {
  final Vec3 position = new Vec3();
  final Vec3 velocity = new Vec3();

  /** One of (x, y, z, vx, vy, vz). */
  double get(int state) {
    return state < 3 ? position.get(state) : velocity.get(state - 3);
  }

  /** Takes the six elements that lie a stride apart from an offset. */
  SlotError load(double[] data, int offset, int stride) {
    position.set(data[offset], data[offset + stride], data[offset + 2 * stride]);
    velocity.set(data[offset + 3 * stride], data[offset + 4 * stride], data[offset + 5 * stride]);
    return this;
  }

  void store(double[] data, int offset, int stride) {
    for (int state = 0; state < 6; state++) {
      data[offset + state * stride] = get(state);
    }
  }
}
