package dev.skein.tools.session;

import dev.skein.fsw.realtime.Station;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.tools.results.RunResult;
import dev.skein.tools.scenario.Scenario;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** Flies a scenario in lockstep on the calling thread, as fast as it can. */
public final class Simulation {
  private Simulation() {}

  /** {@code progress} hears each cycle's number. */
  public static RunResult fly(Scenario scenario, BenchObserver observer, LongConsumer progress) {
    scenario.bench().requireNoExternalDevice();
    List<Station> stations = stations(scenario);
    Rig rig = new Rig(scenario, observer, 0);
    while (!rig.isOver()) {
      long cycle = rig.cycle();
      step(rig, stations);
      progress.accept(cycle);
    }
    return rig.finish(stations.stream().map(Station::digest).toList());
  }

  /** With no saved parameters, and no recording. */
  static List<Station> stations(Scenario scenario) {
    return IntStream.range(0, scenario.spacecraft().size())
        .mapToObj(craft -> new Station(scenario.computer(craft), frame -> {}))
        .toList();
  }

  /** One cycle. With both ends on one thread, a frame is handed over and needs no link. */
  static void step(Rig rig, List<Station> stations) {
    rig.sense();
    for (int craft = 0; craft < stations.size(); craft++) {
      rig.accept(craft, stations.get(craft).answer(rig.input(craft)));
    }
    rig.bench().advance();
  }
}
