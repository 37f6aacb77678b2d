package dev.skein.gnc.control.lqg;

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
import dev.skein.gnc.control.tracking.TrackingController;
import dev.skein.gnc.dynamics.ClohessyWiltshire;
import dev.skein.gnc.signal.Demand;
import dev.skein.gnc.signal.OwnState;
import dev.skein.gnc.signal.Slot;
import dev.skein.sensors.crosslink.PeerMessage;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.util.stream.Stream;

/**
 * One craft's share of the decentralised LQG. A round is one period: measure, share, fire, tell.
 */
final class LqgController extends TrackingController {
  /** Each message goes out in this many cycles running, so that few are lost outright. */
  private static final int COPIES = 3;

  private static final int ROUNDS_WORTH_A_WARNING = 3;

  /** A slot that is further than this from where it was due has been moved, in m. */
  private static final double SLOT_JUMP = 1e-6;

  private final PacketOutput<ShareMessage> shareOut = send(ShareMessage.KIND);
  private final PacketOutput<ImpulseMessage> firingOut = send(ImpulseMessage.KIND);
  private final QueuedInput<ShareMessage> sharesIn;
  private final QueuedInput<ImpulseMessage> firingsIn;
  private final Parameter controlScale =
      parameter("controlScale", "", 1, 1e-3, 1e3, "Times the control weights");
  private final Channel impulse = channel("impulse", "m/s", "The last one fired");

  private final Channel fallbacks =
      channel("fallbacks", "", "Impulses worked out without the team");
  private final Event restarted = info("lqg-started", "The filter starts from its prior");
  private final Event degraded =
      warning("lqg-degraded", "Lacking the part of {subject}; steering by own navigation");
  private final Event restored = info("lqg-restored", "The team's estimate is whole again");

  private final RoundSchedule timing;
  private final Windows windows;
  private final Team team;
  private final int[] teammates;
  private final SharedFilter filter;
  private final DeliveryCheck delivery;
  private final Vec3[] dueSlots;
  private final ClohessyWiltshire motion = new ClohessyWiltshire();
  private final SlotError navigated = new SlotError();
  private final Slot place = new Slot();
  private final Vec3 scratch = new Vec3();
  private boolean hasNavigation;
  private boolean fired;
  private int roundsAlone;
  private int sharesToSend;
  private int firingsToSend;

  LqgController(Craft craft, LawSettings settings) {
    super(craft, settings);
    Section keys = settings.section();
    sharesIn = receive(ShareMessage.KIND, 2 * craft.degree() + 1);
    firingsIn = receive(ImpulseMessage.KIND, 2 * craft.degree() + 1);
    timing = RoundSchedule.of(craft.formation(), settings);
    windows = keys.find(LqgLaw.WINDOWS).orElse(Windows.ALWAYS);
    team = Team.of(craft, keys, timing);
    teammates = team.crafts().stream().mapToInt(j -> j).filter(j -> j != craft.self()).toArray();
    filter = new SharedFilter(team, LqgLaw.weights(keys));
    delivery = new DeliveryCheck(craft.vehicle(), team.model());
    dueSlots = Stream.generate(Vec3::new).limit(team.size()).toArray(Vec3[]::new);
  }

  @Override
  protected void engage(Cycle cycle) {
    filter.doubt();
    fired = true;
    sharesToSend = 0;
    firingsToSend = 0;
  }

  @Override
  protected void listen(Cycle cycle) {
    for (ImpulseMessage firing = firingsIn.poll(); firing != null; firing = firingsIn.poll()) {
      if (firing.round == filter.round()) {
        filter.firings.put(team.member(firing.peer), firing.impulseLvlh);
      }
    }
    for (ShareMessage share = sharesIn.poll(); share != null; share = sharesIn.poll()) {
      if (filter.take(share)) {
        restarted.raise();
        sharesToSend = COPIES;
      }
    }
  }

  @Override
  protected void steer(Cycle cycle, Demand result) {
    if (craft.member().freeFlying()) {
      return;
    }
    if (cycle.isMultipleOf(timing.period())) {
      beginRound(cycle);
    }
    double next = cycle.time() + cycle.rate().delay();
    result.hasTarget = true;
    result.targetLvlh.set(station(craft.self(), cycle.time(), place).positionLvlh);
    result.translating = windows.remaining(next) > cycle.period() / 2;
    holding(station(craft.self(), next, place), result.accelerationLvlh)
        .scale(result.translating ? 1 : 0);
    // After skipped cycles the round may be over, and its impulse out of date.
    long intoRound = cycle.number() - (long) filter.round() * timing.period();
    if (!fired && intoRound >= timing.waitCycles() && intoRound < timing.period()) {
      fire(result.impulseLvlh);
    }
    talk();
    delivery.count(result, state.latest().thrustLvlh, cycle.period());
  }

