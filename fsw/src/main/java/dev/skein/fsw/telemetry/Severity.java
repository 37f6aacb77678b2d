package dev.skein.fsw.telemetry;

/** How much an event matters. */
public enum Severity {
  /** Something expected happened. */
  INFO,
  /** Something is degraded, and the software is coping. */
  WARNING,
  /** Something has failed. */
  ERROR
}
