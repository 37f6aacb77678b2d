package dev.skein.gnc.control.structure;

import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.Parameter;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.gnc.control.tracking.Pointing;
import dev.skein.gnc.control.tracking.TrackingController;
import dev.skein.gnc.signal.Demand;
import dev.skein.gnc.signal.Slot;
import dev.skein.sensors.crosslink.PeerMessage;

/**
 * One craft's share of the structure law. The host runs the structure and broadcasts it. Each other
 * craft steps a copy, which bridges latency and loss, and hands it back to a host that has been
 * away.
 */
final class StructureController extends TrackingController {
  /** A message counts as current for this many periods, and for a second at least. */
  private static final int PERIODS_REMEMBERED = 10;

  private static final int MOST_STEPS_TO_CATCH_UP = 1000;

  private final PacketOutput<Coordination> coordinationOut = send(Coordination.KIND);
  private final PacketOutput<ErrorReport> errorOut = send(ErrorReport.KIND);
  private final QueuedInput<Coordination> coordinationsIn;
  private final QueuedInput<ErrorReport> errorsIn;
  private final Channel formationError =
      channel("formationError", "", "The error E that slows the structure");
  private final Event alone =
      warning("structure-unheard", "No word of the structure from {subject}");
  private final Event recovered =
      info("structure-recovered", "Took the structure back from another craft's copy");
  private final Parameter kri;
  private final Parameter kvi;
  private final Parameter kqi;
  private final Parameter kwi;

  private final int period;
  private final long memory;
  private final long timeoutCycles;
  private final int host;
  private final boolean isHost;
  private final int[] receivers;
  private final boolean usesFeedback;
  private final StructureDynamics dynamics;
  private final FormationError others;
  private final Pointing pointing;
  private final AttitudeTracking attitudeTracking = new AttitudeTracking();
  private final Coordination structure = coordinationOut.packet();
  private final Coordination next = new Coordination();
  private final Coordination later = new Coordination();
  private final Placeholder placeholder = new Placeholder();
  private final Slot slot = new Slot();
  private final Vec3 error = new Vec3();
  private final Vec3 errorRate = new Vec3();
  private final Vec3 feedbackLvlh = new Vec3();
  private long freshUntil = -1;
  private boolean everRun;
  private boolean running;
  private boolean orphaned;
  private double ownError = FormationError.UNKNOWN;

  StructureController(Craft craft, LawSettings settings) {
    super(craft, settings);
    Section keys = settings.section();
    coordinationsIn = receive(Coordination.KIND, 2 * craft.degree() + 1);
    errorsIn = receive(ErrorReport.KIND, 2 * craft.degree() + 1);
    kri = tunable(keys, StructureLaw.KRI, "1/s2");
    kvi = tunable(keys, StructureLaw.KVI, "1/s");
    kqi = tunable(keys, StructureLaw.KQI, "N m");
    kwi = tunable(keys, StructureLaw.KWI, "N m s");
    period = settings.period();
    memory = Math.max((long) PERIODS_REMEMBERED * period, craft.rate().roughly(1));
    timeoutCycles = craft.rate().firstCycleFrom(keys.get(StructureLaw.WAIT));
    host = StructureLaw.host(craft.formation().links()).orElseThrow();
    isHost = host == craft.self();
    receivers = isHost ? craft.neighbours() : new int[] {host};
    usesFeedback = keys.get(StructureLaw.FEEDBACK);
    dynamics = new StructureDynamics(keys);
    others = new FormationError(craft.degree(), timeoutCycles);
    pointing = new Pointing(craft.vehicle().inertia(), craft.vehicle().maxTorque(), craft.rate());
  }

  @Override
  protected void engage(Cycle cycle) {
    running = false;
    feedbackLvlh.zero();
  }

  @Override
  protected void listen(Cycle cycle) {
    for (ErrorReport report = errorsIn.poll(); report != null; report = errorsIn.poll()) {
      others.report(
          craft.neighbourIndex(report.peer), report.squaredError, cycle.number() + memory);
    }
    for (Coordination heard = coordinationsIn.poll();
        heard != null;
        heard = coordinationsIn.poll()) {
      // A host takes a copy only if it is newer than its own, and so only after it has been away.
      if (!isHost || heard.cycle > structure.cycle) {
        structure.set(heard);
        freshUntil = cycle.number() + memory;
      }
    }
  }

