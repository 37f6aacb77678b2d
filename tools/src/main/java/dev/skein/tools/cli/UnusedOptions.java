package dev.skein.tools.cli;

import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Warns of options that were given and will do nothing, so that none is ignored in silence. */
final class UnusedOptions {
  private UnusedOptions() {}

  /** {@code why} ends the sentence "--option has no effect". */
  static void warn(CommandSpec command, String why, String... options) {
    CommandLine line = command.commandLine();
    for (String option : options) {
      if (line.getParseResult().hasMatchedOption(option)) {
        line.getErr().println("warning: " + option + " has no effect " + why);
      }
    }
  }
}
