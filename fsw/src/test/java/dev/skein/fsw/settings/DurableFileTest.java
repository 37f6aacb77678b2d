package dev.skein.fsw.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DurableFileTest {
  @Test
  void syncsTheDraftBeforeTheRenameAndTheFolderAfterIt(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    List<String> syncs = new ArrayList<>();
    DurableFile.replace(
        file,
        new byte[] {'n', 'e', 'w'},
        path -> syncs.add(folder.relativize(path) + " " + Files.readString(file)));
    assertEquals(List.of("file.new old", " new"), syncs);
  }
}
