package dev.skein.tools.report;

import static dev.skein.fsw.json.JsonMessage.OBJECT;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.application.RunKeys;
import dev.skein.fsw.application.Table;
import dev.skein.fsw.json.JsonInput;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.time.CycleRate;
import dev.skein.fsw.verdict.Failure;
import dev.skein.fsw.verdict.Verdict;
import dev.skein.fsw.verdict.VerdictJson;
import dev.skein.hil.scoring.Metric;
import dev.skein.hil.setup.BenchKeys;
import dev.skein.tools.results.SummaryFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Carries summary.json into the page, checking each value on the way. */
final class Summary {
  private static final Type<Double> ANY_NUMBER = Type.number(-Double.MAX_VALUE, Double.MAX_VALUE);
  private static final Section NOTHING = new Section(Node.Mapping.EMPTY);
  private static final int LONGEST_NAME = 1000;
  private static final int MOST_BINS = 1000;
  private static final int MOST_COLUMNS = 100_000;
  private static final int MOST_METRICS = 200;
  private static final int LONGEST_KEY = 60;
  private static final int MOST_LISTED = 40;
  private static final int LONGEST_SENTENCE = 400;

  private static final Key<Long> FORMAT = key("format", Type.whole(0, Long.MAX_VALUE));
  private static final Key<String> NAME = key("name", Type.TEXT);
  private static final Key<Boolean> PASSED = key("passed", Type.FLAG);
  private static final Key<String> DIGEST = key("digest", Type.TEXT.map(hex -> cut(hex, 16)));
  private static final Key<Section> METRICS = key("metrics", OBJECT);
  private static final Key<List<Section>> REQUIREMENTS = key("requirements", OBJECT.list(0, 1000));
  private static final Key<String> METRIC = key("metric", Type.TEXT.map(Spelling::printable));
  private static final Key<Section> TIMING = key("timing", OBJECT);
  private static final Key<Section> SPACECRAFT = key("spacecraft", OBJECT);
  private static final Key<List<List<Double>>> BINS =
      key("bins", Type.NON_NEGATIVE.list(2, 2).list(0, MOST_BINS));
  private static final Key<Section> UNITS = key("units", OBJECT);
  private static final Key<Section> DIGESTS = key("digests", OBJECT);
  private static final Key<Double> CYCLE_HZ = key("cycle_hz", RunKeys.CYCLE_HZ.type());
  private static final Key<List<Section>> TABLES = key("tables", OBJECT.list(0, MOST_COLUMNS));
  private static final Type<List<String>> TEXTS = Type.TEXT.list(0, MOST_COLUMNS);
  private static final List<String> MEASURES =
      List.of("wake_lateness", "execution", "link_latency");

  private final Section summary;

  private Summary(Section summary) {
    this.summary = summary;
  }

  static Summary read(Path folder, Consumer<String> warnings) throws IOException {
    Section summary = JsonInput.read(folder.resolve(SummaryFile.NAME), warnings);
    if (summary.get(FORMAT) != SummaryFile.FORMAT) {
      throw summary.error(
          FORMAT,
          "this Skein reads format " + SummaryFile.FORMAT + "; use the version that flew the run");
    }
    return new Summary(summary);
  }

  String name() {
    return cut(summary.get(NAME), LONGEST_NAME);
  }

  List<String> nodes() {
    return List.copyOf(summary.get(DIGESTS).node().entries().keySet());
  }

  CycleRate rate() {
    return new CycleRate(summary.get(CYCLE_HZ));
  }

  /** A formation's summary need not list any. */
  List<Table> tables() {
    return summary.find(TABLES).orElse(List.of()).stream().map(Summary::table).toList();
  }

  private static Table table(Section table) {
    try {
      return new Table(
          table.get(NAME),
          table.get(key("labels", TEXTS)),
          table.get(key("columns", TEXTS)),
          table.get(key("units", TEXTS)));
    } catch (IllegalArgumentException e) {
      throw table.place().error(Spelling.printable(String.valueOf(e.getMessage())));
    }
  }

  void write(JsonGenerator json, List<String> spacecraft) throws IOException {
    json.writeObjectFieldStart("summary");
    json.writeStringField("name", name());
    // As text, because a JavaScript number would round a large one.
    json.writeStringField("seed", summary.get(BenchKeys.SEED).toString());
    json.writeBooleanField("passed", summary.get(PASSED));
    json.writeStringField("digest", summary.find(DIGEST).orElse(""));
    writeVerdict(json, VerdictJson.read(summary).orElse(Verdict.CLEAN));
    writeRequirements(json);
    writeMetrics(json);
    if (summary.has(TIMING)) {
      writeTiming(json, summary.get(TIMING), spacecraft);
    }
    json.writeEndObject();
  }

