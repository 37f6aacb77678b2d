package dev.skein.tools.results;

import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.hil.bench.NavRow;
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

/** Streams a run into its folder: scenario.yaml at once, then truth.csv, nav.csv and events.csv. */
public final class RunLog implements BenchObserver, Closeable {
  private static final List<String> EVENT_COLUMNS =
      List.of("t_s", "spacecraft", "severity", "component", "event", "text");

  private final CsvWriter truth;
  private final CsvWriter navigation;
  private final CsvWriter events;

  public RunLog(Path folder, Scenario scenario) throws IOException {
    Files.writeString(folder.resolve("scenario.yaml"), YamlWriter.write(scenario.resolved()));
    truth = new CsvWriter(folder.resolve("truth.csv"), header("t_s,spacecraft", TruthRow.COLUMNS));
    navigation =
        new CsvWriter(folder.resolve("nav.csv"), header("t_s,from,to,host", NavRow.COLUMNS));
    events = new CsvWriter(folder.resolve("events.csv"), EVENT_COLUMNS);
  }

  @Override
  public void truth(TruthRow row) {
    truth.number(row.time()).text(row.spacecraft()).numbers(row.values()).endRow();
  }

  @Override
  public void link(NavRow row) {
    navigation.number(row.time()).text(row.from()).text(row.to()).text(row.host());
    navigation.numbers(row.values()).endRow();
  }

  @Override
  public void event(double time, String spacecraft, EventPacket event) {
    events.number(time).text(spacecraft).text(Spelling.of(event.severity));
    events.text(event.component).text(event.name).text(event.text()).endRow();
  }

  @Override
  public void close() throws IOException {
    try (truth;
        navigation) {
      events.close();
    }
  }

  private static List<String> header(String names, List<String> values) {
    return Stream.concat(Arrays.stream(names.split(",", -1)), values.stream()).toList();
  }
}
