package dev.skein.tools.campaign;

import dev.skein.fsw.application.MetricSpec;
import dev.skein.tools.dispersion.Draw;
import dev.skein.tools.results.CsvWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** Writes runs.csv. Nothing in it depends on where, when or in what order the runs were flown. */
final class RunsFile {
  static final String NAME = "runs.csv";

  private RunsFile() {}

  static void write(Path folder, Findings findings) throws IOException {
    List<String> header = new ArrayList<>(List.of("run", "seed", "digest", "passed"));
    findings.inputs().forEach(input -> header.add(input.name()));
    List<MetricSpec> metrics = findings.campaign().nominal().metrics();
    metrics.stream().map(MetricSpec::key).forEach(header::add);
    header.addAll(List.of("error", "failures", "allowed", "warnings"));
    Path draft = folder.resolve(NAME + ".part");
    try (CsvWriter csv = new CsvWriter(draft, header)) {
      for (RunOutcome outcome : findings.outcomes()) {
        csv.whole(outcome.run()).whole(findings.campaign().seed(outcome.run()));
        csv.text(outcome.digest()).text(Boolean.toString(outcome.passed()));
        for (DrawnColumn input : findings.inputs()) {
          Draw.Cell cell = input.of(outcome);
          cell.number().ifPresentOrElse(csv::number, () -> csv.text(cell.text()));
        }
        for (MetricSpec metric : metrics) {
          outcome.get(metric).ifPresentOrElse(csv::number, () -> csv.text(""));
        }
        csv.text(outcome.error());
        csv.text(String.join(" ", outcome.failures())).text(String.join(" ", outcome.allowed()));
        csv.text(String.join(" | ", outcome.verdict().warnings())).endRow();
      }
    }
    Files.move(draft, folder.resolve(NAME), StandardCopyOption.ATOMIC_MOVE);
  }
}