  private void beginRound(Cycle cycle) {
    int round = (int) (cycle.number() / timing.period());
    filter.scaleControl(controlScale.get());
    boolean delivered = delivery.settle();
    boolean slotsKept = keepSlots(cycle.time());
    boolean firingsKnown = !mayFire(round - 1) || filter.firings.missing() < 0;
    if (filter.isSound() && round == filter.round() + 1 && delivered && slotsKept && firingsKnown) {
      propagate(cycle.time());
    } else {
      filter.doubt();
      restarted.raise();
    }
    OwnState own = state.latest();
    hasNavigation = own.valid;
    station(craft.self(), cycle.time(), place);
    navigated.position.setDifference(own.positionLvlh, place.positionLvlh);
    navigated.velocity.setDifference(own.velocityLvlh, place.velocityLvlh);
    filter.begin(
        round,
        craft.formation().usesAff() ? readLinks(cycle) : readTracker(cycle),
        frame.latest().meanMotion);
    fired = !mayFire(round);
    sharesToSend = COPIES;
  }

  private boolean mayFire(int round) {
    return burnAllowed(round) > 0;
  }

  private double burnAllowed(int round) {
    return Math.min(
        timing.longestBurn(), windows.remaining(round * timing.periodSeconds() + timing.lag()));
  }

  /** Whether every slot is where it was due. Notes where each is due next. */
  private boolean keepSlots(double time) {
    boolean kept = true;
    for (int member = 0; member < team.size(); member++) {
      kept &=
          shape(team.craft(member), time, place).positionLvlh.distance(dueSlots[member])
              < SLOT_JUMP;
      dueSlots[member].set(
          shape(team.craft(member), time + timing.periodSeconds(), place).positionLvlh);
    }
    return kept;
  }

  private void propagate(double time) {
    filter.node.propagate();
    for (int member = 0; member < team.size(); member++) {
      if (mayFire(filter.round())) {
        Vec3 firing = filter.firings.get(member);
        filter.node.addImpulse(member, firing, burnSeconds(member, firing));
      } else {
        // Nothing held the craft on a slot that is no free orbit.
        shape(team.craft(member), time - timing.periodSeconds() / 2, place);
        motion
            .over(filter.meanMotion(), 0)
            .acceleration(place.positionLvlh, place.velocityLvlh, scratch);
        filter.node.addAcceleration(member, scratch.subtract(place.accelerationLvlh));
      }
    }
  }

  private boolean readTracker(Cycle cycle) {
    OwnState own = state.latest();
    filter
        .readings[0]
        .position
        .set(own.measuredPositionLvlh)
        .subtract(own.positionLvlh)
        .add(navigated.position);
    filter.readings[0].velocity.set(navigated.velocity);
    return own.measuredCycle == cycle.number();
  }

  private boolean readLinks(Cycle cycle) {
    boolean valid = true;
    for (int i = 0; i < filter.readings.length; i++) {
      TeamModel.Sight sight = team.model().sights().get(i);
      if (sight.owner() == team.self()) {
        int other = sight.from() == TeamModel.ORIGIN ? 0 : team.craft(sight.from());
        SlotError reading = filter.readings[i];
        valid &= linkError(other, cycle.time(), reading.position, reading.velocity);
        reading.position.negate();
        reading.velocity.negate();
      }
    }
    return valid;
  }

  private void fire(Vec3 result) {
    int missing = filter.isSound() ? filter.shares.missing() : team.self();
    if (missing < 0) {
      filter.shares.sum(result);
    } else if (hasNavigation) {
      filter.node.impulse(navigated, result);
      fallbacks.increment();
    }
    report(missing);
    result.scale(Math.min(1, burnAllowed(filter.round()) / burnSeconds(team.self(), result)));
    impulse.set(result.norm());
    filter.firings.put(team.self(), result);
    fired = true;
    firingsToSend = COPIES;
  }

  private void report(int missing) {
    if (missing < 0 && roundsAlone >= ROUNDS_WORTH_A_WARNING) {
      restored.raise();
    }
    roundsAlone = missing < 0 ? 0 : roundsAlone + 1;
    if (roundsAlone == ROUNDS_WORTH_A_WARNING) {
      degraded.raise(craft.formation().member(team.craft(missing)).name());
    }
  }

  private double burnSeconds(int member, Vec3 impulseLvlh) {
    VehicleSpec vehicle = craft.configuration().vehicle(team.craft(member));
    return impulseLvlh.maxAbs() * vehicle.mass() / vehicle.maxForce();
  }

  private void talk() {
    if (sharesToSend > 0 && !fired && filter.isSound()) {
      sharesToSend--;
      for (int teammate : teammates) {
        filter.give(team.member(teammate), shareOut.packet());
        shareOut.send();
      }
    }
    if (firingsToSend > 0 && fired) {
      firingsToSend--;
      firingOut.packet().round = filter.round();
      firingOut.packet().impulseLvlh.set(filter.firings.get(team.self()));
      PeerMessage.sendToEach(firingOut, teammates);
    }
  }
}