  @Override
  protected void steer(Cycle cycle, Demand result) {
    if (!running && !start(cycle)) {
      return;
    }
    catchUp(cycle);
    boolean due = cycle.isMultipleOf(period);
    if (isHost ? due : watchHost(cycle) && due) {
      structure.formationError = usesFeedback ? estimateFormationError(cycle) : 0;
      PeerMessage.sendToEach(coordinationOut, receivers);
    }
    formationError.set(structure.formationError);
    track(cycle, due, result);
    if (due && usesFeedback && !isHost) {
      errorOut.packet().squaredError = ownError;
      PeerMessage.sendToEach(errorOut, receivers);
    }
  }

  /** Starts from what another craft has said; failing that from where it was, after a wait. */
  private boolean start(Cycle cycle) {
    if (cycle.number() <= freshUntil) {
      if (isHost) {
        recovered.raise();
      }
    } else if (isFirstStart() || ((isHost || everRun) && hasWaited(cycle, 2 * memory))) {
      structure.cycle = cycle.number();
    } else {
      return false;
    }
    running = true;
    everRun = true;
    return true;
  }

  private boolean isFirstStart() {
    return isHost && !everRun && !startedLate();
  }

  private void catchUp(Cycle cycle) {
    long gap = cycle.number() - structure.cycle;
    long steps = Math.min(gap, MOST_STEPS_TO_CATCH_UP);
    for (long i = 0; i < steps; i++) {
      dynamics.step(structure, cycle.rate().time(gap) / steps);
    }
    structure.cycle = cycle.number();
  }

  /** Whether the host has not been heard lately. */
  private boolean watchHost(Cycle cycle) {
    boolean overdue = cycle.number() > freshUntil;
    if (overdue && !orphaned) {
      alone.raise(craft.formation().member(host).name());
    }
    orphaned = overdue;
    return overdue;
  }

  /**
   * A craft that is cut off waits as the host does, then takes all to be doing as well as it is.
   */
  private double estimateFormationError(Cycle cycle) {
    if (isHost) {
      return ownError + others.sum(cycle.number(), neighbours.latest());
    }
    return cycle.number() <= freshUntil + timeoutCycles
        ? FormationError.UNKNOWN
        : ownError * craft.formation().size();
  }

  private void track(Cycle cycle, boolean due, Demand result) {
    double step = cycle.period();
    dynamics.step(next.set(structure), step);
    result.targetLvlh.set(follow(structure, next, cycle.time(), step).positionLvlh);
    for (int ahead = 1; ahead < cycle.rate().delayCycles(); ahead++) {
      dynamics.step(next, step);
    }
    dynamics.step(later.set(next), step);
    Slot place = follow(next, later, cycle.time() + cycle.rate().delay(), step);

    pointing.predict(attitude.latest(), frame.latest(), result.torqueBody);
    attitudeTracking.torque(pointing, placeholder, kqi.get(), kwi.get(), result.torqueBody);
    result.steering = Demand.Steering.TORQUE;
    result.bodyToLvlh.set(placeholder.bodyToLvlh);
    ownError = attitudeTracking.squaredError();

    result.hasTarget = state.latest().valid && !craft.member().freeFlying();
    if (!result.hasTarget) {
      result.accelerationLvlh.zero();
      feedbackLvlh.zero();
      ownError += craft.member().freeFlying() ? 0 : FormationError.UNKNOWN;
      return;
    }
    error.setDifference(nextPositionLvlh, place.positionLvlh);
    errorRate.setDifference(nextVelocityLvlh, place.velocityLvlh);
    ownError += error.dot(error) + errorRate.dot(errorRate);
    if (due) {
      feedbackLvlh.zero().addScaled(-kri.get(), error).addScaled(-kvi.get(), errorRate);
    }
    // Cancelled at the place instead, the gravity gradient would overcome any kri under 3 n^2.
    frame
        .latest()
        .freeAcceleration(nextPositionLvlh, nextVelocityLvlh, result.accelerationLvlh)
        .negate()
        .add(place.accelerationLvlh)
        .add(feedbackLvlh);
  }

  private Slot follow(Coordination from, Coordination to, double time, double step) {
    placeholder.follow(shape(craft.self(), time, slot), from, to, step);
    return anchor(time, placeholder.place);
  }
}