  /** The page's size is bounded, so it lists the first few, and counts them all. */
  private static void writeVerdict(JsonGenerator json, Verdict all) throws IOException {
    List<Failure> failures =
        all.failures().stream()
            .sorted(Comparator.comparing(all::allows))
            .limit(MOST_LISTED)
            .map(
                f ->
                    new Failure(
                        cut(f.kind(), 40),
                        f.time(),
                        cut(f.node(), 40),
                        cut(f.text(), LONGEST_SENTENCE)))
            .toList();
    List<String> warnings =
        all.warnings().stream()
            .limit(MOST_LISTED)
            .map(text -> cut(text, LONGEST_SENTENCE))
            .toList();
    VerdictJson.write(json, new Verdict(failures, warnings, all.allowed()));
    long allowed = all.failures().stream().filter(all::allows).count();
    json.writeObjectFieldStart("counts");
    json.writeNumberField("failures", all.failures().size() - allowed);
    json.writeNumberField("allowed", allowed);
    json.writeNumberField("warnings", all.warnings().size());
    json.writeEndObject();
  }

  private void writeRequirements(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("requirements");
    for (Section requirement : summary.get(REQUIREMENTS)) {
      json.writeStartObject();
      json.writeStringField("metric", requirement.get(METRIC));
      json.writeBooleanField("passed", requirement.get(PASSED));
      copyNumbers(json, requirement, "min", "max", "value");
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeMetrics(JsonGenerator json) throws IOException {
    List<Map.Entry<String, String>> units =
        units().entrySet().stream().limit(MOST_METRICS).toList();
    json.writeObjectFieldStart("units");
    for (Map.Entry<String, String> unit : units) {
      json.writeStringField(cut(unit.getKey(), LONGEST_KEY), cut(unit.getValue(), LONGEST_KEY));
    }
    json.writeEndObject();
    json.writeObjectFieldStart("metrics");
    for (Map.Entry<String, String> unit : units) {
      copyNumbers(json, summary.get(METRICS), cut(unit.getKey(), LONGEST_KEY));
    }
    json.writeEndObject();
  }

  /** By metric. A summary that gives none is a formation's. */
  private Map<String, String> units() {
    Map<String, String> units = new LinkedHashMap<>();
    if (summary.has(UNITS)) {
      summary
          .get(UNITS)
          .node()
          .entries()
          .forEach((key, unit) -> units.put(key, Type.TEXT.read(unit)));
    } else {
      Arrays.stream(Metric.values()).forEach(metric -> units.put(metric.key(), metric.unit()));
    }
    return units;
  }

  private static void writeTiming(JsonGenerator json, Section timing, List<String> spacecraft)
      throws IOException {
    json.writeObjectFieldStart("timing");
    writeMeasures(json, timing, true);
    json.writeArrayFieldStart("spacecraft");
    for (String name : spacecraft) {
      Optional<Section> own = timing.find(SPACECRAFT).flatMap(all -> all.find(key(name, OBJECT)));
      json.writeStartObject();
      writeMeasures(json, own.orElse(NOTHING), false);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeMeasures(JsonGenerator json, Section timing, boolean withBins)
      throws IOException {
    copyNumbers(json, timing, "cycles", "missed_deadlines");
    for (String name : MEASURES) {
      Section measure = timing.find(key(name, OBJECT)).orElse(NOTHING);
      json.writeObjectFieldStart(name);
      copyNumbers(json, measure, "p50", "p99", "p99_9", "worst");
      if (withBins) {
        writeBins(json, measure);
      }
      json.writeEndObject();
    }
  }

  private static void writeBins(JsonGenerator json, Section measure) throws IOException {
    json.writeArrayFieldStart("bins");
    for (List<Double> bin : measure.find(BINS).orElse(List.of())) {
      json.writeArray(new double[] {bin.get(0), bin.get(1)}, 0, 2);
    }
    json.writeEndArray();
  }

  private static void copyNumbers(JsonGenerator json, Section from, String... names)
      throws IOException {
    for (String name : names) {
      Optional<Double> value = from.find(key(name, ANY_NUMBER));
      if (value.isPresent()) {
        json.writeNumberField(name, value.get());
      }
    }
  }

  static String cut(String text, int longest) {
    return text.substring(0, Math.min(text.length(), longest));
  }

  private static <T> Key<T> key(String name, Type<T> type) {
    return Key.of(name, type, "Every run's summary has it.");
  }
}
