package dev.skein.gnc.control.relay;

import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.Parameter;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.gnc.control.tracking.TrackingController;
import dev.skein.gnc.signal.Demand;
import dev.skein.gnc.signal.Slot;
import dev.skein.sensors.crosslink.PeerMessage;
import java.util.Arrays;

/**
 * One craft's share of the relay law. The head runs once a period, and each other craft as the
 * baton arrives, so a hop costs the crosslink's latency and not a whole period.
 */
final class RelayController extends TrackingController {
  private static final double TIMEOUT_SECONDS = 10;
  private static final int TIMEOUT_PERIODS = 10;

  private final PacketOutput<RelayMessage> relayOut = send(RelayMessage.KIND);
  private final QueuedInput<RelayMessage> relayIn = receive(RelayMessage.KIND, 2);
  private final Channel gap = channel("gapError", "m", "The error of the gap to the craft ahead");
  private final Event broken =
      warning("chain-broken", "No word from {subject}; leading the rest of the chain");
  private final Event mended = info("chain-mended", "Following {subject} again");
  private final Parameter kp;
  private final Parameter kd;

  private final int period;
  private final long timeoutCycles;
  private final boolean relays;
  private final boolean inOrbit;
  private final int[] behind;
  private final RelayMessage own = relayOut.packet();
  private final RelayMessage ahead = new RelayMessage();

  private final Slot place = new Slot();
  private final Vec3 gapError = new Vec3();
  private final Vec3 gapRate = new Vec3();
  private final Vec3 feedbackLvlh = new Vec3();
  private long heardCycle = -1;
  private long engagedCycle;
  private long dueCycle;
  private boolean cutOff;

  RelayController(Craft craft, LawSettings settings) {
    super(craft, settings);
    kp = tunable(settings.section(), RelayLaw.KP, "1/s2");
    kd = tunable(settings.section(), RelayLaw.KD, "1/s");
    period = settings.period();
    timeoutCycles =
        Math.max(craft.rate().roughly(TIMEOUT_SECONDS), (long) TIMEOUT_PERIODS * period);
    relays = settings.section().get(RelayLaw.RELAY);
    inOrbit = craft.configuration().inOrbit();
    behind = Arrays.stream(craft.neighbours()).filter(j -> j == craft.self() + 1).toArray();
  }

  @Override
  protected void engage(Cycle cycle) {
    engagedCycle = cycle.number();
    dueCycle = engagedCycle;
    heardCycle = -1;
  }

  @Override
  protected void listen(Cycle cycle) {
    for (RelayMessage heard = relayIn.poll(); heard != null; heard = relayIn.poll()) {
      ahead.set(heard);
      heardCycle = cycle.number();
      dueCycle = heardCycle;
    }
  }

  @Override
  protected void steer(Cycle cycle, Demand result) {
    result.hasTarget = state.latest().valid;
    if (!result.hasTarget) {
      result.accelerationLvlh.zero();
      return;
    }
    result.targetLvlh.set(station(craft.self(), cycle.time(), place).positionLvlh);
    double next = cycle.time() + cycle.rate().delay();
    holding(station(craft.self(), next, place), result.accelerationLvlh);
    own.errorLvlh.setDifference(nextPositionLvlh, place.positionLvlh);
    own.errorRateLvlh.setDifference(nextVelocityLvlh, place.velocityLvlh);
    if (cycle.number() >= dueCycle) {
      watchAhead(cycle);
      boolean leads = craft.self() == 0 || cutOff;
      findGap(cycle, leads);
      passOn();
      // A follower gives the next baton one cycle's grace, so as not to run twice for it.
      dueCycle = leads ? (cycle.number() / period + 1) * period : cycle.number() + period + 1;
    }
    result.accelerationLvlh.add(feedbackLvlh);
  }

  private void watchAhead(Cycle cycle) {
    boolean overdue =
        craft.self() > 0 && cycle.number() - Math.max(heardCycle, engagedCycle) > timeoutCycles;
    if (overdue != cutOff) {
      cutOff = overdue;
      (cutOff ? broken : mended).raise(craft.formation().member(craft.self() - 1).name());
    }
  }

  /** The error of the craft ahead less one's own. A leader follows its own slot. */
  private void findGap(Cycle cycle, boolean leads) {
    if (leads) {
      ahead.clear();
    } else if (heardCycle < 0) {
      // Until the first baton, keep the gap as it is.
      ahead.set(own);
      ahead.controlLvlh.zero();
    }
    boolean measured =
        !leads
            && heardCycle >= 0
            && craft.formation().usesAff()
            && linkError(craft.self() - 1, cycle.time() + cycle.rate().delay(), gapError, gapRate);
    if (!measured) {
      gapError.setDifference(ahead.errorLvlh, own.errorLvlh);
      gapRate.setDifference(ahead.errorRateLvlh, own.errorRateLvlh);
    }
    gap.set(gapError.norm());
  }

  private void passOn() {
    if (inOrbit) {
      GapFeedback.inOrbit(
          kp.get(), kd.get(), frame.latest().meanMotion, gapError, gapRate, own.controlLvlh);
    } else {
      GapFeedback.onString(kp.get(), gapError, own.controlLvlh);
    }
    if (relays) {
      own.controlLvlh.add(ahead.controlLvlh);
    }
    if (craft.member().freeFlying()) {
      own.clear();
    }
    feedbackLvlh.set(own.controlLvlh).addScaled(inOrbit ? 0 : -kd.get(), own.errorRateLvlh);
    PeerMessage.sendToEach(relayOut, behind);
  }
}
