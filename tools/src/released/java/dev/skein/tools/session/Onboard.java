package dev.skein.tools.session;

import dev.skein.fsw.host.Onboard.Post;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.timing.ExecutionProfile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One flight computer with its recorder, saved parameters, thread and watchdog.
 *
 * @deprecated {@link dev.skein.fsw.host.Board} hosts a computer of any application.
 */
@Deprecated
public final class Onboard implements AutoCloseable {
  /** Where a computer keeps things, if it does. The recording must not exist yet. */
  public record Storage(Optional<Path> recording, Optional<Path> parameters) {
    dev.skein.fsw.host.Onboard.Storage current() {
      return new dev.skein.fsw.host.Onboard.Storage(recording, parameters);
    }
  }

  final dev.skein.fsw.host.Onboard current;
  private final Optional<ExecutionProfile> profile;

  public Onboard(
      Scenario scenario,
      int craft,
      Storage storage,
      boolean realtime,
      Pacing pacing,
      Consumer<String> notices)
      throws IOException {
    current =
        new dev.skein.fsw.host.Onboard(
            scenario.program(),
            new Post(scenario.name(), craft, realtime),
            storage.current(),
            pacing.current(),
            notices);
    profile = current.profile().map(ExecutionProfile::from);
  }

  public String name() {
    return current.name();
  }

  public String digest() {
    return current.digest();
  }

  public Optional<ExecutionProfile> profile() {
    return profile;
  }

  public List<String> diskFailures() {
    return current.diskFailures();
  }

  @Override
  public void close() {
    current.close();
  }
}
