package dev.skein.hil.host;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.RunObserver;
import dev.skein.fsw.computer.FlightComputer;
import dev.skein.fsw.handshake.Timeout;
import dev.skein.fsw.host.Worker;
import dev.skein.fsw.link.MemoryLink;
import dev.skein.fsw.realtime.CycleTimer;
import dev.skein.fsw.realtime.RealTimeLoop;
import dev.skein.fsw.realtime.Sleeper;
import dev.skein.fsw.realtime.Station;
import dev.skein.fsw.realtime.ThreadPolicy;
import dev.skein.fsw.telemetry.CycleTiming;
import dev.skein.fsw.time.Clock;
import dev.skein.fsw.time.CycleRate;
import dev.skein.fsw.timing.ExecutionProfile;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * Warms the JVM for real time by flying a copy of the scenario in memory and throwing it away. That
 * loads and compiles acquisition, filters and control, which empty frames would never reach.
 * Nothing of it reaches the computers that then fly, except faster code.
 */
@Internal
public final class Rehearsal {
  private static final Duration SHORTEST = Duration.ofMillis(1500);
  private static final Duration LONGEST = Duration.ofSeconds(10);

  /** So fast that some frames are late, which takes the code down those paths as well. */
  private static final CycleRate HURRIED = new CycleRate(5000);

  private static final Duration ON_TIMERS = Duration.ofMillis(400);

  private final RunPlan plan;
  private final Rig rig;
  private final List<Station> stations;
  private final ExecutionProfile profile;

  private Rehearsal(RunPlan plan) {
    this.plan = plan;
    rig = new Rig(plan, RunObserver.NONE, 0);
    stations = Simulation.stations(plan);
    FlightComputer first = stations.get(0).computer();
    profile = new ExecutionProfile("", first.topology());
    first.measure(Clock.SYSTEM, profile);
  }

  public static void fly(RunPlan plan) throws InterruptedException {
    ThreadPolicy.preload();
    // Skipped cycles and missing frames come first, so that they are compiled in with the rest.
    new Rehearsal(plan).flyOnTimers();
    Timeout shortest = new Timeout(SHORTEST);
    Timeout longest = new Timeout(LONGEST);
    long enough = Math.min(plan.steadyCycle(), plan.lastCycle());
    CycleTiming timing = new CycleTiming();
    Rehearsal take = new Rehearsal(plan);
    for (long flown = 0; !longest.isSpent() && !(shortest.isSpent() && flown > enough); flown++) {
      if (take.rig.isOver()) {
        take = new Rehearsal(plan);
      }
      Simulation.step(take.rig, take.stations);
      take.profile.cycleEnded(timing, 0);
    }
  }

  /** Loading the real-time loops' classes would otherwise cost the first cycle tens of ms. */
  private void flyOnTimers() throws InterruptedException {
    RealTimeLoop.Schedule schedule = RealTimeLoop.Schedule.byJitter(0, plan.lastCycle(), 0, 1);

    List<Worker> workers = new ArrayList<>();
    MemoryLink link = new MemoryLink(Clock.SYSTEM);
    RealTimeLoop loop =
        new RealTimeLoop(stations.get(0), link.otherEnd(), timer(), schedule, profile);
    workers.add(new Worker("rehearsal", loop::run));
    RealTimeBench bench = new RealTimeBench(rig, List.of(new Port(rig, 0, link)), timer());
    workers.add(new Worker("rehearsal", () -> bench.run(ON_TIMERS.dividedBy(4))));
    try {
      Thread.sleep(ON_TIMERS.toMillis());
    } finally {
      workers.forEach(Worker::close);
    }
  }

  private static CycleTimer timer() {
    return new CycleTimer(HURRIED, Clock.SYSTEM, Sleeper.PARK);
  }
}
