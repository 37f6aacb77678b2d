package dev.skein.tools.session;

import dev.skein.fsw.realtime.Sleeper;
import dev.skein.fsw.realtime.ThreadPolicy;
import java.time.Duration;

/**
 * How the threads that run cycles wait.
 *
 * @deprecated Use {@link dev.skein.fsw.host.Pacing}.
 */
@Deprecated
public record Pacing(Sleeper sleeper, ThreadPolicy policy, Duration watchdog) {
  dev.skein.fsw.host.Pacing current() {
    return new dev.skein.fsw.host.Pacing(sleeper, policy, watchdog);
  }
}
