package dev.skein.tools.cli;

import dev.skein.tools.output.Author;
import dev.skein.tools.output.OutputFolder;
import dev.skein.tools.results.SummaryFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What one {@code fly} calls its files. A restarted computer is given the same command line, and
 * several may share a folder, so it takes new names beside earlier results rather than refusing.
 */
record FlightFiles(OutputFolder output, String stem) {
  /** Refuses a folder that cannot be used, before anything waits on this computer. */
  static void check(OutputFolder output, String spacecraft, boolean force) throws IOException {
    output.refuseCampaign();
    if (force) {
      FlightFiles first = new FlightFiles(output, spacecraft);
      output.supersede(first.names());
      if (first.isAlone() && output.authorOf(SummaryFile.NAME).equals(Optional.of(Author.FLY))) {
        output.supersede(List.of(SummaryFile.NAME));
      }
    }
  }

  /**
   * {@code a.skr}, or else {@code a.2.skr} and so on. It replaces the first with --force, be that
   * its own or that of a bench in the same folder.
   */
  static FlightFiles choose(OutputFolder output, String spacecraft, boolean force)
      throws IOException {
    FlightFiles files = new FlightFiles(output, spacecraft);
    boolean replace = force || output.isBeingRenewed();
    for (int start = 2; !output.tryReserve(files.names(), replace); start++) {
      files = new FlightFiles(output, spacecraft + "." + start);
      replace = false;
    }
    return files;
  }

  Path folder() {
    return output.path();
  }

  Path recording() {
    return folder().resolve(recordingName());
  }

  Path draftRecording() {
    return output.drafts().resolve(recordingName());
  }

  /** summary.json, unless that is taken or another process writes here too. */
  Path draftSummary() throws IOException {
    boolean usual = isAlone() && output.tryReserve(List.of(SummaryFile.NAME), false);
    return output.drafts().resolve(usual ? SummaryFile.NAME : ownSummaryName());
  }

  private List<String> names() {
    return List.of(recordingName(), ownSummaryName());
  }

  private String recordingName() {
    return stem + ".skr";
  }

  private String ownSummaryName() {
    return stem + "." + SummaryFile.NAME;
  }

  /** A bench leaves its events in a folder from the start, and a computer its recording. */
  private boolean isAlone() throws IOException {
    String ownPrefix = stem.replaceFirst("\\..*", "") + ".";
    return output.contents().stream()
        .noneMatch(n -> n.equals("events.csv") || (n.endsWith(".skr") && !n.startsWith(ownPrefix)));
  }
}
