package dev.skein.spark;

import dev.skein.tools.cli.Main;
import java.util.Arrays;
import java.util.stream.Stream;

/** What spark-submit starts: {@code skein campaign}, which then finds {@link SparkEngine}. */
public final class SparkMain {
  private static final String COMMAND = "campaign";
  private static final int BAD_INPUT = 2;

  private SparkMain() {}

  /** The command's name may be left out, as there is no other. */
  public static void main(String[] args) {
    if (System.getProperty("spark.master") == null) {
      System.err.println(
          "error: this jar needs Spark; start it with spark-submit, or use skein campaign");
      System.exit(BAD_INPUT);
    }
    int skipped = args.length > 0 && args[0].equals(COMMAND) ? 1 : 0;
    Main.main(
        Stream.concat(Stream.of(COMMAND), Arrays.stream(args).skip(skipped))
            .toArray(String[]::new));
  }
}
