package dev.skein.fsw.host;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Executive;
import dev.skein.fsw.memory.MemoryFiles;
import dev.skein.fsw.memory.SavedMemory;
import dev.skein.fsw.parameter.ParameterFile;
import dev.skein.fsw.parameter.SavedParameters;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Saves a computer's parameters and memory off its executive thread. Only the newest of each is
 * worth writing, so the executive never waits.
 */
@Internal
public final class StateSaver implements AutoCloseable {
  /** For what changes gradually. It spares a board's flash. */
  private static final long TRACKING_NANOS = TimeUnit.SECONDS.toNanos(1);

  /** A memory, and the bits of its values as they have moved on since. */
  private record Tracked(SavedMemory memory, AtomicLongArray values) {
    SavedMemory now() {
      SortedMap<String, Double> moved = new TreeMap<>();
      for (String name : memory.values().keySet()) {
        moved.put(name, Double.longBitsToDouble(values.get(moved.size())));
      }
      return memory.withValues(moved);
    }
  }

  private final Optional<Path> parameterFile;
  private final Optional<MemoryFiles> memoryFiles;
  private final AtomicReference<@Nullable SavedParameters> parameters = new AtomicReference<>();
  private final Set<String> failures = new CopyOnWriteArraySet<>();
  private final Set<Path> unwritten = new CopyOnWriteArraySet<>();
  private final Thread thread = new Thread(this::keepSaving, "skein-saver");
  private volatile @Nullable Tracked tracked;
  private volatile boolean closing;
  private @Nullable Executive seen;
  private long seenRevision;
  private SavedMemory written = SavedMemory.NONE;

  public StateSaver(Optional<Path> parameterFile, Optional<MemoryFiles> memoryFiles) {
    this.parameterFile = parameterFile;
    this.memoryFiles = memoryFiles;
    thread.setDaemon(true);
    if (parameterFile.isPresent() || memoryFiles.isPresent()) {
      thread.start();
    }
  }

  /** Call it on the executive thread. */
  public void save(SavedParameters changed) {
    parameters.set(changed);
    LockSupport.unpark(thread);
  }

  /** Call it on the executive thread after each cycle. It allocates only after a decision. */
  @SuppressWarnings("ReferenceEquality")
  public void track(Executive executive) {
    if (memoryFiles.isEmpty()) {
      return;
    }
    Tracked current = tracked;
    if (current != null && executive == seen && executive.memoryRevision() == seenRevision) {
      copyValues(executive, current);
      return;
    }
    seen = executive;
    seenRevision = executive.memoryRevision();
    SavedMemory memory = executive.memory();
    current = new Tracked(memory, new AtomicLongArray(memory.values().size()));
    copyValues(executive, current);
    tracked = current;
    LockSupport.unpark(thread);
  }

  /** A sentence for each thing that could not be saved. */
  public List<String> failures() {
    return List.copyOf(failures);
  }

  /** A sentence for each copy of the memory that could not be saved, though another could. */
  public List<String> warnings() {
    return unwritten.stream()
        .map(file -> file + ": cannot be written, so a restart will not find the memory there")
        .toList();
  }

  /** Waits for the last save. The thread is not interrupted, which would abandon its file. */
  @Override
  public void close() {
    closing = true;
    LockSupport.unpark(thread);
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void copyValues(Executive executive, Tracked into) {
    for (int i = 0; i < into.values().length(); i++) {
      into.values().lazySet(i, Double.doubleToLongBits(executive.retainedValue(i)));
    }
  }

  private void keepSaving() {
    boolean last;
    do {
      LockSupport.parkNanos(TRACKING_NANOS);
      last = closing;
      memoryFiles.ifPresent(this::saveMemory);
      parameterFile.ifPresent(this::saveParameters);
    } while (!last);
  }

  private void saveMemory(MemoryFiles files) {
    Tracked current = tracked;
    SavedMemory memory = current == null ? written : current.now();
    try {
      if (!memory.equals(written)) {
        unwritten.addAll(files.save(memory));
        written = memory;
      }
    } catch (IOException e) {
      failed("The computer's memory", e.getMessage());
    }
  }

  private void saveParameters(Path file) {
    SavedParameters newest = parameters.getAndSet(null);
    try {
      if (newest != null) {
        new ParameterFile(file).save(newest);
      }
    } catch (IOException e) {
      failed("The parameters", file.toString());
    }
  }

  private void failed(String what, @Nullable String file) {
    failures.add(what + " could not be saved in " + file + "; check its folder and the disk");
  }
}
