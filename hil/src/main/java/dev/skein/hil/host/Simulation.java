package dev.skein.hil.host;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.Plant;
import dev.skein.fsw.application.RunObserver;
import dev.skein.fsw.realtime.Station;
import dev.skein.fsw.settings.SettingsException;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** Flies a scenario in lockstep on the calling thread, as fast as it can. */
@Internal
public final class Simulation {
  private Simulation() {}

  /** {@code progress} hears each cycle's number. */
  public static RunEnd fly(RunPlan plan, RunObserver observer, LongConsumer progress) {

    refusePorts(plan);
    List<Station> stations = stations(plan);
    Rig rig = new Rig(plan, observer, 0);
    rig.plant().connect(Optional.empty());
    while (!rig.isOver()) {
      long cycle = rig.cycle();
      step(rig, stations);
      progress.accept(cycle);
    }
    return rig.finish(stations.stream().map(Station::digest).toList());
  }

  /** Throws if the plan has a device on a computer's port, which a simulation does not open. */
  public static void refusePorts(RunPlan plan) {
    if (IntStream.range(0, plan.nodes().size())
        .anyMatch(n -> !plan.peripherals().apply(n).isEmpty())) {
      throw new SettingsException(
          "external: a device on a computer's port needs skein run or skein fly; leave it out here");
    }
  }

  /** Makes the plant and flies nothing, so that it can refuse its settings. */
  public static Plant start(RunPlan plan) {
    return new Rig(plan, RunObserver.NONE, 0).plant();
  }

  /** With no saved parameters, and no recording. */
  static List<Station> stations(RunPlan plan) {
    return IntStream.range(0, plan.nodes().size())
        .mapToObj(node -> new Station(plan.program().computer(node), frame -> {}))
        .toList();
  }

  /** One cycle. With both ends on one thread, a frame is handed over and needs no link. */
  static void step(Rig rig, List<Station> stations) {
    rig.sense();
    rig.advance();
    for (int node = 0; node < stations.size(); node++) {
      rig.accept(node, stations.get(node).answer(rig.input(node)));
    }
  }
}
