package dev.skein.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.hil.broker.EmbeddedBroker;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ordinary slips on the command line. */
class MistakesTest {
  private static final Path QUICKSTART = Flights.ROOT.resolve("scenarios/quickstart.yaml");

  @TempDir Path folder;

  @Test
  void aRunThatNeverBeganDoesNotBlockTheNextTry() throws IOException {
    try (EmbeddedBroker broker = EmbeddedBroker.onLoopback(0)) {
      Cli.run("bench", QUICKSTART, "--broker", broker.url(), "--wait", 1, "--out", folder)
          .assertStatus(3);
    }
    run("--record", "--set", "external={spacecraft: left, device: gyro}").assertStatus(2);
    run("--record").assertStatus(0);
  }

  @Test
  void aForcedRunThatNeverBeganKeepsTheScenarioThatItWasGiven() {
    run().assertStatus(0);
    Path scenario = folder.resolve("scenario.yaml");
    String external = "external={spacecraft: left, device: gyro}";
    Cli.run("run", scenario, "--set", external, "--out", folder, "--force").assertStatus(2);
    assertTrue(Files.exists(scenario));
  }

  @Test
  void optionsThatWillDoNothingAreNamed() {
    assertEquals(
        List.of(
            "warning: --cpu has no effect without --realtime",
            "warning: --ca-file has no effect without --broker"),
        run("--cpu", 0, "--ca-file", "ca.pem").assertStatus(0).err().lines().toList());
    assertEquals(
        "warning: --radius-m has no effect with --deep-space",
        Cli.run("design", "lqg", "--deep-space", "--radius-m", 7e6).err().strip());
    assertEquals("", Cli.run("design", "lqg", "--deep-space").err());
  }

  @Test
  void aFolderThatCannotBeMadeIsNamedWithTheRemedy() throws IOException {
    Path blocked = Files.createFile(folder.resolve("file")).resolve("out");
    String error = Cli.run("run", QUICKSTART, "--out", blocked).assertStatus(3).err();
    assertTrue(error.startsWith("error: " + blocked + ": the folder cannot be made"), error);
  }

  private Cli run(Object... more) {
    Stream<Object> brief =
        Stream.of(
            "run",
            QUICKSTART,
            "--set",
            "duration_s=2",
            "--set",
            "control.start_s=0",
            "--set",
            "require=null",
            "--out",
            folder);
    return Cli.run(Stream.concat(brief, Stream.of(more)).toArray());
  }
}
