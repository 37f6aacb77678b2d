package dev.skein.tools.export;

import dev.skein.fsw.application.FlightProgram;
import dev.skein.fsw.application.RunKeys;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Spelling;
import dev.skein.hil.orbit.OemWriter;
import dev.skein.hil.orbit.OrbitKeys;
import dev.skein.hil.setup.BenchKeys;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.Member;
import dev.skein.tools.output.OutputFolder;
import dev.skein.tools.results.CsvReader;
import dev.skein.tools.scenario.ScenarioSource;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes each spacecraft's true trajectory in a run's folder as an OEM of its own. */
public final class OemExport {
  private static final List<String> COLUMNS =
      List.of(
          "t_s",
          "spacecraft",
          "eci_x_m",
          "eci_y_m",
          "eci_z_m",
          "eci_vx_mps",
          "eci_vy_mps",
          "eci_vz_mps");
  private static final int TIME = 0;
  private static final int NAME = 1;
  private static final int STATE = 2;

  private OemExport() {}

  /** Returns the files written. */
  public static List<Path> write(Path run, Destination destination) throws IOException {
    refuseOtherApplications(run);
    Path truth = run.resolve("truth.csv");
    if (!Files.isRegularFile(truth)) {
      throw new SettingsException(run + ": has no truth.csv; name the folder that a run wrote");
    }
    OemWriter oem = new OemWriter(epoch(run));
    Map<String, DoubleSummaryStatistics> times = survey(truth);
    try (OutputFolder folder = destination.open()) {
      write(truth, oem, times, folder.drafts());
      folder.publishAll(destination.force());
      return times.keySet().stream().map(OemExport::fileName).map(folder.path()::resolve).toList();
    }
  }

  private static void write(
      Path truth, OemWriter oem, Map<String, DoubleSummaryStatistics> times, Path folder)
      throws IOException {
    Instant now = Instant.now();
    try (OpenFiles<String, Writer> files = new OpenFiles<>();
        CsvReader rows = new CsvReader(truth, COLUMNS)) {
      for (Map.Entry<String, DoubleSummaryStatistics> craft : times.entrySet()) {
        String name = craft.getKey();
        files
            .add(name, Files.newBufferedWriter(folder.resolve(fileName(name))))
            .write(oem.head(name, now, craft.getValue().getMin(), craft.getValue().getMax()));
      }
      while (rows.next()) {
        files.get(rows.text(NAME)).write(oem.state(rows.number(TIME), rows.numbersFrom(STATE)));
      }
    }
  }

  private static void refuseOtherApplications(Path run) {
    Path scenario = run.resolve("scenario.yaml");
    if (Files.isRegularFile(scenario)) {
      String application = FlightProgram.applicationOf(ScenarioSource.load(scenario).tree());
      if (!application.equals(RunKeys.USUAL_APPLICATION)) {
        throw new SettingsException(
            "%s: flew %s, and only a formation has orbits to write as OEM; use its CSV files, or export a recording"
                .formatted(run, Spelling.quote(application)));
      }
    }
  }

  /** Only these few keys are read, so an export needs neither the run's plugins nor its files. */
  private static Instant epoch(Path run) {
    Node.Mapping scenario = ScenarioSource.load(run.resolve("scenario.yaml")).tree();
    boolean craftHasOrbit =
        scenario.find("spacecraft").orElse(Node.Mapping.EMPTY) instanceof Node.Sequence fleet
            && fleet.items().stream().map(Keys::asMapping).anyMatch(OemExport::hasOrbit);
    if (!hasOrbit(scenario) && !craftHasOrbit) {
      throw new SettingsException(
          run + ": was flown in deep space, and an OEM needs a central body; use its truth.csv");
    }
    return new Section(scenario).get(BenchKeys.EPOCH);
  }

  private static boolean hasOrbit(Node.Mapping mapping) {
    return new Section(mapping).has(OrbitKeys.ORBIT);
  }

  /** Checks every row before anything is written, and finds each craft's span of time. */
  private static Map<String, DoubleSummaryStatistics> survey(Path truth) throws IOException {
    Map<String, DoubleSummaryStatistics> times = new LinkedHashMap<>();
    try (CsvReader rows = new CsvReader(truth, COLUMNS)) {
      while (rows.next()) {
        String name = Member.NAME.type().read(new Node.Scalar(rows.text(NAME), rows.place(NAME)));
        DoubleSummaryStatistics span =
            times.computeIfAbsent(name, n -> new DoubleSummaryStatistics());
        double time = rows.number(TIME);
        if (times.size() > Formation.MAX_SPACECRAFT) {
          throw rows.place(NAME).error("is one spacecraft more than a run can have");
        }
        if (!(time > span.getMax() && Math.abs(time) < 1e9)) {
          throw rows.place(TIME).error("is out of order or range; sort the rows by t_s");
        }
        if (!Arrays.stream(rows.numbersFrom(STATE)).allMatch(Double::isFinite)) {
          throw rows.place(STATE).error("this row's state is not whole; remove the row");
        }
        span.accept(time);
      }
    }
    if (times.isEmpty()) {
      throw new SettingsException(truth + ": has no rows, so there is nothing to export");
    }
    return times;
  }

  private static String fileName(String spacecraft) {
    return spacecraft + ".oem";
  }
}
