package dev.skein.tools.console;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.telemetry.Severity;
import dev.skein.tools.page.ShownEvent;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** One craft's errors that nobody has acknowledged, and its sensors that have fallen silent. */
final class Alerts {
  private static final int MOST_LISTED = 3;
  private static final int MOST_SILENT = 32;
  private static final String OUTAGE = "-outage";
  private static final String RESTORED = "-restored";

  private final Deque<ShownEvent> newest = new ArrayDeque<>();
  private final Set<String> silent = new TreeSet<>();
  private long raised;
  private long acknowledged;

  /** An outage with a subject is a neighbour's, and not a unit of this craft. */
  void see(ShownEvent event, boolean hasSubject) {
    if (event.severity() == Severity.ERROR) {
      raised++;
      newest.addLast(event);
      trim();
    }
    String name = event.name();
    if (name.equals("reboot")) {
      silent.clear();
    } else if (name.endsWith(OUTAGE) && !hasSubject && silent.size() < MOST_SILENT) {
      silent.add(name.substring(0, name.length() - OUTAGE.length()));
    } else if (name.endsWith(RESTORED)) {
      silent.remove(name.substring(0, name.length() - RESTORED.length()));
    }
  }

  /** Only the first so many, so that an error which the page has not shown yet stays. */
  void acknowledge(long errors) {
    acknowledged = Math.max(acknowledged, Math.min(errors, raised));
    trim();
  }

  List<String> silentUnits() {
    return silent.stream().map(unit -> unit + " silent").toList();
  }

  /** Writes fields into a craft's open object. */
  void write(JsonGenerator json) throws IOException {
    json.writeNumberField("errorCount", raised);
    json.writeNumberField("unacknowledged", raised - acknowledged);
    json.writeArrayFieldStart("errors");
    for (ShownEvent error : newest) {
      error.write(json);
    }
    json.writeEndArray();
  }

  private void trim() {
    while (newest.size() > Math.min(MOST_LISTED, raised - acknowledged)) {
      newest.removeFirst();
    }
  }
}
