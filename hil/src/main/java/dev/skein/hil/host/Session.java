package dev.skein.hil.host;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.PlantLink;
import dev.skein.fsw.application.RunObserver;
import dev.skein.fsw.handshake.RunAnnouncement;
import dev.skein.fsw.handshake.Timeout;
import dev.skein.fsw.host.FlightHost;
import dev.skein.fsw.host.Onboard;
import dev.skein.fsw.host.Pacing;
import dev.skein.fsw.host.Peripherals;
import dev.skein.fsw.host.Worker;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.LinkException;
import dev.skein.fsw.link.MemoryLink;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.port.Peripheral;
import dev.skein.fsw.realtime.CycleTimer;
import dev.skein.fsw.realtime.Station;
import dev.skein.fsw.time.Clock;
import dev.skein.fsw.timing.CollectorPauses;
import dev.skein.fsw.timing.TimingReport;
import dev.skein.fsw.verdict.HostFailures;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One flight of a bench, with or without its computers in the same process, over any link and in
 * either time mode. Cycles run on threads of their own, and the calling thread watches over them.
 */
@Internal
public final class Session {
  private final RunPlan plan;
  private final Setup setup;
  private final Consumer<String> notices;
  private final LongConsumer progress;
  private final ObserverRelay relay;
  private final Rig rig;
  private final List<Onboard> fleet = new ArrayList<>();
  private final List<Worker> hosts = new ArrayList<>();
  private final Peripherals peripherals = new Peripherals();
  private List<Port> ports = List.of();
  private Optional<TimingReport> timing = Optional.empty();

  private Session(
      RunPlan plan,
      RunObserver observer,
      Setup setup,
      Consumer<String> notices,
      LongConsumer progress) {
    this.plan = plan;
    this.setup = setup;
    this.notices = notices;
    this.progress = progress;
    relay = new ObserverRelay(observer);
    rig = new Rig(plan, relay, UUID.randomUUID().getLeastSignificantBits());
  }

  /**
   * Flies to the scenario's end.
   *
   * @param notices hears, from any thread, what a user would want to know while waiting
   * @param progress hears the cycle reached, on the calling thread, from when cycles begin
   */
  public static SessionResult fly(
      RunPlan plan,
      RunObserver observer,
      Setup setup,
      Consumer<String> notices,
      LongConsumer progress)
      throws IOException, InterruptedException {
    Session session = new Session(plan, observer, setup, notices, progress);
    try {
      session.run();
    } finally {
      session.hosts.forEach(Worker::close);
      session.fleet.forEach(Onboard::close);
      session.peripherals.close();
      session.rig.plant().closePorts();
      session.relay.close();
    }
    return session.result();
  }

  private void run() throws IOException, InterruptedException {
    rig.plant().openPorts(notices);
    if (setup.broker().isEmpty()) {
      rig.plant().connect(Optional.empty());
    }
    for (Onboard.Storage storage : setup.storage()) {
      fleet.add(
          new Onboard(
              plan.program(),
              new Onboard.Post(plan.name(), fleet.size(), setup.realtime()),
              storage,
              setup.pacing(),
              notices));
    }
    if (setup.realtime()) {
      Rehearsal.fly(plan);
      simulateUntil(setup.realTimeFrom().getAsLong());
      relay.detach(true);
    }
    for (int node = 0; node < fleet.size(); node++) {
      List<Peripheral.Opener> devices = plan.peripherals().apply(node);
      fleet
          .get(node)
          .station()
          .attach(
              peripherals.open(
                  devices,
                  new Peripheral.Host(
                      setup.realtime(), setup.broker(), Topics.of(plan.name()), notices)));
    }
    rig.plant().greetDevices(rig.runId(), setup.realtime());
    if (setup.broker().isPresent()) {
      flyOver(setup.broker().get());
    } else if (setup.realtime()) {
      ports = IntStream.range(0, fleet.size()).mapToObj(this::linkInMemory).toList();
      flyInRealTime(this::checkFleet);
    } else {
      relay.detach(false);
      simulateUntil(plan.lastCycle() + 1);
    }
    relay.flush();
  }

  private void simulateUntil(long end) throws InterruptedException {
    if (rig.cycle() >= end) {
      return;
    }
    List<Station> stations = fleet.stream().map(Onboard::station).toList();
    Worker.Job job =
        () -> {
          while (rig.cycle() < end && !rig.isOver() && !Thread.currentThread().isInterrupted()) {
            Simulation.step(rig, stations);
          }
        };
    try (Worker worker = new Worker("bench", job)) {
      supervise(worker, () -> fleet.forEach(onboard -> onboard.checkCycle(worker)));
    }
  }

  private Port linkInMemory(int node) {
    MemoryLink link = new MemoryLink(Clock.SYSTEM);
    fleet.get(node).start(link.otherEnd(), rig.cycle(), plan.lastCycle());
    return new Port(rig, node, link);
  }

