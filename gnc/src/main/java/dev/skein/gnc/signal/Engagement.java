package dev.skein.gnc.signal;

/** Which law, if any, may steer in this cycle. Written every cycle. */
public final class Engagement {
  /** The name of the law that is selected. */
  public String law = "";

  /** True in formation mode. */
  public boolean engaged;
}
