package dev.skein.tools.cli;

import dev.skein.tools.output.OutputFolder;
import java.io.PrintWriter;
import java.util.function.Consumer;

/** Tells the user things on standard error, from any thread. */
final class Notices implements Consumer<String> {
  private final PrintWriter err;
  private String last = "";

  Notices(PrintWriter err) {
    this.err = err;
  }

  /** Several computers often have the same thing to say at once, and it is said once. */
  @Override
  public synchronized void accept(String sentence) {
    if (!sentence.equals(last)) {
      last = sentence;
      err.println(OutputFolder.withFinalNames(sentence));
      err.flush();
    }
  }
}
