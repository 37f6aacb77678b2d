package dev.skein.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Compares campaigns on a real cluster of two workers with one that skein.jar flew alone. */
@Timeout(600)
@Tag("slow")
class SparkCampaignIT {
  private static final Path ROOT = Path.of(System.getProperty("skein.root"));
  private static final Path SPARK_JAR = ROOT.resolve("spark/target/skein-spark.jar");
  private static final int RUNS = 16;

  @TempDir Path folder;

  @Test
  void aClusterGivesTheLocalTableEvenIfAWorkerIsKilled() throws Exception {
    assertEquals(1, java(ROOT.resolve("tools/target/skein.jar"), campaign("local")).waitFor());
    String expected = table("local");
    assertTrue(
        expected.contains(",true,") && expected.contains("IllegalStateException: it broke"),
        expected);

    try (Cluster cluster = new Cluster(folder.resolve("cluster"))) {
      Process doomed = cluster.addWorker("doomed");
      cluster.addWorker("steady");
      Process whole = submit(cluster, "whole");
      assertEquals(1, whole.waitFor(), () -> cluster.log("whole"));
      assertEquals(expected, table("whole"));
      assertTrue(hasUsedBothWorkers(cluster.log("whole")));

      Path trap = Files.createFile(cluster.trap("doomed"));
      Process wounded = submit(cluster, "wounded");
      await(wounded, () -> !Files.exists(trap));
      cluster.kill(doomed);
      assertEquals(1, wounded.waitFor(), () -> cluster.log("wounded"));
      assertEquals(expected, table("wounded"));
      assertTrue(
          cluster.log("wounded").contains("Finished task 0.1 "), "a second attempt at a run");
    }
  }

  @Test
  void withoutSparkTheJarSaysHowToStartIt() throws Exception {
    assertEquals(2, java(SPARK_JAR, campaign("plain")).waitFor());
    assertTrue(Files.readString(folder.resolve("java.log")).contains("start it with spark-submit"));
  }

  /** Once the driver is up, the files are taken away, as a worker on another machine lacks them. */
  private Process submit(Cluster cluster, String name) throws Exception {
    Process driver = cluster.submit(name, SPARK_JAR, campaign(name));
    await(driver, () -> cluster.log(name).contains("Running Spark version"));
    Files.delete(folder.resolve("my inputs/orbit.tle"));
    Files.delete(folder.resolve("my inputs/fragile.jar"));
    return driver;
  }

  private List<String> campaign(String out) throws IOException {
    Path inputs = Files.createDirectories(folder.resolve("my inputs"));
    for (String name : List.of("scenario.yaml", "orbit.tle")) {
      try (InputStream resource = getClass().getResourceAsStream(name)) {
        Files.copy(resource, inputs.resolve(name), StandardCopyOption.REPLACE_EXISTING);
      }
    }
    Fragile.writeJar(inputs.resolve("fragile.jar"));
    return Stream.of(
            "campaign",
            inputs.resolve("scenario.yaml"),
            "--plugin",
            inputs.resolve("fragile.jar"),
            "--runs",
            RUNS,
            "--out",
            folder.resolve(out))
        .map(String::valueOf)
        .toList();
  }

  private Process java(Path jar, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(Cluster.JAVA, "-jar", jar.toString()));
    command.addAll(arguments);
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("java.log").toFile())
        .start();
  }

  private String table(String out) throws IOException {
    return Files.readString(folder.resolve(out).resolve("runs.csv"));
  }

  private static boolean hasUsedBothWorkers(String log) {
    Matcher finished = Pattern.compile("Finished task .*\\(executor (\\d+)\\)").matcher(log);
    return finished.results().map(match -> match.group(1)).distinct().count() == 2;
  }

  private static void await(Process driver, BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      assertTrue(driver.isAlive(), "the driver ended early");
      Thread.sleep(50);
    }
  }
}
