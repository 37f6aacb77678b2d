package dev.skein.fsw.memory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.command.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemoryFilesTest {
  private static final SavedMemory MEMORY =
      new SavedMemory(
          new TreeMap<>(Map.of("a.mode", 3.0)),
          new TreeMap<>(Map.of("a.gain", 0.5)),
          2,
          List.of(new SavedMemory.Answer(77, 2, Outcome.rejected("nö"))),
          "");

  /** Version 1 of the file, for run 7 and node 1. */
  private static final String VERSION_1 =
      "534b45494e4d454d000000010000000000000007000000010000000000000001000000010006612e"
          + "6d6f64654008000000000000000000010006612e6761696e3fe00000000000000000000000000002"
          + "00000001000000000000004d00000000000000020000036ec3b600000eef957e";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private MemoryFiles files(long run, String... names) {
    return new MemoryFiles(Arrays.stream(names).map(folder::resolve).toList(), run, 1);
  }

  @Test
  void version1Loads() throws IOException {
    Files.write(folder.resolve("a"), HexFormat.of().parseHex(VERSION_1));
    assertEquals(MEMORY, files(7, "a").load(warnings::add));
    assertEquals(List.of(), warnings);
  }

  @Test
  void anotherRunStartsAfresh() throws IOException {
    files(7, "a").save(MEMORY);
    assertEquals(SavedMemory.NONE, files(8, "a").load(warnings::add));
    assertTrue(warnings.get(0).contains("no memory of it"));
  }

  @Test
  void theNewestSoundCopyIsTaken() throws IOException {
    files(7, "a", "b").save(SavedMemory.NONE);
    MemoryFiles successor = files(7, "b");
    successor.load(warnings::add);
    successor.save(MEMORY);
    Files.writeString(folder.resolve("c"), "rubbish");
    assertEquals(MEMORY, files(7, "c", "b", "a").load(warnings::add));
    assertEquals(1, warnings.size());
  }

  @Test
  void computersThatShareAParameterFileKeepTheirOwnMemories() throws IOException {
    Optional<Path> shared = Optional.of(folder.resolve("gains"));
    new MemoryFiles(MemoryFiles.places("a", Optional.of(folder.resolve("a")), shared), 7, 0)
        .save(MEMORY);
    new MemoryFiles(MemoryFiles.places("b", Optional.of(folder.resolve("b")), shared), 7, 1)
        .save(SavedMemory.NONE);
    List<Path> elsewhere = MemoryFiles.places("a", Optional.of(folder.resolve("new")), shared);
    assertEquals(MEMORY, new MemoryFiles(elsewhere, 7, 0).load(warnings::add));
  }

  @Test
  void everyCutAndEveryChangedByteIsDamage() throws IOException {
    files(7, "a").save(MEMORY);
    byte[] whole = Files.readAllBytes(folder.resolve("a"));
    for (int at = 0; at < whole.length; at++) {
      byte[] changed = whole.clone();
      changed[at] ^= 0x10;
      for (byte[] bytes : List.of(changed, Arrays.copyOf(whole, at))) {
        Files.write(folder.resolve("a"), bytes);
        assertEquals(SavedMemory.damaged("a is damaged"), files(7, "a").load(warnings::add));
      }
    }
  }
}
