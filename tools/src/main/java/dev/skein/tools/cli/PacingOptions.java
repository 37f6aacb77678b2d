package dev.skein.tools.cli;

import dev.skein.fsw.host.Pacing;
import dev.skein.fsw.realtime.Sleeper;
import dev.skein.fsw.realtime.ThreadPolicy;
import dev.skein.fsw.settings.Type;
import java.time.Duration;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How cycles are paced and watched, for every command that may run in real time. */
final class PacingOptions {
  private static final int LONGEST_SPIN_MICROS = 1_000_000;
  private static final double LONGEST_WATCHDOG_SECONDS = 1e6;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--priority",
      paramLabel = "N",
      description = "In real time: the SCHED_FIFO priority, 1 to 99, or 0 for none. Default: 50.")
  private int priority = 50;

  @Option(names = "--cpu", paramLabel = "N", description = "In real time: pins cycles to one CPU.")
  private @Nullable Integer cpu;

  @Option(
      names = "--spin-us",
      paramLabel = "N",
      description = "In real time: spins for the last N microseconds of each wait. Default: 0.")
  private int spinMicros;

  @Option(
      names = "--watchdog",
      paramLabel = "SECONDS",
      description = "Stops if one flight cycle runs this long. Default: 10.")
  private double watchdogSeconds = 10;

  /** For a command that may also run in lockstep, where nothing is paced. */
  Pacing pacing(boolean realtime) {
    if (!realtime) {
      UnusedOptions.warn(command, "without --realtime", "--priority", "--cpu", "--spin-us");
    }
    return pacing();
  }

  Pacing pacing() {
    int spin = Numbers.checked("--spin-us", spinMicros, Type.integer(0, LONGEST_SPIN_MICROS));
    return new Pacing(
        Sleeper.parkThenSpin(Duration.ofNanos(1000L * spin)),
        new ThreadPolicy(
            Numbers.checked("--priority", priority, Type.integer(0, ThreadPolicy.HIGHEST_PRIORITY)),
            cpu == null
                ? OptionalInt.empty()
                : OptionalInt.of(
                    Numbers.checked("--cpu", cpu, Type.integer(0, ThreadPolicy.HIGHEST_CPU)))),
        Numbers.seconds("--watchdog", watchdogSeconds, LONGEST_WATCHDOG_SECONDS));
  }
}
