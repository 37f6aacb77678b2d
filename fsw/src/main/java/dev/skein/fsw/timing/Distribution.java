package dev.skein.fsw.timing;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.api.Internal;
import dev.skein.fsw.json.JsonText;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramIterationValue;

/** Many values of one quantity, each kept to 1%, and the worst of them exactly. */
@Internal
public final class Distribution {
  public static final List<String> COLUMNS = List.of("p50", "p99", "p99.9", "worst");

  private static final long HIGHEST = 100_000_000_000L;
  private static final int DIGITS = 2;
  private static final double NANOS_PER_MICRO = 1000;

  /** The bins of a plotted histogram each span a quarter of an octave. */
  private static final double BIN_RATIO = Math.sqrt(Math.sqrt(2));

  private final Histogram histogram = new Histogram(HIGHEST, DIGITS);
  private final String unit;
  private final double perUnit;
  private long worst;

  private Distribution(String unit, double perUnit) {
    this.unit = unit;
    this.perUnit = perUnit;
  }

  /** Recorded in nanoseconds, and shown in microseconds. */
  public static Distribution ofTimes() {
    return new Distribution("us", NANOS_PER_MICRO);
  }

  static Distribution ofBytes() {
    return new Distribution("B", 1);
  }

  /** Several distributions of times as one. */
  public static Distribution merge(Stream<Distribution> parts) {
    Distribution all = ofTimes();
    parts.forEach(
        part -> {
          all.histogram.add(part.histogram);
          all.worst = Math.max(all.worst, part.worst);
        });
    return all;
  }

  public void record(long value) {
    histogram.recordValue(Math.max(0, Math.min(HIGHEST, value)));
    worst = Math.max(worst, value);
  }

  public long count() {
    return histogram.getTotalCount();
  }

  /** In the unit shown. */
  public double percentile(double percent) {
    return Math.min(worst, histogram.getValueAtPercentile(percent)) / perUnit;
  }

  public double worst() {
    return worst / perUnit;
  }

  /** The figures of {@link #COLUMNS}, as text. */
  public List<String> cells() {
    String form = perUnit == 1 ? "%.0f" : "%.1f";
    return Stream.of(percentile(50), percentile(99), percentile(99.9), worst())
        .map(value -> count() == 0 ? "-" : String.format(Locale.ROOT, form, value))
        .toList();
  }

  void write(JsonGenerator json, String name) throws IOException {
    json.writeObjectFieldStart(name);
    writeFigures(json);
    json.writeEndObject();
  }

  /** Adds the bins that are not empty, each as its upper edge and its count. */
  void writeWithBins(JsonGenerator json, String name) throws IOException {
    json.writeObjectFieldStart(name);
    writeFigures(json);
    json.writeArrayFieldStart("bins");
    for (HistogramIterationValue bin : histogram.logarithmicBucketValues(100, BIN_RATIO)) {
      if (bin.getCountAddedInThisIterationStep() > 0) {
        json.writeRawValue(
            "["
                + bin.getValueIteratedTo() / perUnit
                + ", "
                + bin.getCountAddedInThisIterationStep()
                + "]");
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void writeFigures(JsonGenerator json) throws IOException {
    json.writeStringField("unit", unit);
    json.writeNumberField("count", count());
    JsonText.number(json, "p50", ifAny(percentile(50)));
    JsonText.number(json, "p99", ifAny(percentile(99)));
    JsonText.number(json, "p99_9", ifAny(percentile(99.9)));
    JsonText.number(json, "worst", ifAny(worst()));
  }

  private OptionalDouble ifAny(double value) {
    return count() == 0 ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
