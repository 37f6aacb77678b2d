package dev.skein.tools.cli;

import dev.skein.fsw.settings.SettingsException;
import dev.skein.tools.results.RunFolder;
import dev.skein.tools.results.SummaryFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where one {@code fly} writes. A restarted computer is given the same command line, and several
 * may share a folder, so it takes new names beside earlier results rather than refusing them.
 */
record FlightFiles(Path folder, String stem) {
  private static final String OWN_SUMMARY = ".summary.json";

  /** Refuses a folder that cannot be used, before anything waits on this computer. */
  static void check(OutputOptions output) throws IOException {
    Optional<Path> named = output.named();
    if (named.isPresent()) {
      if (Files.exists(named.get()) && !Files.isDirectory(named.get())) {
        throw new SettingsException(named.get() + ": is a file; --out takes a folder");
      }
      RunFolder.make(named.get());
    }
  }

  /** {@code a.skr}, or else {@code a.2.skr} and so on. With --force it replaces the first. */
  static FlightFiles choose(OutputOptions output, String scenario, String spacecraft)
      throws IOException {
    Optional<Path> named = output.named();
    Path folder = named.isPresent() ? named.get() : output.folder(scenario + "-" + spacecraft);
    FlightFiles files = new FlightFiles(folder, spacecraft);
    if (output.force()) {
      Files.deleteIfExists(files.recording());
      Files.deleteIfExists(folder.resolve(spacecraft + OWN_SUMMARY));
      if (files.isAlone()) {
        Files.deleteIfExists(folder.resolve(SummaryFile.NAME));
      }
    }
    for (int start = 2; Files.exists(files.recording(), LinkOption.NOFOLLOW_LINKS); start++) {
      files = new FlightFiles(folder, spacecraft + "." + start);
    }
    return files;
  }

  Path recording() {
    return folder.resolve(stem + ".skr");
  }

  /** summary.json, unless that is taken or another process writes here too. */
  Path summary() throws IOException {
    Path usual = folder.resolve(SummaryFile.NAME);
    return isAlone() && !Files.exists(usual) ? usual : folder.resolve(stem + OWN_SUMMARY);
  }

  /** A bench leaves its scenario in a folder from the start, and a computer its recording. */
  private boolean isAlone() throws IOException {
    String ownPrefix = stem.replaceFirst("\\..*", "") + ".";
    try (Stream<Path> listing = Files.list(folder)) {
      return listing
          .map(file -> String.valueOf(file.getFileName()))
          .noneMatch(
              n -> n.equals("truth.csv") || (n.endsWith(".skr") && !n.startsWith(ownPrefix)));
    }
  }
}
