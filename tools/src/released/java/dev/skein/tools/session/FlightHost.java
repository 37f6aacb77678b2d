package dev.skein.tools.session;

import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.Discards;
import dev.skein.fsw.link.Topics;
import dev.skein.tools.handshake.RunAnnouncement;
import dev.skein.tools.scenario.Scenario;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A flight computer's place on a broker.
 *
 * @deprecated {@link dev.skein.fsw.host.Board} hosts a computer of any application.
 */
@Deprecated
public final class FlightHost implements AutoCloseable {
  private final Scenario scenario;
  private final dev.skein.fsw.host.FlightHost host;

  public FlightHost(
      Scenario scenario,
      int craft,
      Broker broker,
      Predicate<RunAnnouncement> wanted,
      Consumer<String> notices) {
    this.scenario = scenario;
    host =
        new dev.skein.fsw.host.FlightHost(
            scenario.spacecraft().get(craft),
            broker,
            Topics.of(scenario.name()),
            run -> wanted.test(RunAnnouncement.from(run)),
            notices);
  }

  public RunAnnouncement findBench() throws InterruptedException {
    RunAnnouncement run = RunAnnouncement.from(host.findBench());
    host.agree(scenario.program());
    return run;
  }

  public void join() throws InterruptedException {
    host.join();
  }

  public void fly(Onboard onboard) throws InterruptedException {
    try {
      host.fly(onboard.current, () -> {});
    } catch (dev.skein.fsw.host.HungCycleException hung) {
      throw new HungCycleException(hung);
    }
  }

  public Discards discards() {
    return host.discards();
  }

  @Override
  public void close() {
    host.close();
  }
}
