package dev.skein.fsw.settings;

import dev.skein.fsw.api.Internal;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** Replaces a file so that a power cut leaves either the old one or the new one. It blocks. */
@Internal
public final class DurableFile {
  /** Makes what was written to a file, or the names in a folder, outlive a power cut. */
  @FunctionalInterface
  interface Sync {
    void force(Path path) throws IOException;
  }

  private DurableFile() {}

  public static void replace(Path target, byte[] bytes) throws IOException {
    replace(target, bytes, DurableFile::force);
  }

  static void replace(Path target, byte[] bytes, Sync sync) throws IOException {
    Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft = target.resolveSibling(target.getFileName() + ".new");
    Files.write(draft, bytes);
    sync.force(draft);
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    // The rename is a change to the folder, which the file's own sync does not cover.
    sync.force(folder);
  }

  private static void force(Path path) throws IOException {
    boolean folder = Files.isDirectory(path);
    try (FileChannel channel =
        FileChannel.open(path, folder ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
      channel.force(true);
    } catch (AccessDeniedException e) {
      // Windows opens no folder, and needs no such sync.
      if (!folder) {
        throw e;
      }
    }
  }
}
