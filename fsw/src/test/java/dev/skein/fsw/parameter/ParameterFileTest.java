package dev.skein.fsw.parameter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterFileTest {
  private static final SavedParameters FIRST = SavedParameters.NONE.with("a.gain", 0.1 + 0.2);
  private static final SavedParameters SECOND = FIRST.with("b.limit", -1e-300);

  @TempDir Path folder;

  private Path path() {
    return folder.resolve("a.parameters");
  }

  @Test
  void valuesReadBackExactlyAndNoFileMeansNone() throws IOException {
    assertEquals(SavedParameters.NONE, new ParameterFile(path()).load());
    new ParameterFile(path()).save(SECOND);
    assertEquals(SECOND, new ParameterFile(path()).load());
  }

  @Test
  void everyCutAndEveryChangedByteFallsBackOrChangesNothing() throws IOException {
    ParameterFile file = new ParameterFile(path());
    file.save(FIRST);
    file.save(SECOND);
    byte[] whole = Files.readAllBytes(path());
    for (int i = 0; i < whole.length - 1; i++) {
      byte[] changed = whole.clone();
      changed[i] ^= 0x04;
      for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, i))) {
        Files.write(path(), damaged);
        assertEquals(FIRST.values(), file.load().values());
        assertTrue(file.load().damage().endsWith("Using the last good file"));
      }
    }
  }

  @Test
  void aSaveNeverLetsDamageReplaceTheLastGoodFileAndKeepsIt() throws IOException {
    ParameterFile file = new ParameterFile(path());
    file.save(FIRST);
    Files.writeString(path(), "my notes");
    file.save(SECOND);
    assertEquals("my notes", Files.readString(folder.resolve("a.parameters.damaged")));
    Files.delete(path());
    assertEquals(FIRST.values(), file.load().values());
  }

  /** The checksum is Python's zlib.crc32 of the first two lines. */
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void theVersionOneSampleOpensHoweverItWasSaved(String charset) throws IOException {
    String sample = "skein-parameters 1\r\nconsensus.position_gain 0.05\r\ncrc32 829340be\r\n";
    Files.writeString(path(), sample, Charset.forName(charset));
    assertEquals(
        SavedParameters.NONE.with("consensus.position_gain", 0.05),
        new ParameterFile(path()).load());
  }
}
