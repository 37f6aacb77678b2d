package dev.skein.fsw.component;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.telemetry.Severity;

/**
 * Something that a component can report. Raising one does not allocate. Each is throttled: after a
 * burst it goes out once in 30 s of logical time, with a count of those held back.
 */
public final class Event {
  private static final double REFILL_SECONDS = 30;
  private static final int TROUBLE_BURST = 10;
  private static final int INFO_BURST = 1000;

  final Severity severity;
  final String name;
  final String template;
  private final Declarations owner;
  private final int burst;

  /** The event as declared, whose throttle all its causes share. */
  private final Event declared;

  private double allowance;
  private double lastRaised;
  private int suppressed;

  Event(Declarations owner, Severity severity, String name, String template) {
    this.owner = owner;
    this.severity = severity;
    this.name = name;
    this.template = template;
    burst = severity == Severity.INFO ? INFO_BURST : TROUBLE_BURST;
    allowance = burst;
    declared = this;
  }

  private Event(Event general, String cause) {
    owner = general.owner;
    severity = general.severity;
    name = general.name;
    template = general.template + ": " + cause;
    burst = general.burst;
    declared = general.declared;
  }

  /** This same event, with a cause after its text. Allocates, so call it at start. */
  @Internal
  public Event because(String cause) {
    return new Event(this, cause);
  }

  public void raise() {
    raise("", 0, 0);
  }

  public void raise(double first) {
    raise("", first, 0);
  }

  public void raise(double first, double second) {
    raise("", first, second);
  }

  public void raise(String subject) {
    raise(subject, 0, 0);
  }

  public void raise(String subject, double first) {
    raise(subject, first, 0);
  }

  public void raise(String subject, double first, double second) {
    declared.send(template, subject, first, second);
  }

  private void send(String text, String subject, double first, double second) {
    double now = owner.context.cycle.time();
    allowance = Math.min(burst, allowance + (now - lastRaised) / REFILL_SECONDS);
    lastRaised = now;
    if (allowance < 1) {
      suppressed++;
      return;
    }
    allowance--;
    EventPacket packet = owner.context.event;
    packet.severity = severity;
    packet.component = owner.name;
    packet.name = name;
    packet.template = text;
    packet.subject = subject;
    packet.first = first;
    packet.second = second;
    packet.suppressed = suppressed;
    suppressed = 0;
    owner.context.output().add(EventPacket.KIND, packet);
  }
}
