package dev.skein.tools.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.sensors.formation.Formation;
import java.io.IOException;

/** Each link's position error and sigma on three axes, and how often 3 sigma held the error. */
final class LinkPlots {
  private static final int MOST_LINKS = 256;
  private static final int AXES = 3;
  private static final int TRACES = 2 * AXES;

  private final Envelope envelope;
  private final long[] samples;
  private final long[] inside;

  LinkPlots(Formation formation, int budget) {
    int links = formation.usesAff() ? Math.min(MOST_LINKS, formation.links().edges().size()) : 0;
    double period = formation.rate().time(formation.navigation().period());
    envelope = new Envelope(TRACES * links, period, budget);
    samples = new long[links];
    inside = new long[AXES * links];
  }

  /** {@code values} holds three errors, then three sigmas. Links past the limit are left out. */
  void add(int link, double time, double[] values) {
    if (link >= samples.length) {
      return;
    }
    for (int i = 0; i < TRACES; i++) {
      envelope.add(TRACES * link + i, time, values[i]);
    }
    samples[link]++;
    for (int axis = 0; axis < AXES; axis++) {
      inside[AXES * link + axis] += Math.abs(values[axis]) <= 3 * values[AXES + axis] ? 1 : 0;
    }
  }

  void write(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("navigation");
    envelope.writeAxis(json);
    json.writeArrayFieldStart("links");
    for (int link = 0; link < samples.length; link++) {
      json.writeStartObject();
      json.writeNumberField("samples", samples[link]);
      json.writeFieldName("inside");
      json.writeArray(inside, AXES * link, AXES);
      envelope.writeTraces(json, "errors", TRACES * link, AXES);
      envelope.writeTraces(json, "sigmas", TRACES * link + AXES, AXES);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
