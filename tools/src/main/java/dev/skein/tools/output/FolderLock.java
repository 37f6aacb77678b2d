package dev.skein.tools.output;

import dev.skein.fsw.settings.Place;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * One command's locks in a folder. They are the operating system's, on bytes of an empty file, and
 * so end with the process. Byte 0 is held for a moment, to take one's turn; each name has a byte of
 * its own; and the whole folder is every byte but 0. The last command to leave removes the file.
 */
final class FolderLock implements Closeable {
  static final String FILE = ".skein-lock";

  private static final long NAMES = 1L << 48;
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(2);
  private static final long TURN_WAIT_NANOS = TimeUnit.SECONDS.toNanos(60);

  /** Closing any descriptor of a file ends all of a process's locks on it, so it has only one. */
  private static final Map<Path, RandomAccessFile> OPEN = new HashMap<>();

  private static final List<FolderLock> USERS = new ArrayList<>();

  /** What is done in a turn. */
  interface Step {
    void run() throws IOException;
  }

  /** A step with an answer. */
  interface Question {
    boolean answer() throws IOException;
  }

  private final Path folder;
  private final Path file;
  private final List<FileLock> held = new ArrayList<>();

  FolderLock(Path folder) throws IOException {
    this.folder = folder;
    file = folder.toRealPath().resolve(FILE);
    if (Files.isSymbolicLink(file) || file.toFile().length() > 0) {
      throw new Place(folder.resolve(FILE).toString(), 0, "")
          .error("is not Skein's lock, which is an empty file; remove it");
    }
    synchronized (OPEN) {
      USERS.add(this);
    }
  }

  /** Runs a step while no other command runs one here. Locks are taken and asked after in one. */
  void inTurn(Step step) throws IOException {
    ask(
        () -> {
          step.run();
          return true;
        });
  }

  boolean ask(Question question) throws IOException {
    synchronized (OPEN) {
      List<FileLock> turn = awaitTurn();
      try {
        return question.answer();
      } finally {
        release(turn);
      }
    }
  }

  /** Says whether it got the folder, which it does if no other command holds anything in it. */
  boolean takeAll() throws IOException {
    return take(1, NAMES, held);
  }

  /** Says whether it got the name. */
  boolean take(String name) throws IOException {
    return take(position(name), 1, held);
  }

  void release(String name) throws IOException {
    long position = position(name);
    for (FileLock lock : held) {
      if (lock.position() == position && lock.isValid()) {
        lock.release();
      }
    }
  }

  /** By any command, this one included. */
  boolean isTaken(String name) throws IOException {
    List<FileLock> probe = new ArrayList<>();
    boolean free = take(position(name), 1, probe);
    release(probe);
    return !free;
  }

  @Override
  public void close() throws IOException {
    synchronized (OPEN) {
      try {
        inTurn(this::leave);
      } finally {
        release(held);
        USERS.remove(this);
        if (USERS.stream().noneMatch(other -> other.file.equals(file))) {
          closeFile();
        }
      }
    }
  }

  private void leave() throws IOException {
    release(held);
    if (takeAll()) {
      Files.deleteIfExists(file);
      // Tells a command that has it open, and waits for a turn, to open a new one.
      opened().write(0);
    }
  }

  private List<FileLock> awaitTurn() throws IOException {
    List<FileLock> turn = new ArrayList<>();
    long start = System.nanoTime();
    while (System.nanoTime() - start < TURN_WAIT_NANOS) {
      if (!take(0, 1, turn)) {
        LockSupport.parkNanos(POLL_NANOS);
      } else if (opened().length() == 0) {
        return turn;
      } else {
        closeFile();
        turn.clear();
      }
    }
    throw new IOException(folder + ": is held by a Skein that has stalled; end that process");
  }

  private boolean take(long position, long size, List<FileLock> into) throws IOException {
    RandomAccessFile open = opened();
    try {
      FileLock lock = open.getChannel().tryLock(position, size, false);
      return lock != null && into.add(lock);
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    } catch (IOException noLocksOnThisFileSystem) {
      // The manifest still guards the user's files, and a board may have nowhere else to write.
      return true;
    }
  }

  private RandomAccessFile opened() throws IOException {
    RandomAccessFile open = OPEN.get(file);
    if (open == null) {
      open = new RandomAccessFile(file.toFile(), "rw");
      OPEN.put(file, open);
    }
    return open;
  }

  private void closeFile() throws IOException {
    RandomAccessFile open = OPEN.remove(file);
    if (open != null) {
      open.close();
    }
  }

  private static void release(List<FileLock> locks) throws IOException {
    for (FileLock lock : locks) {
      if (lock.isValid()) {
        lock.release();
      }
    }
    locks.clear();
  }

  private static long position(String name) {
    UUID hash = UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8));
    return 1 + Math.floorMod(hash.getLeastSignificantBits(), NAMES);
  }
}
