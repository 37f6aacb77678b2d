package dev.skein.hil.failure;

import dev.skein.fsw.api.Internal;

/** The failures that the bench finds in a formation. */
@Internal
public enum FailureKind {
  NOT_FINITE,
  COLLISION,
  KEEP_OUT,
  NEVER_STEERED,
  PROPELLANT_GONE,
  REENTRY
}
