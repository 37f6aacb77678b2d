package dev.skein.fsw.host;

import dev.skein.fsw.application.FlightProgram;
import dev.skein.fsw.application.RunObserver;
import dev.skein.fsw.application.TelemetryLog;
import dev.skein.fsw.handshake.RunAnnouncement.State;
import dev.skein.fsw.handshake.Timeout;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.realtime.CycleTimer;
import dev.skein.fsw.realtime.StandaloneLoop;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.time.Clock;
import dev.skein.fsw.timing.ExecutionProfile;
import dev.skein.fsw.verdict.ErrorEvents;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * One flight with no bench. Cycles run on a thread of their own; the calling thread watches over
 * them, and passes their output to the observer and the broker.
 */
final class StandaloneFlight {
  /** Time for the executive's thread to settle before its first deadline. */
  private static final Duration LEAD = Duration.ofMillis(200);

  private final FlightProgram program;
  private final StandaloneGround ground;
  private final Optional<StandaloneService> service;
  private final RunObserver observer;
  private final TelemetryLog telemetry;
  private final ErrorEvents errors = new ErrorEvents();
  private final Frame output = new Frame();
  private final FrameReader reader = new FrameReader();
  private long reached;

  StandaloneFlight(
      FlightProgram program,
      StandaloneGround ground,
      Optional<StandaloneService> service,
      RunObserver observer) {
    this.program = program;
    this.ground = ground;
    this.service = service;
    this.observer = observer;
    telemetry = new TelemetryLog(program);
  }

  /** Returns false if the calling thread was interrupted, which ends the flight in good order. */
  boolean fly(Onboard onboard, Pacing pacing, long lastCycle, Consumer<String> notices) {
    ExecutionProfile profile = onboard.profile().orElseThrow();
    CycleTimer timer = new CycleTimer(program.rate(), Clock.SYSTEM, pacing.sleeper());
    StandaloneLoop loop = new StandaloneLoop(onboard.station(), ground, timer, profile);
    AtomicBoolean done = new AtomicBoolean();
    Worker.Job cycles =
        () -> {
          pacing.policy().apply().forEach(notices);
          loop.run(lastCycle, Clock.SYSTEM.nanos() + LEAD.toNanos());
          done.set(true);
        };
    State end = State.ABORTED;
    try {
      boolean whole = true;
      try (Worker executive = new Worker("executive-" + onboard.name(), cycles)) {
        watch(onboard, executive, done);
      } catch (InterruptedException stopped) {
        whole = false;
      }
      while (ground.nextOutput(output, 0)) {
        pass();
      }
      end = State.ENDED;
      return whole;
    } finally {
      if (service.isPresent()) {
        service.get().announce(end, reached);
      }
    }
  }

  /** The last cycle that was flown. */
  long reached() {
    return reached;
  }

  List<String> warnings() {
    return errors.warnings();
  }

  private void watch(Onboard onboard, Worker executive, AtomicBoolean done)
      throws InterruptedException {
    Timeout tick = new Timeout(Worker.TICK);
    while (!done.get()) {
      if (ground.nextOutput(output, Worker.TICK.toNanos())) {
        pass();
      }
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      if (tick.isDue()) {
        executive.check();
        onboard.checkCycle(executive);
        service.ifPresent(broker -> broker.announceIfDue(reached));
      }
    }
  }

  private void pass() {
    reached = output.cycle();
    service.ifPresent(broker -> broker.publish(output));
    double time = program.rate().time(reached);
    String name = program.nodes().get(ground.node);
    for (reader.start(output); reader.next(); ) {
      if (reader.apid() >= Apids.CHANNELS) {
        telemetry.take(ground.node, reader);
      } else if (reader.apid() == EventPacket.KIND.apid()) {
        EventPacket event = new EventPacket();
        if (reader.decodeAnyValues(event)) {
          errors.hear(time, name, event);
          observer.event(time, name, event);
        }
      }
    }
    telemetry.endFrame(ground.node, time, observer);
  }
}
