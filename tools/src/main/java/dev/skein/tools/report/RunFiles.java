package dev.skein.tools.report;

import dev.skein.fsw.application.Table;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.telemetry.Severity;
import dev.skein.hil.bench.FormationTables;
import dev.skein.hil.bench.OrbitTables;
import dev.skein.hil.bench.ScoreRow;
import dev.skein.hil.bench.TruthRow;
import dev.skein.sensors.formation.LinkGraph;
import dev.skein.tools.page.ShownEvent;
import dev.skein.tools.results.CsvReader;
import dev.skein.tools.results.RunLog;
import dev.skein.tools.results.RunTable;
import dev.skein.tools.results.SummaryFile;
import dev.skein.tools.yaml.YamlReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Streams a run's folder into a report, a row at a time. */
final class RunFiles {
  private static final Type<Severity> SEVERITY = Type.choice(Severity.values());

  private final Path folder;
  private final Consumer<String> warnings;
  private final Summary summary;
  private final Outline outline;
  private final double latest;

  RunFiles(Path folder, Consumer<String> warnings) throws IOException {
    this.folder = folder;
    this.warnings = warnings;
    Place place = new Place(folder.toString(), 0, "");
    if (!Files.isDirectory(folder)) {
      throw place.error("is not a folder; name the folder that run or bench wrote");
    }
    if (Files.exists(folder.resolve("runs.csv"))) {
      throw place.error("is a campaign's folder; repeat its campaign command to remake its report");
    }
    require(SummaryFile.NAME);
    summary = Summary.read(folder, warnings);
    Node scenario = YamlReader.read(folder.resolve(RunLog.SCENARIO), warnings);
    outline = Outline.of(new Section(Keys.asMapping(scenario)), summary);
    latest = outline.latest();
  }

  Summary summary() {
    return summary;
  }

  RunReport read() throws IOException {
    RunReport report = new RunReport(outline);
    if (report.formation().isPresent()) {
      read(report.formation().get());
    }
    for (TablePlots plots : report.tables()) {
      int firstNumber = 1 + plots.table().labels().size();
      eachRow(
          plots.table(),
          row -> {
            List<String> labels = IntStream.range(1, firstNumber).mapToObj(row::text).toList();
            plots.add(row.number(0), labels, row.numbersFrom(firstNumber));
          });
    }
    if (isThere(RunTable.EVENTS.in(folder))) {
      eachRow(RunTable.EVENTS.reader(folder), row -> report.event(event(row)));
    }
    return report;
  }

  private void read(FormationViews views) throws IOException {
    require(FormationTables.TRUTH.fileName());
    FormationOutline craft = views.outline();
    eachRow(
        FormationTables.TRUTH,
        row -> views.truth(new TruthRow(time(row), name(craft, row, 1), row.numbersFrom(2))));
    eachRow(
        FormationTables.SCORE,
        row -> views.score(new ScoreRow(time(row), name(craft, row, 1), row.numbersFrom(2))));
    eachRow(
        FormationTables.NAVIGATION_ERROR,
        row -> views.linkError(link(craft, row), time(row), row.numbersFrom(3)));
    if (outline.hasOrbits()) {
      for (Table table : OrbitTables.ALL) {
        eachRow(
            table,
            row -> views.orbitRow(table, time(row), name(craft, row, 1), row.numbersFrom(2)));
      }
    }
    if (outline.duration() - views.end() > 1.5 * craft.outputPeriod()) {
      warnings.accept(
          "%s: ends at %s s; the run or the file was cut short"
              .formatted(RunTable.TRUTH.in(folder), Node.of(views.end()).text()));
    }
  }

  private void require(String name) {
    if (!Files.exists(folder.resolve(name))) {
      throw new Place(folder.toString(), 0, "")
          .error("has no " + name + "; name the folder of a finished run or bench");
    }
  }

  private boolean isThere(Path table) {
    boolean there = Files.exists(table);
    if (!there) {
      warnings.accept(table + ": is missing, so the report goes without it");
    }
    return there;
  }

  private void eachRow(Table table, Consumer<CsvReader> action) throws IOException {
    Path file = folder.resolve(table.fileName());
    if (isThere(file)) {
      eachRow(new CsvReader(file, table.header()), action);
    }
  }

  private static void eachRow(CsvReader row, Consumer<CsvReader> action) throws IOException {
    try (row) {
      while (row.next()) {
        action.accept(row);
      }
    }
  }

  private ShownEvent event(CsvReader row) {
    String severity = row.text(2).toLowerCase(Locale.ROOT);
    return new ShownEvent(
        time(row),
        row.text(1),
        SEVERITY.read(new Node.Scalar(severity, row.place(2))),
        row.text(3),
        row.text(4),
        row.text(5));
  }

  private double time(CsvReader row) {
    double time = row.number(0);
    if (!(time >= 0 && time <= latest)) {
      throw row.place(0)
          .error(
              Spelling.quote(row.text(0))
                  + " is outside the run that "
                  + RunLog.SCENARIO
                  + " describes; are the files of one run?");
    }
    return time;
  }

  private static String name(FormationOutline outline, CsvReader row, int column) {
    String name = row.text(column);
    if (outline.craft(name) < 0) {
      throw row.place(column)
          .error(Spelling.unknown("spacecraft", name, outline.formation().names()));
    }
    return name;
  }

  private static int link(FormationOutline outline, CsvReader row) {
    LinkGraph links = outline.formation().links();
    int link =
        links.edgeIndex(outline.craft(name(outline, row, 1)), outline.craft(name(outline, row, 2)));
    if (link < 0) {
      throw row.place(2)
          .error("is on no such link in " + RunLog.SCENARIO + "; are the files of one run?");
    }
    return link;
  }
}
