package dev.skein.tools.report;

import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.hil.bench.NavRow;
import dev.skein.hil.bench.ScoreRow;
import dev.skein.hil.bench.TruthRow;
import dev.skein.sensors.formation.LinkGraph;
import dev.skein.tools.page.Page;
import dev.skein.tools.page.ShownEvent;
import dev.skein.tools.results.RunLog;
import dev.skein.tools.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Consumer;

/** Gathers a run as it flies, and writes its report.html. One thread uses it at a time. */
public final class RunReport implements BenchObserver {
  public static final String NAME = "report.html";

  // Numbers take 5.3 bytes each in the page, so these three come to 3.3 MB. With the events, the
  // scenario, the timing and the scripts, each bounded too, it stays under 5 MB.
  private static final int CRAFT_PLOT_NUMBERS = 280_000;
  private static final int LINK_PLOT_NUMBERS = 180_000;
  private static final int TRACK_NUMBERS = 160_000;
  private static final int EVENT_BYTES = 800_000;

  private final Outline outline;
  private final Tracks tracks;
  private final CraftPlots craftPlots;
  private final LinkPlots linkPlots;
  private final EventList events = new EventList(EVENT_BYTES);

  public RunReport(Scenario scenario) {
    this(new Outline(scenario.resolved()));
  }

  RunReport(Outline outline) {
    this.outline = outline;
    tracks = new Tracks(outline, TRACK_NUMBERS);
    craftPlots = new CraftPlots(outline, CRAFT_PLOT_NUMBERS);
    linkPlots = new LinkPlots(outline.formation(), LINK_PLOT_NUMBERS);
  }

  /** Makes a finished run's report again from its files, and puts it in {@code file}. */
  public static void rebuild(Path folder, Path file, Consumer<String> warnings) throws IOException {
    RunFiles files = new RunFiles(folder, warnings);
    Summary summary = Summary.read(folder, warnings);
    files.read().write(summary, file);
  }

  @Override
  public void truth(TruthRow row) {
    int craft = outline.craft(row.spacecraft());
    tracks.add(craft, row);
    craftPlots.add(craft, row);
  }

  @Override
  public void score(ScoreRow row) {
    craftPlots.add(outline.craft(row.spacecraft()), row);
  }

  @Override
  public void link(NavRow row) {
    LinkGraph links = outline.formation().links();
    int link = links.edgeIndex(outline.craft(row.from()), outline.craft(row.to()));
    linkError(link, row.time(), RunLog.errorsAndSigmas(row));
  }

  @Override
  public void event(double time, String spacecraft, EventPacket event) {
    event(ShownEvent.of(time, spacecraft, event));
  }

  /** Writes report.html beside the folder's summary.json, which must be there already. */
  public void write(Path folder) throws IOException {
    write(Summary.read(folder, warning -> {}), folder.resolve(NAME));
  }

  void linkError(int link, double time, double[] errorsAndSigmas) {
    linkPlots.add(link, time, errorsAndSigmas);
  }

  void event(ShownEvent event) {
    events.add(event);
  }

  /** The time of the last true state. */
  double end() {
    return tracks.end();
  }

  /** The file appears whole or not at all. */
  private void write(Summary summary, Path file) throws IOException {
    byte[] page =
        Page.render(
            summary.name() + " · Skein",
            "report/report.js",
            json -> {
              summary.write(json, outline.formation().names());
              outline.write(json);
              events.write(json);
              tracks.write(json);
              craftPlots.write(json);
              linkPlots.write(json);
            });
    Path draft = file.resolveSibling(file.getFileName() + ".part");
    Files.move(Files.write(draft, page), file, StandardCopyOption.ATOMIC_MOVE);
  }
}
