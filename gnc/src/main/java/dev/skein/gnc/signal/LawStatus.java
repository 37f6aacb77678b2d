package dev.skein.gnc.signal;

/** Whether the selected law is working. Written every cycle. */
public final class LawStatus {
  /** True once it has given no usable demand for a second. */
  public boolean failing;
}
