package dev.skein.fsw.verdict;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.telemetry.Severity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts a run's error events by name. */
@Internal
public final class ErrorEvents {
  /** Names come from outside the bench, so there must be an end to them. */
  private static final int MOST_NAMES = 100;

  private record Tally(long count, String first) {}

  private final Map<String, Tally> byName = new LinkedHashMap<>();

  public void hear(double time, String node, EventPacket event) {
    if (event.severity != Severity.ERROR) {
      return;
    }
    long count = 1L + event.suppressed;
    Tally known = byName.get(event.name);
    if (known != null) {
      byName.put(event.name, new Tally(known.count + count, known.first));
    } else if (byName.size() < MOST_NAMES) {
      String first = "at " + Node.of(time).text() + " s on " + node + ": " + event.text();
      byName.put(event.name, new Tally(count, first));
    }
  }

  /** A sentence for each name. */
  public List<String> warnings() {
    return byName.entrySet().stream().map(e -> describe(e.getKey(), e.getValue())).toList();
  }

  private static String describe(String name, Tally tally) {
    String often = tally.count == 1 ? "" : tally.count + " times, first ";
    return "The error event " + name + " was raised " + often + tally.first;
  }
}
