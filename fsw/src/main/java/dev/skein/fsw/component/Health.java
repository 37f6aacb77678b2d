package dev.skein.fsw.component;

import dev.skein.fsw.telemetry.Severity;

/** The events by which the framework reports a fault that it contained. */
final class Health {
  private static final int LONGEST_FAILURE_TEXT = 300;

  final Declarations declared = new Declarations(Health.class);
  private final Event failed = declared.event(Severity.ERROR, "component-failed", "{subject}");
  final Event notFinite =
      declared.event(
          Severity.ERROR,
          "not-finite",
          "Withheld a packet of {subject}: it holds a NaN or infinity");
  final Event malformed =
      declared.event(Severity.WARNING, "malformed-packet", "Dropped a malformed {subject} packet");
  final Event overflow =
      declared.event(Severity.WARNING, "queue-overflow", "{subject} lost {0} queued messages");

  final Event reboot =
      declared.event(Severity.WARNING, "reboot", "Started afresh in a run already under way");

  Health(Context context) {
    declared.context = context;
  }

  void componentThrew(Declarations component, Throwable failure) {
    declared.context.failures.accept(failure);
    String text = component.name + " threw " + failure;
    failed.raise(text.substring(0, Math.min(text.length(), LONGEST_FAILURE_TEXT)));
  }
}
