package dev.skein.tools.campaign;

import dev.skein.tools.output.Shell;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** For each run, the command that flies it again, quoted for a POSIX shell. */
record RepeatCommands(String launcher, Path scenario, Campaign campaign) {
  static final String FILE = "repeat.txt";

  String of(int run) {
    List<String> words = new ArrayList<>(List.of(launcher, "run"));
    words.add(scenario.toAbsolutePath().normalize().toString());
    campaign.plugins().forEach(jar -> words.addAll(List.of("--plugin", jar.toString())));
    words.addAll(List.of("--seed", Long.toString(campaign.seed(run))));
    campaign.draws(run).forEach(draw -> words.addAll(List.of("--set", draw.assignment())));
    return words.stream().map(Shell::quoted).collect(Collectors.joining(" "));
  }

  /** Line n repeats run n. */
  void write(Path folder, int runs) throws IOException {
    try (Writer out = Files.newBufferedWriter(folder.resolve(FILE))) {
      for (int run = 1; run <= runs; run++) {
        out.write(of(run) + "\n");
      }
    }
  }
}
