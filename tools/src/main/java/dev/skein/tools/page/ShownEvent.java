package dev.skein.tools.page;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.telemetry.Severity;
import java.io.IOException;

/** An event as the pages list it, with each text cut to a bounded length. */
public record ShownEvent(
    double time, String spacecraft, Severity severity, String component, String name, String text) {
  private static final int LONGEST_NAME = 60;
  private static final int LONGEST_TEXT = 400;

  public ShownEvent {
    spacecraft = cut(spacecraft, LONGEST_NAME);
    component = cut(component, LONGEST_NAME);
    name = cut(name, LONGEST_NAME);
    text = cut(text, LONGEST_TEXT);
  }

  public static ShownEvent of(double time, String spacecraft, EventPacket event) {
    return new ShownEvent(
        time, spacecraft, event.severity, event.component, event.name, event.text());
  }

  public void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeNumberField("time", time);
    json.writeStringField("craft", spacecraft);
    json.writeStringField("severity", Spelling.of(severity));
    json.writeStringField("component", component);
    json.writeStringField("name", name);
    json.writeStringField("text", text);
    json.writeEndObject();
  }

  private static String cut(String text, int longest) {
    String bare = text.strip();
    return bare.length() > longest ? bare.substring(0, longest) + "…" : bare;
  }
}
