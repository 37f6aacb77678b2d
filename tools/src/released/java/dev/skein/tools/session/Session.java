package dev.skein.tools.session;

import dev.skein.hil.bench.BenchObserver;
import dev.skein.hil.bench.FormationTables;
import dev.skein.tools.results.RunResult;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.timing.TimingReport;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * One flight of a bench, over any link and in either time mode.
 *
 * @deprecated {@code skein run} and {@code skein bench} fly any application.
 */
@Deprecated
public final class Session {
  private Session() {}

  public static SessionResult fly(
      Scenario scenario,
      BenchObserver observer,
      Setup setup,
      Consumer<String> notices,
      LongConsumer progress)
      throws IOException, InterruptedException {
    try {
      var now =
          dev.skein.hil.host.Session.fly(
              scenario.plan(),
              FormationTables.feeding(observer),
              setup.current(),
              notices,
              progress);
      return new SessionResult(
          RunResult.of(scenario, now.run()),
          now.timing().map(TimingReport::from),
          now.discards(),
          now.diskFailures());
    } catch (dev.skein.fsw.host.HungCycleException hung) {
      throw new HungCycleException(hung);
    }
  }
}
