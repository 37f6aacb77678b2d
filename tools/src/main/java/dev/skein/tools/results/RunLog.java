package dev.skein.tools.results;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.hil.bench.NavRow;
import dev.skein.hil.bench.ScoreRow;
import dev.skein.hil.bench.TruthRow;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.yaml.YamlWriter;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Streams a run into its folder: scenario.yaml at once, then each {@link RunTable}. */
public final class RunLog implements BenchObserver, Closeable {
  public static final String SCENARIO = "scenario.yaml";

  private static final int SIGMA = NavRow.COLUMNS.indexOf("sigma_x_m");

  private final BenchObserver next;
  private final CsvWriter truth;
  private final CsvWriter score;
  private final CsvWriter navigation;
  private final CsvWriter navigationError;
  private final CsvWriter events;

  public RunLog(Path folder, Scenario scenario) throws IOException {
    this(folder, scenario, new BenchObserver() {});
  }

  /** {@code next}, such as the run's report, hears all that is written. */
  public RunLog(Path folder, Scenario scenario, BenchObserver next) throws IOException {
    this.next = next;
    Files.writeString(folder.resolve(SCENARIO), YamlWriter.write(scenario.resolved()));
    truth = RunTable.TRUTH.writer(folder);
    score = RunTable.SCORE.writer(folder);
    navigation = RunTable.NAVIGATION.writer(folder);
    navigationError = RunTable.NAVIGATION_ERROR.writer(folder);
    events = RunTable.EVENTS.writer(folder);
    // By its header, a table of a run that was killed is known for that run's.
    List.of(truth, score, navigation, navigationError, events).forEach(CsvWriter::flush);
  }

  /** The names of the files that a log writes. */
  @Internal
  public static List<String> files() {
    Stream<String> tables = Arrays.stream(RunTable.values()).map(RunTable::fileName);
    return Stream.concat(Stream.of(SCENARIO), tables).toList();
  }

  /** Deletes the files that a log writes, and no others. */
  public static void delete(Path folder) throws IOException {
    for (String name : files()) {
      Files.deleteIfExists(folder.resolve(name));
    }
  }

  /** A link's three errors and then their three sigmas, as nav-error.csv holds them. */
  public static double[] errorsAndSigmas(NavRow row) {
    double[] values = Arrays.copyOf(row.error(), 6);
    System.arraycopy(row.values(), SIGMA, values, 3, 3);
    return values;
  }

  @Override
  public void truth(TruthRow row) {
    truth.number(row.time()).text(row.spacecraft()).numbers(row.values()).endRow();
    next.truth(row);
  }

  @Override
  public void score(ScoreRow row) {
    score.number(row.time()).text(row.spacecraft());
    for (double value : row.values()) {
      if (Double.isNaN(value)) {
        score.text("");
      } else {
        score.number(value);
      }
    }
    score.endRow();
    next.score(row);
  }

  @Override
  public void link(NavRow row) {
    navigation.number(row.time()).text(row.from()).text(row.to()).text(row.host());
    navigation.numbers(row.values()).endRow();
    navigationError.number(row.time()).text(row.from()).text(row.to());
    navigationError.numbers(errorsAndSigmas(row)).endRow();
    next.link(row);
  }

  @Override
  public void event(double time, String spacecraft, EventPacket event) {
    events.number(time).text(spacecraft).text(Spelling.of(event.severity));
    events.text(event.component).text(event.name).text(event.text()).endRow();
    next.event(time, spacecraft, event);
  }

  @Override
  public void close() throws IOException {
    try (truth;
        score;
        navigation;
        navigationError) {
      events.close();
    }
  }
}
