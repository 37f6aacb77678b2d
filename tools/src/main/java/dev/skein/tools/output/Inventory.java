package dev.skein.tools.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Which of a folder's files Skein wrote, and whether they are still as it left them. */
final class Inventory {
  private final Path folder;
  private final Map<String, WrittenFile> recognised = new HashMap<>();

  /** How each file looked when it was found unchanged, so that none is hashed twice. */
  private final Map<String, List<?>> verified = new HashMap<>();

  private Map<String, WrittenFile> files = new TreeMap<>();

  Inventory(Path folder) {
    this.folder = folder;
  }

  static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> listing = Files.list(folder)) {
      return listing.map(file -> String.valueOf(file.getFileName())).sorted().toList();
    }
  }

  /** Reads the manifest again, since commands that share the folder add to it. */
  void refresh() throws IOException {
    files = Manifest.read(folder);
    recognised.forEach(files::putIfAbsent);
    files.keySet().removeIf(name -> !exists(name));
  }

  /** Takes in the results that no manifest lists. */
  void recogniseUnlisted() throws IOException {
    UnlistedResults unlisted = new UnlistedResults(folder, files.keySet());
    for (String name : namesIn(folder)) {
      Optional<Author> author = unlisted.author(name);
      if (author.isPresent()) {
        recognise(name, author.get());
      }
    }
  }

  void recognise(String name, Author author) throws IOException {
    WrittenFile file = WrittenFile.of(folder.resolve(name), author, false);
    recognised.put(name, file);
    files.put(name, file);
    verified.put(name, look(name, file));
  }

  /** By name. Changes to it last if {@link #save} follows. */
  Map<String, WrittenFile> files() {
    return files;
  }

  void save(Path drafts) throws IOException {
    Manifest.write(folder, drafts, files);
    recognised.clear();
  }

  boolean exists(String name) {
    return Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS);
  }

  boolean isUnchanged(String name) throws IOException {
    WrittenFile written = files.get(name);
    if (written == null) {
      return false;
    }
    List<?> look = look(name, written);
    if (!look.equals(verified.get(name)) && !written.matches(folder.resolve(name))) {
      return false;
    }
    verified.put(name, look);
    return true;
  }

  private List<?> look(String name, WrittenFile written) throws IOException {
    BasicFileAttributes now =
        Files.readAttributes(
            folder.resolve(name), BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    return Arrays.asList(written, now.size(), now.lastModifiedTime(), now.fileKey());
  }
}
