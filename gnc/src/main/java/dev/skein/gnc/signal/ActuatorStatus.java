package dev.skein.gnc.signal;

/** Whether the craft can be flown. Written every cycle. */
public final class ActuatorStatus {
  /** True while a fault is being isolated or a tumble stopped; the law must then wait. */
  public boolean recovering;
}
