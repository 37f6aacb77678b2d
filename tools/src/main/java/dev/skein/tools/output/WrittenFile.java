package dev.skein.tools.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * A file as Skein wrote it.
 *
 * @param growing if so, its command was still adding to it, and the size and hash are of its start
 */
record WrittenFile(Author author, boolean growing, long size, String sha256) {
  private static final int BUFFER_BYTES = 1 << 16;

  static WrittenFile of(Path file, Author author, boolean growing) throws IOException {
    long size = Files.size(file);
    return new WrittenFile(author, growing, size, hash(file, size));
  }

  boolean matches(Path file) throws IOException {
    return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        && (growing ? Files.size(file) >= size : Files.size(file) == size)
        && hash(file, size).equals(sha256);
  }

  private static String hash(Path file, long size) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      byte[] buffer = new byte[BUFFER_BYTES];
      for (long left = size; left > 0; left -= buffer.length) {
        sha.update(buffer, 0, in.readNBytes(buffer, 0, (int) Math.min(left, buffer.length)));
      }
      return HexFormat.of().formatHex(sha.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256", e);
    }
  }
}
