package dev.skein.tools.python;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.skein.hil.broker.EmbeddedBroker;
import dev.skein.tools.cli.Main;
import dev.skein.tools.flight.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs python/tests, and gives them a broker and a way to start Skein. */
@Tag("slow")
class PythonPackageTest {
  private static final String PYTHON = "/usr/bin/python3";
  private static final Path ROOT = Path.of(System.getProperty("skein.root")).toAbsolutePath();

  @Test
  void itsTestsPass(@TempDir Path folder) throws IOException, InterruptedException {
    boolean runnable =
        Files.isExecutable(Path.of(PYTHON))
            && new ProcessBuilder(PYTHON, "-c", "import paho.mqtt").start().waitFor() == 0;
    assumeTrue(runnable || System.getenv("CI") != null, "python3-paho-mqtt is not installed");
    for (String command : new String[] {"terms", "dictionary"}) {
      Cli printed = Cli.run(command, ROOT.resolve("examples/lab-bench/lab.yaml")).assertStatus(0);
      Files.writeString(folder.resolve(command + ".json"), printed.out());
    }
    String skein =
        String.join(
            "\n",
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(PYTHON, "-B", "-m", "unittest", "discover", "-v", "-s", "tests")
            .directory(ROOT.resolve("python").toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    EmbeddedBroker broker = EmbeddedBroker.onLoopback(0);
    builder
        .environment()
        .putAll(
            Map.of(
                "SKEIN_TEST_COMMAND",
                skein,
                "SKEIN_TEST_BROKER",
                broker.url(),
                "SKEIN_TEST_PRINTED",
                folder.toString()));
    Process tests = builder.start();
    try {
      boolean finished = tests.waitFor(8, TimeUnit.MINUTES);
      String said = Files.readString(log);
      assertTrue(finished, said);
      assertEquals(0, tests.exitValue(), said);
      assertFalse(said.contains("run by PythonPackageTest"), said);
    } finally {
      tests.descendants().forEach(ProcessHandle::destroyForcibly);
      tests.destroyForcibly();
      broker.closeInBackground();
    }
  }
}
