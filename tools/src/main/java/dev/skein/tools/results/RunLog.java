package dev.skein.tools.results;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.RunObserver;
import dev.skein.fsw.application.Table;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.hil.bench.FormationTables;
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
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Streams a run into its folder: scenario.yaml at once, then its events and each of its tables. */
public final class RunLog implements RunObserver, BenchObserver, Closeable {
  public static final String SCENARIO = "scenario.yaml";

  private final RunObserver next;
  private final BenchObserver formation = FormationTables.writingTo(this);
  private final Map<String, CsvWriter> tables = new LinkedHashMap<>();
  private final CsvWriter events;

  public RunLog(Path folder, Scenario scenario) throws IOException {
    this(folder, RunObserver.NONE, scenario, scenario.plan().tables());
  }

  /** {@code next}, such as a formation's report, hears all that is written. */
  public RunLog(Path folder, Scenario scenario, BenchObserver next) throws IOException {
    this(folder, FormationTables.feeding(next), scenario, scenario.plan().tables());
  }

  private RunLog(Path folder, RunObserver next, Scenario scenario, List<Table> written)
      throws IOException {
    this.next = next;
    Files.writeString(folder.resolve(SCENARIO), YamlWriter.write(scenario.resolved()));
    for (Table table : written) {
      tables.put(table.name(), new CsvWriter(folder.resolve(table.fileName()), table.header()));
    }
    events = RunTable.EVENTS.writer(folder);
    // By its header, a table of a run that was killed is known for that run's.
    flush();
  }

  /** {@code next} hears each row of any application's tables, and each event. */
  @Internal
  public static RunLog passingTo(RunObserver next, Path folder, Scenario scenario)
      throws IOException {
    return new RunLog(folder, next, scenario, scenario.plan().tables());
  }

  /** For a flight with no plant, whose one table is of its channels. */
  @Internal
  public static RunLog ofChannels(Table channels, Path folder, Scenario scenario)
      throws IOException {
    return new RunLog(folder, RunObserver.NONE, scenario, List.of(channels));
  }

  /** Writes out all that it has heard. */
  @Internal
  public void flush() {
    tables.values().forEach(CsvWriter::flush);
    events.flush();
  }

  /** The names of the files that a log of this scenario writes. */
  @Internal
  public static List<String> files(Scenario scenario) {
    return files(scenario.plan().tables());
  }

  @Internal
  public static List<String> files(List<Table> written) {
    Stream<String> tables = written.stream().map(Table::fileName);
    return Stream.concat(Stream.of(SCENARIO, RunTable.EVENTS.fileName()), tables).toList();
  }

  /** Deletes the files that a formation's log writes, and no others. */
  public static void delete(Path folder) throws IOException {
    for (String name : formationFiles()) {
      Files.deleteIfExists(folder.resolve(name));
    }
  }

  static List<String> formationFiles() {
    Stream<String> tables = Arrays.stream(RunTable.values()).map(RunTable::fileName);
    return Stream.concat(Stream.of(SCENARIO), tables).toList();
  }

  /** A link's three errors and then their three sigmas, as nav-error.csv holds them. */
  public static double[] errorsAndSigmas(NavRow row) {
    return FormationTables.errorsAndSigmas(row);
  }

  @Override
  public void row(Table table, double time, List<String> labels, double[] values) {
    CsvWriter csv = tables.get(table.name());
    if (csv == null) {
      throw new IllegalArgumentException("The plant has not declared its table " + table.name());
    }
    csv.number(time);
    labels.forEach(csv::text);
    for (double value : values) {
      if (Double.isNaN(value)) {
        csv.text("");
      } else {
        csv.number(value);
      }
    }
    csv.endRow();
    next.row(table, time, labels, values);
  }

  @Override
  public void event(double time, String spacecraft, EventPacket event) {
    events.number(time).text(spacecraft).text(Spelling.of(event.severity));
    events.text(event.component).text(event.name).text(event.text()).endRow();
    next.event(time, spacecraft, event);
  }

  @Override
  public void truth(TruthRow row) {
    formation.truth(row);
  }

  @Override
  public void score(ScoreRow row) {
    formation.score(row);
  }

  @Override
  public void link(NavRow row) {
    formation.link(row);
  }

  @Override
  public void close() throws IOException {
    close(tables.values().iterator());
  }

  /** Each is closed, whatever another throws. */
  private void close(Iterator<CsvWriter> rest) throws IOException {
    if (!rest.hasNext()) {
      events.close();
      return;
    }
    CsvWriter table = rest.next();
    try (table) {
      close(rest);
    }
  }
}
