package dev.skein.fsw.host;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.realtime.Sleeper;
import dev.skein.fsw.realtime.ThreadPolicy;
import java.time.Duration;
import java.util.OptionalInt;

/**
 * How the threads that run cycles wait, and what is asked of the system for them.
 *
 * @param watchdog how long one cycle may run before it counts as hung
 */
public record Pacing(Sleeper sleeper, ThreadPolicy policy, Duration watchdog) {
  /** It asks for no priority and no processor. */
  public static final Pacing USUAL =
      new Pacing(Sleeper.PARK, new ThreadPolicy(0, OptionalInt.empty()), Duration.ofSeconds(10));

  /** Pinning is for executives. A bench that shared their processor would delay them. */
  @Internal
  public Pacing unpinned() {
    return new Pacing(sleeper, new ThreadPolicy(policy.priority(), OptionalInt.empty()), watchdog);
  }
}
