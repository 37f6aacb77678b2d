package dev.skein.gnc.control.ring;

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
import java.util.Arrays;

/** One craft's share of the ring law. */
final class RingController extends TrackingController {
  /** A neighbour that has missed this many periods is left out of the feedback. */
  private static final int PERIODS_REMEMBERED = 5;

  private final PacketOutput<RingOutput> outputOut = send(RingOutput.KIND);
  private final QueuedInput<RingOutput> outputsIn = receive(RingOutput.KIND, 4);
  private final Channel leg = channel("leg", "", "Waypoints passed");
  private final Event passed = info("waypoint-passed", "The formation has passed waypoint {0}");
  private final Parameter kg;
  private final Parameter kf;
  private final Parameter dg;
  private final Parameter df;
  private final Parameter arrive;

  private final int period;
  private final boolean steersAttitude;
  private final Side[] sides;
  private final int[] receivers;
  private final WaypointSequencer tour;
  private final Pointing pointing;
  private final AttitudeLinearisation linearisation = new AttitudeLinearisation();
  private final RingFeedback feedback = new RingFeedback();
  private final RingOutput own = outputOut.packet();
  private final Slot goal = new Slot();
  private final Vec3 feedbackLvlh = new Vec3();
  private final Vec3 error = new Vec3();
  private final Vec3 errorRate = new Vec3();
  private final Vec3 scratch = new Vec3();
  private boolean knowsLeg;
  private int announcedLeg;

  /** One of the two craft beside this one. */
  private static final class Side {
    final int craft;
    final RingOutput latest = new RingOutput();
    long freshUntil = -1;

    Side(int craft) {
      this.craft = craft;
    }
  }

  RingController(Craft craft, LawSettings settings) {
    super(craft, settings);
    Section keys = settings.section();
    kg = tunable(keys, RingLaw.KG, "1/s2");
    kf = tunable(keys, RingLaw.KF, "1/s2");
    dg = tunable(keys, RingLaw.DG, "1/s");
    df = tunable(keys, RingLaw.DF, "1/s");
    arrive = tunable(keys, RingLaw.ARRIVE, "m");
    period = settings.period();
    steersAttitude = keys.get(RingLaw.STEER_ATTITUDE);
    int[] beside = RingLaw.beside(craft.formation().links(), craft.self());
    sides = Arrays.stream(beside).mapToObj(Side::new).toArray(Side[]::new);
    receivers = Arrays.stream(beside).distinct().toArray();
    tour = new WaypointSequencer(craft.formation());
    pointing = new Pointing(craft.vehicle().inertia(), craft.vehicle().maxTorque(), craft.rate());
  }

  @Override
  protected void engage(Cycle cycle) {
    feedbackLvlh.zero();
  }

  @Override
  protected void listen(Cycle cycle) {
    for (RingOutput heard = outputsIn.poll(); heard != null; heard = outputsIn.poll()) {
      for (Side side : sides) {
        if (side.craft == heard.peer) {
          side.latest.set(heard);
          side.freshUntil = cycle.number() + (long) PERIODS_REMEMBERED * period;
          tour.catchUp(heard.leg);
          knowsLeg = true;
        }
      }
    }
  }

  @Override
  protected void steer(Cycle cycle, Demand result) {
    linearisation.output(
        pointing.predict(attitude.latest(), frame.latest(), result.torqueBody),
        own.attitude,
        own.attitudeRate);
    if (steersAttitude) {
      result.steering = Demand.Steering.TORQUE;
      linearisation.torque(pointing, attitudeFeedback(cycle), result.torqueBody);
    }
    result.hasTarget = state.latest().valid && maySetOut(cycle);
    if (!result.hasTarget) {
      result.accelerationLvlh.zero();
      feedbackLvlh.zero();
      return;
    }
    double next = cycle.time() + cycle.rate().delay();
    if (cycle.isMultipleOf(period)) {
      followTour(cycle, next);
      translationFeedback(cycle, next);
      own.cycle = cycle.number() + cycle.rate().delayCycles();
      own.positionLvlh.set(nextPositionLvlh);
      own.velocityLvlh.set(nextVelocityLvlh);
      PeerMessage.sendToEach(outputOut, receivers);
    }
    result
        .accelerationLvlh
        .set(goal(craft.self(), next).accelerationLvlh)
        .add(feedbackLvlh)
        .subtract(frame.latest().freeAcceleration(nextPositionLvlh, nextVelocityLvlh, scratch));
    result.targetLvlh.set(goal(craft.self(), cycle.time()).positionLvlh);
  }

  /**
   * After a reboot, gives the others time to say which leg it is, rather than fly the first again.
   */
  private boolean maySetOut(Cycle cycle) {
    return knowsLeg
        || tour.isOnLastLeg()
        || !startedLate()
        || hasWaited(cycle, (long) PERIODS_REMEMBERED * period);
  }

  private void followTour(Cycle cycle, double time) {
    // A silent neighbour is not waited for, but a craft that hears nobody does not go on alone.
    int least = Integer.MAX_VALUE;
    for (Side side : sides) {
      if (!neighbours.latest().silent[craft.neighbourIndex(side.craft)]) {
        boolean current = cycle.number() <= side.freshUntil && side.latest.leg == tour.leg();
        least = Math.min(least, current ? side.latest.arrivedHops : 0);
      }
    }
    double distance = nextPositionLvlh.distance(goal(craft.self(), time).positionLvlh);
    tour.count(
        craft.member().freeFlying() || distance <= arrive.get(),
        least == Integer.MAX_VALUE ? 0 : least);
    own.leg = tour.leg();
    own.arrivedHops = tour.arrivedHops();
    leg.set(tour.leg());
    if (tour.leg() > announcedLeg) {
      announcedLeg = tour.leg();
      passed.raise(announcedLeg);
    }
  }

  private void translationFeedback(Cycle cycle, double time) {
    goal(craft.self(), time);
    feedback.begin(
        error.setDifference(nextPositionLvlh, goal.positionLvlh),
        errorRate.setDifference(nextVelocityLvlh, goal.velocityLvlh));
    for (Side side : sides) {
      if (cycle.number() <= side.freshUntil) {
        goal(side.craft, cycle.rate().time(side.latest.cycle));
        errorRate.setDifference(side.latest.velocityLvlh, goal.velocityLvlh);
        error
            .setDifference(side.latest.positionLvlh, goal.positionLvlh)
            .addScaled(age(side, cycle), errorRate);
        feedback.addNeighbour(error, errorRate);
      }
    }
    feedback.acceleration(kg.get(), kf.get(), dg.get(), df.get(), feedbackLvlh);
  }

  private Vec3 attitudeFeedback(Cycle cycle) {
    feedback.begin(own.attitude, own.attitudeRate);
    for (Side side : sides) {
      if (cycle.number() <= side.freshUntil) {
        error.set(side.latest.attitude).addScaled(age(side, cycle), side.latest.attitudeRate);
        feedback.addNeighbour(error, side.latest.attitudeRate);
      }
    }
    return feedback.acceleration(kg.get(), kf.get(), dg.get(), df.get(), scratch);
  }

  private static double age(Side side, Cycle cycle) {
    return cycle.rate().time(cycle.number() + cycle.rate().delayCycles() - side.latest.cycle);
  }

  private Slot goal(int member, double time) {
    Vec3 waypoint = tour.waypoint(member);
    return waypoint == null ? station(member, time, goal) : station(waypoint, time, goal);
  }
}
