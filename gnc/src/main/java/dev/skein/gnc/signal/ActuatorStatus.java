package dev.skein.gnc.signal;

import dev.skein.fsw.api.Internal;

/** Whether the craft can be flown. Written every cycle. */
public final class ActuatorStatus {
  /** True while a fault is being isolated or a tumble stopped; the law must then wait. */
  public boolean recovering;

  /** True if the actuators are thought to have no power. */
  @Internal public boolean unpowered;

  /** A bit for each thruster that is out of use. */
  @Internal public int excludedThrusters;
}
