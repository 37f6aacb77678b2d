package dev.skein.fsw.application;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.time.CycleRate;

/** The keys that a scenario of any application has. */
public final class RunKeys {
  /** The application of a scenario or a recording that names none. */
  @Internal public static final String USUAL_APPLICATION = "formation";

  private static final double LONGEST_RUN = 1e8;
  private static final long MOST_CYCLES = 1_000_000_000;

  public static final Key<String> APPLICATION =
      Key.of("application", Type.TEXT, "Which application flies; others come from --plugin.")
          .byDefault(USUAL_APPLICATION);
  public static final Key<Long> SEED =
      Key.of("seed", Type.whole(Long.MIN_VALUE, Long.MAX_VALUE), "Fixes every random stream.")
          .byDefault(1);
  public static final Key<Double> DURATION =
      Key.of("duration_s", Type.positive(LONGEST_RUN), "How long to fly.").required();
  public static final Key<Double> CYCLE_HZ =
      Key.of("cycle_hz", Type.number(0.01, 10_000), "The base rate of every computer.")
          .byDefault(10);

  /** With no default of its own, so that a scenario that leaves it out is stored without it. */
  public static final Key<Integer> DELAY_CYCLES =
      Key.of(
          "delay_cycles",
          Type.integer(1, CycleRate.MOST_DELAY_CYCLES),
          "What a computer sends in cycle k acts from cycle k + this; 1 if left out.");

  private RunKeys() {}

  /** The rate that a scenario's or a configuration's keys give. */
  @Internal
  public static CycleRate rate(Section settings, Key<Double> hertz) {
    return new CycleRate(settings.get(hertz), settings.find(DELAY_CYCLES).orElse(1));
  }

  /** Cycles 0 to this are flown. */
  @Internal
  public static long lastCycle(Section scenario, CycleRate rate) {
    double duration = scenario.get(DURATION);
    if (rate.firstCycleFrom(duration) > MOST_CYCLES) {
      throw scenario.error(
          DURATION, "is more than " + MOST_CYCLES + " cycles; shorten the run, or lower cycle_hz");
    }
    return rate.wholeCycles(duration, scenario.place(DURATION));
  }
}
