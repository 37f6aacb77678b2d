package dev.skein.hil.device;

import dev.skein.fsw.packet.FrameWriter;
import dev.skein.hil.geometry.Vector;

/**
 * One device on one craft. In each cycle the bench's thread calls {@link #sense} and then {@link
 * #actuate}, also while the craft's computer is off.
 */
public interface DeviceModel {
  /** Adds whatever the device reports at this cycle's time to the sensor frame. */
  default void sense(long cycle, FrameWriter frame) {}

  /**
   * Writes the force (N) and the torque about the centre of mass (N m) that the device exerts from
   * this cycle to the next. Both come as zero.
   */
  default void actuate(long cycle, Vector forceBody, Vector torqueBody) {}
}
