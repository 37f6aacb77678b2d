package dev.skein.hil.device;

import dev.skein.fsw.packet.FrameWriter;

/** A device that tells its computer something. */
@FunctionalInterface
interface Sensor {
  /**
   * Adds whatever the device reports in a cycle. Called once in every cycle, in order. A device
   * draws its noise during an outage too, so that a fault leaves the rest of its stream in place.
   */
  void sense(long cycle, FrameWriter frame);
}
