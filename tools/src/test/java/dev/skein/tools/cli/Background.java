package dev.skein.tools.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.handshake.Timeout;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A command of the command line that runs on its own thread until it is closed. */
public final class Background implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final StringWriter output = new StringWriter();
  private final Thread thread;

  public Background(Object... args) {
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    PrintWriter printer = new PrintWriter(output);
    thread = new Thread(() -> Main.execute(printer, printer, words));
    thread.start();
  }

  /** Waits until it has printed something that matches, and returns that. */
  public String await(String regex) throws InterruptedException {
    Timeout patience = new Timeout(PATIENCE);
    while (true) {
      boolean running = thread.isAlive();
      Matcher found = Pattern.compile(regex).matcher(output.toString());
      if (found.find()) {
        return found.group();
      }
      assertTrue(running, output::toString);
      patience.pause(() -> "Never printed " + regex + ":\n" + output);
    }
  }

  @Override
  public void close() throws InterruptedException {
    thread.interrupt();
    thread.join();
  }
}