  private void flyOver(Broker broker) throws InterruptedException {
    try (BenchHost host = new BenchHost(rig, setup.realtime(), broker, notices)) {
      try {
        flyOver(broker, host);
      } catch (LinkException failure) {
        throw host.explain(failure);
      }
    }
  }

  private void flyOver(Broker broker, BenchHost host) throws InterruptedException {
    ports = host.ports();
    for (int node = 0; node < fleet.size(); node++) {
      hosts.add(hostComputer(node, broker));
    }
    notices.accept(
        fleet.isEmpty()
            ? "Waiting up to %s for the computers of %s"
                .formatted(new Timeout(broker.patience()), String.join(", ", plan.nodes()))
            : "Flying over " + broker.url());
    rig.plant()
        .connect(
            Optional.of(
                new PlantLink(
                    host.connection(), Topics.of(plan.name()), rig.runId(), setup.realtime())));
    host.awaitComputers(this::checkHosts);
    Worker.Job eachTick =
        () -> {
          checkHosts();
          host.tend();
        };
    if (setup.realtime()) {
      flyInRealTime(eachTick);
    } else {
      try (Worker bench = new Worker("bench", new LockstepBench(rig, ports, broker.patience()))) {
        supervise(bench, eachTick);
      }
    }
    host.end(timing.map(TimingReport::missedByComputer).orElse(List.of()));
  }

  /** It joins through the broker exactly as a computer in another process would. */
  private Worker hostComputer(int node, Broker broker) {
    Predicate<RunAnnouncement> ours = run -> run.runId() == rig.runId();
    return new Worker(
        "host-" + node,
        () -> {
          try (FlightHost host =
              new FlightHost(
                  plan.nodes().get(node), broker, Topics.of(plan.name()), ours, routine -> {})) {
            host.findBench();
            host.agree(plan.program());
            host.join();
            host.fly(fleet.get(node), () -> {});
          }
        });
  }

  private void flyInRealTime(Worker.Job eachTick) throws InterruptedException {
    Pacing pacing = fleet.isEmpty() ? setup.pacing() : setup.pacing().unpinned();
    CycleTimer timer = new CycleTimer(plan.rate(), Clock.SYSTEM, pacing.sleeper());
    RealTimeBench bench = new RealTimeBench(rig, ports, timer);
    Worker.Job job =
        () -> {
          pacing.policy().apply().forEach(notices);
          bench.run(RealTimeBench.COUNTDOWN);
        };
    // What start-up left behind would otherwise make the first collection in flight a long one.
    System.gc();
    try (CollectorPauses pauses = new CollectorPauses();
        Worker worker = new Worker("bench", job)) {
      supervise(worker, eachTick);
      timing =
          Optional.of(
              new TimingReport(
                  plan.rate(),
                  bench.statistics(),
                  fleet.stream().flatMap(onboard -> onboard.profile().stream()).toList(),
                  bench.lateness(),
                  pauses.soFar()));
    }
  }

  private void supervise(Worker worker, Worker.Job eachTick) throws InterruptedException {
    progress.accept(rig.reached());
    worker.supervise(
        () -> {
          eachTick.run();
          relay.check();
          progress.accept(rig.reached());
        });
  }

  private void checkFleet() throws InterruptedException {
    for (Onboard onboard : fleet) {
      onboard.check();
    }
  }

  private void checkHosts() throws InterruptedException {
    for (Worker host : hosts) {
      host.check();
    }
  }

  private SessionResult result() {
    Map<String, Map<String, Long>> discards = new LinkedHashMap<>();
    for (Port port : ports) {
      Map<String, Long> counts = port.link().discards().byName();
      if (!fleet.isEmpty()) {
        fleet.get(port.node()).discards().byName().forEach((k, n) -> counts.merge(k, n, Long::sum));
      }
      discards.put(port.name(), counts);
    }
    fleet.forEach(onboard -> onboard.warnings().forEach(rig.findings()::warn));
    peripherals.warnings().forEach(rig.findings()::warn);
    List<String> failures = new ArrayList<>();
    fleet.forEach(onboard -> failures.addAll(onboard.diskFailures()));
    if (relay.droppedRows() > 0) {
      failures.add(
          "The disk could not keep up: the CSV files lack " + relay.droppedRows() + " rows");
    }
    List<String> digests =
        fleet.isEmpty()
            ? ports.stream().map(Port::digest).toList()
            : fleet.stream().map(Onboard::digest).toList();
    long missed = timing.map(TimingReport::missedDeadlines).orElse(0L);
    HostFailures.of(plan.rate().time(plan.lastCycle()), missed, failures)
        .forEach(rig.findings()::fail);
    return new SessionResult(rig.finish(digests), timing, discards, failures);
  }
}
