package dev.skein.tools.session;

import dev.skein.hil.bench.BenchObserver;
import dev.skein.hil.bench.FormationTables;
import dev.skein.tools.results.RunResult;
import dev.skein.tools.scenario.Scenario;
import java.util.function.LongConsumer;

/**
 * Flies a scenario in lockstep on the calling thread.
 *
 * @deprecated {@code skein run} and {@code skein bench} fly any application.
 */
@Deprecated
public final class Simulation {
  private Simulation() {}

  public static RunResult fly(Scenario scenario, BenchObserver observer, LongConsumer progress) {
    return RunResult.of(
        scenario,
        dev.skein.hil.host.Simulation.fly(
            scenario.plan(), FormationTables.feeding(observer), progress));
  }
}
