package dev.skein.tools.campaign;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.application.MetricSpec;
import dev.skein.tools.page.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a campaign's report.html. Its size does not grow with the number of runs. */
final class CampaignPage {
  static final String FILE = "report.html";

  private static final int MOST_BINS = 30;
  private static final double WIDEST_LINEAR = 30;
  private static final int MOST_SCATTERS = 9;
  private static final int MOST_DOTS = 2000;

  private final Findings findings;
  private final JsonGenerator json;

  private CampaignPage(Findings findings, JsonGenerator json) {
    this.findings = findings;
    this.json = json;
  }

  static void write(Path folder, Findings findings) throws IOException {
    String title = findings.campaign().nominal().name();
    Files.write(
        folder.resolve(FILE),
        Page.render(
            title, "campaign/campaign.js", json -> new CampaignPage(findings, json).data()));
  }

  private void data() throws IOException {
    StatisticsFile.members(json, findings);
    // JavaScript would round a long seed.
    json.writeStringField("seedText", Long.toString(findings.campaign().nominal().seed()));
    json.writeStringField("verdict", findings.passRate().describe());
    json.writeBooleanField("required", !findings.campaign().nominal().requirements().isEmpty());
    json.writeStringField("dispersions", findings.campaign().dispersions());
    json.writeFieldName("patterns");
    texts(findings.patterns().ofFailures());
    json.writeArrayFieldStart("table");
    for (List<String> row : findings.metricRows()) {
      texts(row);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("faults");
    for (List<String> row : findings.faultRows()) {
      texts(row);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("histograms");
    for (MetricSample sample : findings.metrics()) {
      if (sample.varies()) {
        histogram(sample);
      }
    }
    json.writeEndArray();
    json.writeArrayFieldStart("drivers");
    for (Sensitivity.Driver driver : strongest(findings.patterns().drivers())) {
      scatter(driver);
    }
    json.writeEndArray();
  }

  /** Each metric's strongest comes before any metric's second. */
  private static List<Sensitivity.Driver> strongest(List<Sensitivity.Driver> drivers) {
    Set<MetricSpec> seen = new HashSet<>();
    Stream<Sensitivity.Driver> firsts =
        drivers.stream().filter(driver -> seen.add(driver.metric()));
    return Stream.concat(firsts, drivers.stream()).distinct().limit(MOST_SCATTERS).toList();
  }

  private void histogram(MetricSample sample) throws IOException {
    double[] sorted = sample.sorted();
    boolean log = sorted[0] > 0 && sorted[sorted.length - 1] > WIDEST_LINEAR * sorted[0];
    double[] values = log ? Arrays.stream(sorted).map(StrictMath::log).toArray() : sorted;
    double least = values[0];
    int bins = Math.min(MOST_BINS, (int) Math.ceil(3 * StrictMath.cbrt(values.length)));
    double width = (values[values.length - 1] - least) / bins;
    int[] counts = new int[bins];
    for (double value : values) {
      counts[Math.min(bins - 1, (int) ((value - least) / width))]++;
    }
    json.writeStartObject();
    metric(sample.metric());
    json.writeBooleanField("log", log);
    numbers(
        "edges",
        IntStream.rangeClosed(0, bins)
            .mapToDouble(i -> least + i * width)
            .map(edge -> log ? StrictMath.exp(edge) : edge)
            .toArray());
    numbers("counts", Arrays.stream(counts).asDoubleStream().toArray());
    json.writeEndObject();
  }

  private void scatter(Sensitivity.Driver driver) throws IOException {
    List<RunOutcome> shown =
        findings.outcomes().stream()
            .filter(outcome -> outcome.get(driver.metric()).isPresent())
            .sorted(Comparator.comparing(RunOutcome::passed))
            .limit(MOST_DOTS)
            .toList();
    json.writeStartObject();
    metric(driver.metric());
    json.writeStringField("input", driver.input().name());
    json.writeNumberField("correlation", driver.correlation());
    json.writeNumberField("failed", shown.stream().filter(outcome -> !outcome.passed()).count());
    numbers("x", driver.input().numbers(shown));
    numbers("y", shown.stream().flatMapToDouble(o -> o.get(driver.metric()).stream()).toArray());
    json.writeEndObject();
  }

  private void metric(MetricSpec metric) throws IOException {
    json.writeStringField("metric", metric.key());
    json.writeStringField("unit", metric.unit());
    numbers(
        "bounds",
        findings.campaign().nominal().requirements().stream()
            .filter(requirement -> requirement.spec().equals(metric))
            .flatMap(
                requirement ->
                    Stream.concat(requirement.min().stream(), requirement.max().stream()))
            .mapToDouble(Double::doubleValue)
            .toArray());
  }

  private void numbers(String name, double[] values) throws IOException {
    json.writeFieldName(name);
    json.writeArray(values, 0, values.length);
  }

  private void texts(List<String> texts) throws IOException {
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }
}
