package dev.skein.hil.bench;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.Table;
import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.formation.RelativeOrbit;
import java.util.List;
import java.util.stream.Stream;

/** The tables of a run that flies relative orbits, or plans its moves. */
@Internal
public final class OrbitTables {
  /** A craft's mean elements, and then its slot's; those are NaN for any other kind of slot. */
  public static final Table ELEMENTS =
      new Table(
          "elements",
          List.of("spacecraft"),
          Stream.of("", "slot_")
              .flatMap(whose -> RelativeOrbit.NAMES.stream().map(name -> whose + name + "_m"))
              .toList());

  /** A row for each burn, with the time at which it began. */
  public static final Table BURNS =
      Table.of("burns", "duration_s", "delta_v_mps", "radial_mps", "along_track_mps", "normal_mps");

  public static final List<Table> ALL = List.of(ELEMENTS, BURNS);

  /** In seconds. A row of elements costs as much as tens of cycles, and the elements are slow. */
  private static final double SHORTEST_PERIOD = 30;

  private static final long MOST_PERIODS = 3999;

  private OrbitTables() {}

  /** The cycles from a craft's row of elements to its next: a whole number of output periods. */
  public static long elementsPeriod(CycleRate rate, long lastCycle, int outputPeriod) {
    long least = Math.max(rate.firstCycleFrom(SHORTEST_PERIOD), lastCycle / MOST_PERIODS + 1);
    return (least + outputPeriod - 1) / outputPeriod * outputPeriod;
  }
}
