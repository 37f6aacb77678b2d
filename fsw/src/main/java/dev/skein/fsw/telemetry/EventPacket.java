package dev.skein.fsw.telemetry;

import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import java.math.BigDecimal;
import java.math.MathContext;

/** An event. It carries its own words, so it can be read with no dictionary. */
public final class EventPacket implements Packet {
  public static final PacketKind<EventPacket> KIND =
      new PacketKind<>(Apids.FRAMEWORK + 1, "event", "Something that happened", EventPacket::new);

  private static final Severity[] SEVERITIES = Severity.values();
  private static final MathContext SHOWN_DIGITS = new MathContext(6);

  public Severity severity = Severity.INFO;
  public String component = "";
  public String name = "";

  /** Text in which {subject}, {0} and {1} stand for the three arguments. */
  public String template = "";

  public String subject = "";
  public double first;
  public double second;

  /** How many like it were held back since the last one sent. */
  public int suppressed;

  /** One that the bench raises itself. */
  public static EventPacket ofBench(Severity severity, String name, String text) {
    EventPacket event = new EventPacket();
    event.severity = severity;
    event.component = "bench";
    event.name = name;
    event.template = text;
    return event;
  }

  @Override
  public void layout(Fields fields) {
    severity = fields.choice("severity", severity, SEVERITIES);
    component = fields.text("component", component);
    name = fields.text("name", name);
    template = fields.text("template", template);
    subject = fields.text("subject", subject);
    first = fields.real("first", "", first);
    second = fields.real("second", "", second);
    suppressed = fields.i32("suppressed", suppressed);
  }

  /** The event as a sentence. Allocates, so it is for the ground. */
  public String text() {
    String text =
        template
            .replace("{0}", shown(first))
            .replace("{1}", shown(second))
            .replace("{subject}", subject);
    return suppressed == 0 ? text : text + " (and " + suppressed + " more like it)";
  }

  private static String shown(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
