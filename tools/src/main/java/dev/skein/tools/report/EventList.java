package dev.skein.tools.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.telemetry.Severity;
import dev.skein.tools.page.ShownEvent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A run's events within a budget of bytes. When it is spent, the bulkiest kind of event keeps every
 * other one from then on, so a flood is thinned along the whole run and hides no rare event.
 */
final class EventList {
  private static final int MOST_KINDS = 200;
  private static final int FRAMING_BYTES = 100;
  private static final int ESCAPE_BYTES = "\\u003c".length();

  private record Entry(long number, ShownEvent event, int bytes) {}

  private final int budget;
  private final Map<String, Kind> kinds = new LinkedHashMap<>();
  private final long[] counts = new long[Severity.values().length];
  private long total;
  private int spent;

  EventList(int budget) {
    this.budget = budget;
  }

  void add(ShownEvent event) {
    counts[event.severity().ordinal()]++;
    boolean ownKind = kinds.size() < MOST_KINDS || kinds.containsKey(event.name());
    Kind kind = kinds.computeIfAbsent(ownKind ? event.name() : "", name -> new Kind());
    spent += kind.offer(new Entry(total++, event, mostBytes(event)));
    while (spent > budget) {
      spent -= Collections.max(kinds.values(), Comparator.comparingInt(Kind::spare)).halve();
    }
  }

  /** In order of time. */
  List<ShownEvent> kept() {
    return kinds.values().stream()
        .flatMap(kind -> kind.kept.stream())
        .sorted(Comparator.comparingLong(Entry::number))
        .map(Entry::event)
        .sorted(Comparator.comparingDouble(ShownEvent::time))
        .toList();
  }

  void write(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("events");
    json.writeNumberField("total", total);
    json.writeNumberField("warnings", counts[Severity.WARNING.ordinal()]);
    json.writeNumberField("errors", counts[Severity.ERROR.ordinal()]);
    json.writeArrayFieldStart("kept");
    for (ShownEvent event : kept()) {
      event.write(json);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static int mostBytes(ShownEvent event) {
    String words = event.spacecraft() + event.component() + event.name() + event.text();
    int bytes = FRAMING_BYTES;
    for (int i = 0; i < words.length(); i++) {
      char c = words.charAt(i);
      bytes += c >= ' ' && c <= '~' && "<\"\\".indexOf(c) < 0 ? 1 : ESCAPE_BYTES;
    }
    return bytes;
  }

  /** Every so many events of one name. */
  private static final class Kind {
    private List<Entry> kept = new ArrayList<>();
    private long seen;
    private long stride = 1;
    private int bytes;

    /** Returns the bytes taken. */
    int offer(Entry entry) {
      if (seen++ % stride != 0) {
        return 0;
      }
      kept.add(entry);
      bytes += entry.bytes();
      return entry.bytes();
    }

    /** The bytes of all but the first, which always stays. */
    int spare() {
      return bytes - kept.get(0).bytes();
    }

    /** Returns the bytes freed. */
    int halve() {
      List<Entry> before = kept;
      int bytesBefore = bytes;
      kept = new ArrayList<>();
      for (int i = 0; i < before.size(); i += 2) {
        kept.add(before.get(i));
      }
      bytes = kept.stream().mapToInt(Entry::bytes).sum();
      stride *= 2;
      return bytesBefore - bytes;
    }
  }
}
