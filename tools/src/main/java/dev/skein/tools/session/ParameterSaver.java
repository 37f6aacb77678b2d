package dev.skein.tools.session;

import dev.skein.fsw.parameter.ParameterFile;
import dev.skein.fsw.parameter.SavedParameters;
import dev.skein.fsw.settings.SettingsException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Saves a computer's parameters off its executive thread. Only the newest set is worth writing. */
final class ParameterSaver implements Consumer<SavedParameters>, AutoCloseable {
  private final Path path;
  private final ParameterFile file;
  private final BlockingQueue<SavedParameters> unsaved = new ArrayBlockingQueue<>(1);
  private final Thread thread = new Thread(this::keepSaving, "skein-parameters");
  private volatile boolean closing;
  private volatile @Nullable String failure;

  ParameterSaver(Path path) {
    if (Files.isDirectory(path)) {
      throw new SettingsException(path + ": is a folder; name a file for the saved parameters");
    }
    this.path = path;
    file = new ParameterFile(path);
    thread.setDaemon(true);
    thread.start();
  }

  SavedParameters load() {
    return file.load();
  }

  @Override
  public void accept(SavedParameters parameters) {
    unsaved.clear();
    unsaved.add(parameters);
  }

  Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  /** Waits for the last save. The thread is not interrupted, which would abandon its file. */
  @Override
  public void close() {
    closing = true;
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void keepSaving() {
    while (!closing || !unsaved.isEmpty()) {
      try {
        SavedParameters newest = unsaved.poll(Worker.TICK.toNanos(), TimeUnit.NANOSECONDS);
        if (newest != null) {
          file.save(newest);
        }
      } catch (IOException e) {
        failure =
            "The parameters could not be saved in " + path + "; check its folder and the disk";
      } catch (InterruptedException e) {
        return;
      }
    }
  }
}
