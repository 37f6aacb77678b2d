package dev.skein.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
  @TempDir Path folder;

  @Test
  void theStarterPassesAsItIsAndWithItsFaultUncommented() throws IOException {
    Path file = folder.resolve("new folder/first.yaml");
    Cli.run("init", file).assertStatus(0);
    assertEquals("", Cli.run("check", file).assertStatus(0).err());
    String starter = Files.readString(file);
    Flights.fly(Flights.parse(starter)).assertPassed();
    Flights.fly(Flights.parse(starter.replace("# faults:\n#", "faults:\n"))).assertPassed();
  }

  @Test
  void aTrailingSlashNamesANewFolder() {
    Cli.run("init", folder + "/new/").assertStatus(0);
    assertTrue(Files.isRegularFile(folder.resolve("new/scenario.yaml")));
  }

  @Test
  void itReplacesNothingUnlessForced() throws IOException {
    Path file = Files.writeString(folder.resolve("scenario.yaml"), "mine");
    assertTrue(Cli.run("init", folder, "--schema").assertStatus(2).err().contains("--force"));
    assertEquals("mine", Files.readString(file));
    Cli.run("init", folder, "--schema", "--force").assertStatus(0);
    assertTrue(
        Files.readString(file)
            .startsWith("# yaml-language-server: $schema=scenario.schema.json\n"));
    assertEquals(Cli.run("schema").out(), Files.readString(folder.resolve("scenario.schema.json")));
  }
}
