package dev.skein.tools.flight;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.tools.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** Runs the command line in this JVM. */
public record Cli(int status, String out, String err) {
  /** Arguments that are not text, such as paths, are turned into it. */
  public static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
    return new Cli(status, out.toString(), err.toString());
  }

  public Cli assertStatus(int expected) {
    assertEquals(expected, status, () -> out + err);
    return this;
  }
}
