package dev.skein.tools.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.application.Table;
import dev.skein.tools.page.Page;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A plot of each column of one table, with a line for each set of labels that has a value there.
 */
final class TablePlots {
  private static final int MOST_TABLES = 50;
  private static final int FEWEST_POINTS = 64;
  private static final int LONGEST_NAME = 80;
  private static final int LONGEST_UNIT = 20;
  private static final int LONGEST_LABEL = 50;
  private static final int NO_TRACE = -1;

  /** What a page has room for. */
  record Budget(int columns, int lines, int numbers) {}

  private final Table table;
  private final Budget budget;
  private final double latest;
  private final Envelope envelope;

  /** Each line's trace in each column, sorted so that the order of rows makes no difference. */
  private final Map<String, int[]> lines = new TreeMap<>();

  private boolean partial;

  private TablePlots(Table table, Outline outline, Budget budget) {
    this.table = table;
    this.budget = budget;
    latest = outline.latest();
    envelope = new Envelope(0, outline.rate().period(), budget.numbers());
    partial = budget.columns() < table.columns().size();
  }

  /** Shares a budget among a run's tables. Each has its own part, whichever fills first. */
  static List<TablePlots> of(Outline outline, Budget whole) {
    List<Table> tables =
        outline.tables().stream().filter(t -> !t.columns().isEmpty()).limit(MOST_TABLES).toList();
    long all = tables.stream().mapToLong(table -> table.columns().size()).sum();
    List<TablePlots> plots = new ArrayList<>();
    for (Table table : tables) {
      int own = table.columns().size();
      // Half goes evenly, so that a small table is not starved beside hundreds of channels.
      double share = 0.5 / tables.size() + 0.5 * own / all;
      int columns = all <= whole.columns() ? own : Math.min(own, (int) (share * whole.columns()));
      Budget part =
          new Budget(columns, whole.lines() / tables.size(), (int) (share * whole.numbers()));
      plots.add(new TablePlots(table, outline, part));
    }
    return plots;
  }

  Table table() {
    return table;
  }

  void add(double time, List<String> labels, double[] values) {
    String line = String.join(" · ", labels.stream().map(String::strip).toList());
    if (!(time >= 0 && time <= latest)
        || (lines.size() == budget.lines() && !lines.containsKey(line))) {
      partial = true;
      return;
    }
    int[] traces = lines.computeIfAbsent(line, unseen -> noTraces());
    for (int column = 0; column < Math.min(traces.length, values.length); column++) {
      if (traces[column] == NO_TRACE && Double.isFinite(values[column])) {
        traces[column] = newTrace();
      }
      if (traces[column] != NO_TRACE && Double.isFinite(values[column])) {
        envelope.add(traces[column], time, values[column]);
      }
    }
  }

  void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", table.name());
    json.writeBooleanField("partial", partial);
    envelope.writeAxis(json);
    json.writeArrayFieldStart("lines");
    for (String line : lines.keySet()) {
      json.writeString(Summary.cut(line, LONGEST_LABEL));
    }
    json.writeEndArray();
    json.writeArrayFieldStart("columns");
    for (int column = 0; column < budget.columns(); column++) {
      writeColumn(json, column);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void writeColumn(JsonGenerator json, int column) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", Summary.cut(table.columns().get(column), LONGEST_NAME));
    json.writeStringField("unit", Summary.cut(table.units().get(column), LONGEST_UNIT));
    json.writeObjectFieldStart("traces");
    int line = 0;
    for (int[] traces : lines.values()) {
      if (traces[column] != NO_TRACE) {
        json.writeFieldName(Integer.toString(line));
        Page.floats(json, envelope.points(traces[column]));
      }
      line++;
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private int[] noTraces() {
    int[] traces = new int[budget.columns()];
    Arrays.fill(traces, NO_TRACE);
    return traces;
  }

  private int newTrace() {
    if (envelope.traceCount() < budget.numbers() / FEWEST_POINTS) {
      return envelope.addTrace();
    }
    partial = true;
    return NO_TRACE;
  }
}
