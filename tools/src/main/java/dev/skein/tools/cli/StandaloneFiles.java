package dev.skein.tools.cli;

import dev.skein.fsw.application.RunObserver;
import dev.skein.fsw.application.Table;
import dev.skein.fsw.application.TelemetryLog;
import dev.skein.fsw.host.Board;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.tools.output.OutputFolder;
import dev.skein.tools.results.RunLog;
import dev.skein.tools.results.SummaryFile;
import dev.skein.tools.scenario.Scenario;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The folder of a standalone flight. Its events and channels can be read as they come. */
final class StandaloneFiles implements Board.Keeping, RunObserver, Closeable {
  private final OutputFolder folder;
  private final String recording;
  private final RunLog log;

  StandaloneFiles(Scenario scenario, String spacecraft, OutputFolder folder, boolean force)
      throws IOException {
    this.folder = folder;
    recording = spacecraft + ".skr";
    Table channels = new TelemetryLog(scenario.program()).table();
    List<String> names = new ArrayList<>(RunLog.files(List.of(channels)));
    names.addAll(List.of(recording, SummaryFile.NAME));
    folder.renew(names, force);
    log = RunLog.ofChannels(channels, folder.drafts(), scenario);
  }

  @Override
  public Optional<Path> recording() {
    return Optional.of(folder.drafts().resolve(recording));
  }

  @Override
  public Path shown(Path draft) {
    return folder.path().resolve(recording);
  }

  @Override
  public void runBegun() {
    BenchRun.begin(folder);
  }

  @Override
  public void row(Table table, double time, List<String> labels, double[] values) {
    log.row(table, time, labels, values);
    log.flush();
  }

  @Override
  public void event(double time, String node, EventPacket event) {
    log.event(time, node, event);
    log.flush();
  }

  @Override
  public void close() throws IOException {
    log.close();
  }
}
