package dev.skein.gnc.signal;

import dev.skein.fsw.api.Internal;

/** Whose {@link AttitudeRequest} is being flown. Written every cycle. */
@Internal
public final class AttitudeGrant {
  /** The name under which that request's port was made; empty if none is flown. */
  public String holder = "";

  /** The turn that is left to the attitude held, in rad. */
  public double error;
}
