package dev.skein.tools.campaign;

import dev.skein.tools.cli.Main;
import dev.skein.tools.flight.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A campaign small enough for tests, in which some runs pass and some fail. */
final class Campaigns {
  static final String SCENARIO =
      """
      format: 1
      name: "<b>it's</b> $(small)"
      duration_s: 20
      navigation: {source: tracker, position_sigma_m: 0.001}
      control: {law: consensus}
      spacecraft:
        - {name: a}
        - {name: b, position_m: [12, 0, 0], slot_m: [10, 0, 0]}
      require:
        min_separation_m: {min: 8}
      dispersions:
        spacecraft.b.position_m: {uniform: {min: [6, 0, 0], max: [14, 0.1, 0.1]}}
        vehicle.truth.mass_kg: {normal: {sigma: 5}}
        name: {list: ["=1+1", "it's `x` $HOME \\\\ \\"y\\" !!"]}
      """;

  private Campaigns() {}

  static Path write(Path folder) throws IOException {
    return Files.writeString(folder.resolve("small.yaml"), SCENARIO);
  }

  static Cli fly(Path scenario, Path out, int runs, Object... more) {
    Stream<Object> words = Stream.of("campaign", scenario, "--out", out, "--runs", runs);
    return Cli.run(Stream.concat(words, Arrays.stream(more)).toArray());
  }

  static String table(Path out) throws IOException {
    return Files.readString(out.resolve("runs.csv"));
  }

  /** The cells of one of the first columns, before any that may hold a comma. */
  static List<String> column(Path out, int index) throws IOException {
    return table(out).lines().skip(1).map(row -> row.split(",", -1)[index]).toList();
  }

  /** Starts the command line in a process of its own. */
  static Process start(Object... arguments) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Stream<Object> launch =
        Stream.of(
            java,
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    return new ProcessBuilder(
            Stream.concat(launch, Arrays.stream(arguments)).map(String::valueOf).toList())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }
}
