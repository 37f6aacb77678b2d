package dev.skein.fsw.application;

import dev.skein.fsw.time.CycleRate;
import dev.skein.fsw.verdict.Failure;
import java.util.List;

/**
 * What the bench gives a {@link Plant}: the run's terms, its time, and ways to report. A row is
 * copied, so its array can be used again.
 */
public interface PlantContext extends RunObserver {
  long seed();

  CycleRate rate();

  List<String> nodes();

  /** Cycles 0 to this are flown. */
  long lastCycle();

  /** The cycle whose time the plant has reached; during {@code advance}, the one that it leaves. */
  long cycle();

  /** Adds a sentence to the run's warnings. */
  void warn(String warning);

  /** Fails the run, unless the scenario allows that kind of failure. */
  void fail(Failure failure);

  /** Ends the run after this cycle, as when the plant's state is no longer finite. */
  void stop();

  /** Of {@link #cycle}, in seconds. */
  default double time() {
    return rate().time(cycle());
  }

  /** Adds a row of this moment to a table that {@link Table#of} made. */
  default void log(Table table, int node, double... values) {
    row(table, time(), List.of(nodes().get(node)), values);
  }

  /** A failure of this moment. Only the first of each kind on each node counts. */
  void fail(int node, String kind, String text);
}
