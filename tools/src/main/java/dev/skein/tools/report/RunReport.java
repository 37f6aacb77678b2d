package dev.skein.tools.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.application.RunObserver;
import dev.skein.fsw.application.Table;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.hil.bench.FormationTables;
import dev.skein.hil.bench.NavRow;
import dev.skein.hil.bench.ScoreRow;
import dev.skein.hil.bench.TruthRow;
import dev.skein.tools.page.Page;
import dev.skein.tools.page.ShownEvent;
import dev.skein.tools.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Gathers a run as it flies, and writes its report.html. One thread uses it at a time. */
public final class RunReport implements RunObserver, BenchObserver {
  public static final String NAME = "report.html";

  // Numbers take 5.3 bytes each in the page, and a formation's views hold 620,000. With the events,
  // the scenario, the timing and the scripts, each bounded too, it stays under 5 MB.
  private static final TablePlots.Budget TABLES = new TablePlots.Budget(500, 1000, 400_000);
  private static final TablePlots.Budget BESIDE_VIEWS = new TablePlots.Budget(100, 200, 60_000);
  private static final int EVENT_BYTES = 800_000;

  private final Outline outline;
  private final Optional<FormationViews> formation;
  private final RunObserver formationRows;
  private final List<TablePlots> tables;
  private final EventList events = new EventList(EVENT_BYTES);

  public RunReport(Scenario scenario) {
    this(Outline.of(scenario));
  }

  RunReport(Outline outline) {
    this.outline = outline;
    formation = outline.formation().map(craft -> new FormationViews(craft, outline.hasOrbits()));
    formationRows = formation.map(FormationTables::feeding).orElse(RunObserver.NONE);
    tables = TablePlots.of(outline, formation.isPresent() ? BESIDE_VIEWS : TABLES);
  }

  /** Makes a finished run's report again from its files, and puts it in {@code file}. */
  public static void rebuild(Path folder, Path file, Consumer<String> warnings) throws IOException {
    RunFiles files = new RunFiles(folder, warnings);
    files.read().write(files.summary(), file);
  }

  @Override
  public void row(Table table, double time, List<String> labels, double[] values) {
    for (TablePlots plots : tables) {
      if (plots.table().name().equals(table.name())) {
        plots.add(time, labels, values);
      }
    }
    if (!labels.isEmpty()) {
      formationRows.row(table, time, labels, values);
      formation.ifPresent(views -> views.orbitRow(table, time, labels.get(0), values));
    }
  }

  @Override
  public void truth(TruthRow row) {
    formation.ifPresent(views -> views.truth(row));
  }

  @Override
  public void score(ScoreRow row) {
    formation.ifPresent(views -> views.score(row));
  }

  @Override
  public void link(NavRow row) {
    formation.ifPresent(views -> views.link(row));
  }

  @Override
  public void event(double time, String spacecraft, EventPacket event) {
    event(ShownEvent.of(time, spacecraft, event));
  }

  /** Writes report.html beside the folder's summary.json, which must be there already. */
  public void write(Path folder) throws IOException {
    write(Summary.read(folder, warning -> {}), folder.resolve(NAME));
  }

  Optional<FormationViews> formation() {
    return formation;
  }

  List<TablePlots> tables() {
    return tables;
  }

  void event(ShownEvent event) {
    events.add(event);
  }

  /** The file appears whole or not at all. */
  private void write(Summary summary, Path file) throws IOException {
    byte[] page =
        Page.render(summary.name() + " · Skein", "report/report.js", json -> write(json, summary));
    Path draft = file.resolveSibling(file.getFileName() + ".part");
    Files.move(Files.write(draft, page), file, StandardCopyOption.ATOMIC_MOVE);
  }

  private void write(JsonGenerator json, Summary summary) throws IOException {
    summary.write(json, outline.nodes());
    outline.write(json);
    events.write(json);
    if (formation.isPresent()) {
      formation.get().write(json);
    }
    json.writeArrayFieldStart("tables");
    for (TablePlots plots : tables) {
      plots.write(json);
    }
    json.writeEndArray();
  }
}
