package dev.skein.tools.report;

import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.telemetry.Severity;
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

/** Streams a run's folder into a report, a row at a time. */
final class RunFiles {
  private static final Type<Severity> SEVERITY = Type.choice(Severity.values());

  private final Path folder;
  private final Consumer<String> warnings;
  private final Outline outline;

  RunFiles(Path folder, Consumer<String> warnings) {
    this.folder = folder;
    this.warnings = warnings;
    Place place = new Place(folder.toString(), 0, "");
    if (!Files.isDirectory(folder)) {
      throw place.error("is not a folder; name the folder that run or bench wrote");
    }
    if (Files.exists(folder.resolve("runs.csv"))) {
      throw place.error("is a campaign's folder; repeat its campaign command to remake its report");
    }
    for (Path needed : List.of(folder.resolve(SummaryFile.NAME), RunTable.TRUTH.in(folder))) {
      if (!Files.exists(needed)) {
        throw place.error(
            "has no " + needed.getFileName() + "; name the folder of a finished run or bench");
      }
    }
    outline =
        new Outline(Keys.asMapping(YamlReader.read(folder.resolve(RunLog.SCENARIO), warnings)));
  }

  RunReport read() throws IOException {
    RunReport report = new RunReport(outline);
    eachRow(
        RunTable.TRUTH,
        row -> report.truth(new TruthRow(time(row), name(row, 1), row.numbersFrom(2))));
    eachRow(
        RunTable.SCORE,
        row -> report.score(new ScoreRow(time(row), name(row, 1), row.numbersFrom(2))));
    eachRow(
        RunTable.NAVIGATION_ERROR,
        row -> report.linkError(link(row), time(row), row.numbersFrom(3)));
    eachRow(RunTable.EVENTS, row -> report.event(event(row)));
    if (outline.duration() - report.end() > 1.5 * outline.outputPeriod()) {
      warn(
          RunTable.TRUTH,
          "ends at " + Node.of(report.end()).text() + " s; the run or the file was cut short");
    }
    return report;
  }

  private void eachRow(RunTable table, Consumer<CsvReader> action) throws IOException {
    if (!Files.exists(table.in(folder))) {
      warn(table, "is missing, so the report goes without it");
      return;
    }
    try (CsvReader row = table.reader(folder)) {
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
    if (!(time >= 0 && time <= outline.duration() + outline.formation().rate().period())) {
      throw row.place(0)
          .error(
              Spelling.quote(row.text(0))
                  + " is outside the run that "
                  + RunLog.SCENARIO
                  + " describes; are the files of one run?");
    }
    return time;
  }

  private String name(CsvReader row, int column) {
    String name = row.text(column);
    if (outline.craft(name) < 0) {
      throw row.place(column)
          .error(Spelling.unknown("spacecraft", name, outline.formation().names()));
    }
    return name;
  }

  private int link(CsvReader row) {
    LinkGraph links = outline.formation().links();
    int link = links.edgeIndex(outline.craft(name(row, 1)), outline.craft(name(row, 2)));
    if (link < 0) {
      throw row.place(2)
          .error("is on no such link in " + RunLog.SCENARIO + "; are the files of one run?");
    }
    return link;
  }

  private void warn(RunTable table, String message) {
    warnings.accept(table.in(folder) + ": " + message);
  }
}
