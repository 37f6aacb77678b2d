package dev.skein.tools.cli;

import dev.skein.fsw.component.TopologyException;
import dev.skein.fsw.link.LinkException;
import dev.skein.fsw.settings.SettingsException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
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

  /** EX_SOFTWARE: a fault in Skein itself, and the only failure with a stack trace. */
  private static final int INTERNAL = 70;

  private ExitStatus() {}

  static int of(boolean passed) {
    return passed ? HELD : FAILED;
  }

  static int of(Exception failure, PrintWriter err) {
    if (failure instanceof SettingsException || failure instanceof TopologyException) {
      err.println("error: " + failure.getMessage());
      return BAD_INPUT;
    }
    if (failure instanceof LinkException) {
      err.println("error: " + failure.getMessage());
      return SURROUNDINGS;
    }
    Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
    if (cause instanceof IOException surroundings) {
      err.println("error: " + describe(surroundings));
      return SURROUNDINGS;
    }
    err.println("error: a fault in Skein itself; please report it with the lines below");
    failure.printStackTrace(err);
    return INTERNAL;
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
