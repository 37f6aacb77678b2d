package dev.skein.tools.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.application.Table;
import dev.skein.hil.bench.OrbitTables;
import dev.skein.tools.page.Page;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/** The mean relative elements and the burns of a run that has the {@link OrbitTables}. */
final class OrbitPlots {
  private static final int ELEMENT_NUMBERS = 96_000;
  private static final int MOST_BURNS = 4000;
  private static final int WIDTH = OrbitTables.ELEMENTS.columns().size();
  private static final int SIZE = OrbitTables.BURNS.columns().indexOf("delta_v_mps");

  /** All that it puts in a page. */
  static final int NUMBERS =
      ELEMENT_NUMBERS + MOST_BURNS * (2 + OrbitTables.BURNS.columns().size());

  private record Burn(double time, int craft, double[] values) {}

  private static final Comparator<Burn> BY_TIME =
      Comparator.comparingDouble(Burn::time).thenComparingInt(Burn::craft);

  private final int firstSteered;
  private final int steered;
  private final double period;
  private final Frames elements;
  private int lastSample;

  /** The largest, with the next to be dropped at its head. */
  private final Queue<Burn> burns =
      new PriorityQueue<>(
          Comparator.<Burn>comparingDouble(burn -> burn.values[SIZE]).thenComparing(BY_TIME));

  private long burnCount;

  OrbitPlots(FormationOutline outline) {
    firstSteered = outline.formation().hasFreeFlyer() ? 1 : 0;
    steered = outline.formation().size() - firstSteered;
    period = outline.elementsPeriod();
    elements = new Frames(Math.max(1, steered), WIDTH, ELEMENT_NUMBERS);
  }

  /** Takes a row of either table, and passes over any other. */
  void add(Table table, double time, int craft, double[] values) {
    if (table.name().equals(OrbitTables.ELEMENTS.name()) && craft >= firstSteered) {
      int sample = (int) Math.round(time / period);
      lastSample = Math.max(lastSample, sample);
      elements.add(craft - firstSteered, sample, () -> values);
    } else if (table.name().equals(OrbitTables.BURNS.name())) {
      burnCount++;
      burns.add(new Burn(time, craft, values.clone()));
      if (burns.size() > MOST_BURNS) {
        burns.remove();
      }
    }
  }

  /** A burn is its time, its craft's number and then its columns. */
  void write(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("orbits");
    json.writeNumberField("step", elements.stride() * period);
    json.writeNumberField("firstCraft", firstSteered);
    json.writeArrayFieldStart("elements");
    for (int track = 0; track < steered; track++) {
      Page.floats(json, elements.first(track, lastSample / elements.stride() + 1));
    }
    json.writeEndArray();
    json.writeNumberField("burnCount", burnCount);
    FloatBuffer numbers =
        FloatBuffer.allocate(burns.size() * (2 + OrbitTables.BURNS.columns().size()));
    for (Burn burn : burns.stream().sorted(BY_TIME).toList()) {
      numbers.put((float) burn.time).put((float) burn.craft);
      Arrays.stream(burn.values).forEach(value -> numbers.put((float) value));
    }
    json.writeFieldName("burns");
    Page.floats(json, numbers.array());
    json.writeEndObject();
  }
}
