package dev.skein.hil.bench;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.RunObserver;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.telemetry.Severity;
import dev.skein.fsw.verdict.Failure;
import dev.skein.fsw.verdict.Verdict;
import dev.skein.hil.device.Avionics;
import dev.skein.hil.device.Carrier;
import dev.skein.hil.device.PluginDevice;
import dev.skein.hil.dynamics.World;
import dev.skein.hil.equipment.Equipment;
import dev.skein.hil.external.Attachment;
import dev.skein.hil.external.DevicePort;
import dev.skein.hil.failure.Expectations;
import dev.skein.hil.failure.FailureMonitor;
import dev.skein.hil.fault.Faults;
import dev.skein.hil.scoring.Metrics;
import dev.skein.hil.scoring.Scorer;
import dev.skein.hil.setup.BenchConfiguration;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.Member;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The world outside the flight computers, for one run. One thread uses it.
 *
 * <p>For each cycle k: {@link #sense} every craft, then {@link #accept} their frames and {@link
 * #advance}, in either order. Frame k acts from k + 1 to k + 2, so advancing while the computers
 * work gives the same bits. With a longer {@code delay_cycles}, the caller holds each frame for the
 * cycles that it adds, and every cycle named here is that much later.
 */
public final class Bench {
  private final BenchConfiguration configuration;
  private final Formation formation;
  private final BenchObserver observer;
  private final World world;
  private final List<Carrier> fleet = new ArrayList<>();
  private final List<BenchEvents> announcers = new ArrayList<>();
  private final Avionics[] avionics;
  private final Scorer scorer;
  private final FailureMonitor monitor;
  private final Downlink downlink;
  private final FrameReader reader = new FrameReader();
  private final long[] lastAccepted;
  private @Nullable OrbitLog orbits;
  private long cycle;
  private long stimulated = -1;
  private long lastLeft = -1;
  private boolean finite = true;

  public Bench(BenchConfiguration configuration, BenchObserver observer) {
    this(configuration, observer, Expectations.NONE, List.of());
  }

  @Internal
  public Bench(BenchConfiguration configuration, BenchObserver observer, Expectations expected) {
    this(configuration, observer, expected, List.of());
  }

  Bench(
      BenchConfiguration configuration,
      BenchObserver observer,
      Expectations expected,
      List<PluginDevice> devices) {
    this.configuration = configuration;
    this.observer = observer;
    formation = configuration.formation();
    world = configuration.createWorld();
    monitor = new FailureMonitor(formation, world, expected, this::announce);
    for (int craft = 0; craft < formation.size(); craft++) {
      Member member = formation.member(craft);
      Faults faults = new Faults(configuration.faults(), craft);
      fleet.add(new Carrier(craft, member, world.craft(craft), faults, configuration.seed()));
      announcers.add(new BenchEvents(fleet.get(craft), configuration, observer, monitor));
    }
    avionics =
        Avionics.fit(
            new Equipment(formation, configuration.origin().isPresent()),
            fleet,
            configuration.crosslink());
    for (Avionics fitted : avionics) {
      devices.forEach(device -> fitted.add(device, configuration.epoch()));
    }
    scorer =
        new Scorer(
            formation,
            world,
            configuration.scoring(),
            configuration.slotMeanMotion(),
            configuration.crosslink().delay());
    downlink = new Downlink(formation, scorer, observer, monitor);
    lastAccepted = new long[formation.size()];
    Arrays.fill(lastAccepted, -1);
    arrive();
  }

  /**
   * Puts the scenario's external devices on MQTT in place of their models. This, {@link #sense} and
   * {@link #advance} then throw a LinkException if one stays silent.
   */
  public void attach(MqttConnection connection, Topics topics, long runId, boolean realTime) {
    for (Attachment real : configuration.attachments()) {
      if (real.meetsBenchOverMqtt()) {
        attach(new DevicePort(real, formation, connection, topics, runId, realTime));
      }
    }
  }

  /** Fills the {@link OrbitTables} too. Call it before the first cycle. */
  void logOrbits(RunObserver rows) {
    orbits = new OrbitLog(configuration, world, scorer, rows);
  }

  void attach(DevicePort port) {
    avionics[port.device().craft()].attach(port);
  }

  /** The cycle whose time the truth has reached. */
  public long cycle() {
    return cycle;
  }

  /** Whether the last cycle is past, or the truth has stopped being finite. */
  public boolean isOver() {
    return !finite || cycle > configuration.lastCycle();
  }

  /**
   * Adds this cycle's packets to a frame that the caller has begun. Once a cycle for each craft.
   */
  public void sense(int craft, FrameWriter out) {
    // Every real device is asked before any is awaited, so that their times do not add up.
    if (stimulated != cycle) {
      stimulated = cycle;
      for (Avionics devices : avionics) {
        devices.stimulate(cycle);
      }
    }
    announcers.get(craft).announce(cycle, avionics[craft]);
    avionics[craft].sense(cycle, out);
  }

  /**
   * Takes a craft's frame of this cycle or the one before. Any other is too late to act, and is
   * ignored, as is a repeat. A craft whose frame never comes has closed thrusters and idle wheels.
   */
  public void accept(int craft, Frame actuatorFrame) {
    long sent = actuatorFrame.cycle();
    long acts = sent + formation.rate().delayCycles();
    boolean timely = acts >= cycle && acts <= cycle + 1 && sent <= configuration.lastCycle();
    if (!timely || sent <= lastAccepted[craft]) {
      return;
    }
    lastAccepted[craft] = sent;
    for (reader.start(actuatorFrame); reader.next(); ) {
      take(craft, reader);
    }
  }

  /** Takes one packet of a timely frame, and says whether a device wanted it. */
  boolean take(int craft, FrameReader packet) {
    downlink.take(craft, packet.frame().cycle(), packet);
    return avionics[craft].accept(packet);
  }

  /** Integrates from cycle k to k + 1 under frame k - 1. The truth stops at the last cycle. */
  public void advance() {
    if (!finite || cycle >= configuration.lastCycle()) {
      cycle = configuration.lastCycle() + 1;
      return;
    }
    leave(cycle);
    for (Avionics devices : avionics) {
      devices.command(cycle);
    }
    for (Avionics devices : avionics) {
      devices.actuate(cycle);
    }
    world.advance(avionics);
    cycle++;
    finite = monitor.arrive(cycle);
    if (finite) {
      arrive();
    }
  }

  /**
   * Puts a packet from the ground in a craft's next sensor frame. It waits while the craft is off.
   */
  public void uplink(int craft, int apid, byte[] data) {
    avionics[craft].uplink(apid, data);
  }

  /** Takes an event of a computer's, which the observer has had by another way. */
  void hear(int craft, long raised, EventPacket event) {
    monitor.hear(formation.rate().time(raised), craft, event);
  }

  /** Ends the run, at its last cycle or sooner. */
  public Metrics finish() {
    if (finite) {
      leave(Math.min(cycle, configuration.lastCycle()));
    }
    if (orbits != null) {
      orbits.finish();
    }
    return scorer.metrics();
  }

  /** The run's failures and warnings, after {@link #finish}. */
  @Internal
  public Verdict verdict() {
    return monitor.verdict();
  }

  private void announce(Failure failure) {
    observer.event(
        failure.time(),
        failure.node(),
        EventPacket.ofBench(Severity.ERROR, failure.kind(), failure.text()));
  }

  private void leave(long left) {
    if (left == lastLeft) {
      return;
    }
    lastLeft = left;
    scorer.leave(left);
    monitor.shapeError(scorer.shapeError());
    if (orbits != null) {
      orbits.leave(left);
    }
    if (left % configuration.outputPeriod() == 0) {
      for (int craft = 0; craft < avionics.length; craft++) {
        double[] values = {
          scorer.shapeError(craft),
          scorer.pointingError(craft),
          scorer.takeSeparation(craft),
          avionics[craft].takePeakForce(),
          avionics[craft].wheelMomentum()
        };
        observer.score(
            new ScoreRow(formation.rate().time(left), formation.member(craft).name(), values));
      }
    }
  }

  private void arrive() {
    scorer.arrive(cycle);
    if (cycle % configuration.outputPeriod() == 0) {
      for (Carrier craft : fleet) {
        observer.truth(TruthRow.of(time(), craft.member().name(), craft.truth()));
      }
    }
  }

  private double time() {
    return formation.rate().time(cycle);
  }
}
