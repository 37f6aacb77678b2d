package dev.skein.tools.cli;

import dev.skein.fsw.component.TopologyException;
import dev.skein.fsw.link.LinkException;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.tools.output.OutputFolder;
import dev.skein.tools.scenario.Plugins;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The exit statuses, and how each kind of failure is told to the user. */
final class ExitStatus {
  static final int HELD = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int SURROUNDINGS = 3;

  /** EX_SOFTWARE: a fault in Skein or in a plugin, and the only failure with a stack trace. */
  private static final int INTERNAL = 70;

  private ExitStatus() {}

  static int of(boolean passed) {
    return passed ? HELD : FAILED;
  }

  static int of(Throwable failure, PrintWriter err) {
    if (failure instanceof SettingsException || failure instanceof TopologyException) {
      tell(String.valueOf(failure.getMessage()), err);
      return BAD_INPUT;
    }
    if (failure instanceof LinkException) {
      tell(String.valueOf(failure.getMessage()), err);
      return SURROUNDINGS;
    }
    Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
    if (cause instanceof IOException surroundings) {
      tell(describe(surroundings), err);
      return SURROUNDINGS;
    }
    OutOfMemoryError lack = OutOfMemory.behind(failure);
    if (lack != null) {
      throw lack;
    }
    if (failure instanceof InvalidPathException path && path.getReason().contains("unmappable")) {
      tell(FileNames.refusal(path.getInput()), err);
      return SURROUNDINGS;
    }
    tell(
        Plugins.culprit(failure)
            .map(code -> "a fault in the plugin's code, at " + code)
            .orElse("a fault in Skein itself; please report it with the lines below"),
        err);
    failure.printStackTrace(err);
    return INTERNAL;
  }

  static void tell(String error, PrintWriter err) {
    err.println("error: " + OutputFolder.withFinalNames(error));
  }

  static int ofMisuse(ParameterException failure) {
    CommandLine command = failure.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("error: " + failure.getMessage());
    UnmatchedArgumentException.printSuggestions(failure, err);
    err.println("See " + command.getCommandSpec().qualifiedName() + " --help");
    return BAD_INPUT;
  }

  /** Several of the JDK's file exceptions carry only a path, and say the rest by their class. */
  private static String describe(IOException failure) {
    if (failure instanceof FileSystemException file && file.getReason() == null) {
      String words = failure.getClass().getSimpleName().replace("Exception", "");
      return file.getFile()
          + ": "
          + words.replaceAll("(?<=.)(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }
    return String.valueOf(failure.getMessage());
  }
}
