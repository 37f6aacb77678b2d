package dev.skein.gnc.mode;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.settings.Spelling;
import dev.skein.gnc.mode.Mode.Trigger;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ModeTableTest {
  @Test
  void theManualsTableIsTheMachine() throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("skein.root", ".."), "docs/operations.md"));
    for (Trigger trigger : Trigger.values()) {
      String row =
          Arrays.stream(Mode.values())
              .map(
                  mode -> mode.after(trigger) == mode ? "" : Spelling.of(mode.after(trigger)) + " ")
              .collect(Collectors.joining("| ", "| " + Spelling.of(trigger) + " | ", "|"));
      assertTrue(manual.contains(row), row);
    }
  }
}
