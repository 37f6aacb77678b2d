package dev.skein.tools.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.timing.TimingReport;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a run's links and clocks add to its summary.json and to its closing lines. */
record LinkSummary(Optional<TimingReport> timing, Map<String, Map<String, Long>> discards) {
  void write(JsonGenerator json) throws IOException {
    if (timing.isPresent()) {
      timing.get().write(json);
    }
    if (discards.isEmpty()) {
      return;
    }
    json.writeObjectFieldStart("discarded_frames");
    for (Map.Entry<String, Map<String, Long>> craft : discards.entrySet()) {
      json.writeObjectFieldStart(craft.getKey());
      for (Map.Entry<String, Long> count : craft.getValue().entrySet()) {
        json.writeNumberField(count.getKey(), count.getValue());
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  void print(PrintWriter out) {
    timing.ifPresent(report -> out.println("timing   " + report.summary()));
    Map<String, Long> totals = new LinkedHashMap<>();
    discards.values().forEach(counts -> counts.forEach((k, n) -> totals.merge(k, n, Long::sum)));
    String counted =
        totals.entrySet().stream()
            .filter(total -> total.getValue() > 0)
            .map(total -> total.getValue() + " " + total.getKey())
            .collect(Collectors.joining(", "));
    if (!counted.isEmpty()) {
      out.println("frames   set aside: " + counted);
    }
  }
}
