package dev.skein.gnc.control.tracking;

import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.Parameter;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Shape;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.gnc.control.Controller;
import dev.skein.gnc.dynamics.ClohessyWiltshire;
import dev.skein.gnc.signal.Demand;
import dev.skein.gnc.signal.LinkEstimate;
import dev.skein.gnc.signal.OwnState;
import dev.skein.gnc.signal.Slot;
import dev.skein.sensors.crosslink.PeerMessage;
import java.util.Arrays;

/**
 * A controller that steers its craft to a place in the formation frame. It makes up for the cycle
 * that passes before a demand acts, and lays the slots out about the free flyer, if there is one.
 */
public abstract class TrackingController extends Controller {
  private static final double REPLY_SECONDS = 10;

  protected final Craft craft;

  /** This craft's state when the demand begins to act, which is the rate's delay from now. */
  protected final Vec3 nextPositionLvlh = new Vec3();

  protected final Vec3 nextVelocityLvlh = new Vec3();

  private final PacketOutput<FreeFlyerMessage> anchorOut = send(FreeFlyerMessage.KIND);
  private final QueuedInput<FreeFlyerMessage> anchorsIn;

  private final boolean measuresAnchor;
  private final int anchorPeriod;
  private final int[] fartherFromAnchor;
  private final FreeFlyerMessage anchor = anchorOut.packet();
  private final ClohessyWiltshire motion = new ClohessyWiltshire();
  private final Slot slot = new Slot();
  private final Vec3 scratch = new Vec3();
  private long firstCycle = -1;
  private long steeringSince = -1;

  protected TrackingController(Craft craft, LawSettings settings) {
    super(craft, settings);
    this.craft = craft;
    // Only a tracker in deep space can see the free flyer anywhere but at the origin.
    measuresAnchor =
        craft.member().freeFlying()
            && !craft.configuration().inOrbit()
            && !craft.formation().usesAff();
    anchorPeriod = craft.rate().roughly(1);
    int[] hops = craft.formation().links().hopsFrom(0);
    fartherFromAnchor =
        Arrays.stream(craft.neighbours()).filter(j -> hops[j] > hops[craft.self()]).toArray();
    anchorsIn = receive(FreeFlyerMessage.KIND, 2 * craft.degree() + 1);
  }

  /** Reads the law's messages. Runs in every cycle, whether or not the law steers. */
  protected void listen(Cycle cycle) {}

  /** As {@link #control}, with the next cycle's state worked out if navigation has one. */
  protected abstract void steer(Cycle cycle, Demand result);

  @Override
  protected final void idle(Cycle cycle) {
    steeringSince = -1;
    attend(cycle);
  }

  @Override
  protected final void control(Cycle cycle, Demand result) {
    attend(cycle);
    if (steeringSince < 0) {
      steeringSince = cycle.number();
    }
    OwnState own = state.latest();
    if (measuresAnchor && own.valid && cycle.isMultipleOf(anchorPeriod)) {
      anchor.set(cycle.time(), own.positionLvlh, own.velocityLvlh);
      PeerMessage.sendToEach(anchorOut, fartherFromAnchor);
    }
    double step = cycle.period();
    frame
        .latest()
        .freeAcceleration(own.positionLvlh, own.velocityLvlh, scratch)
        .add(own.thrustLvlh);
    nextVelocityLvlh.set(own.velocityLvlh).addScaled(step, scratch);
    nextPositionLvlh
        .set(own.positionLvlh)
        .addScaled(step, own.velocityLvlh)
        .addScaled(step * step / 2, scratch);
    if (cycle.rate().delayCycles() > 1) {
      carryOn(own, cycle.rate().delay() - step);
    }
    steer(cycle, result);
  }

  /** Through the rest of the delay, under the thrust that is already on its way. */
  private void carryOn(OwnState own, double seconds) {
    frame.latest().freeAcceleration(nextPositionLvlh, nextVelocityLvlh, scratch);
    nextPositionLvlh
        .addScaled(seconds, nextVelocityLvlh)
        .addScaled(seconds * seconds / 2, scratch)
        .add(own.laterDisplacementLvlh);
    nextVelocityLvlh.addScaled(seconds, scratch).add(own.laterDeltaVLvlh);
  }

  /** Declares a parameter that has a numeric key's name, limits and value. */
  protected final Parameter tunable(Section keys, Key<Double> key, String unit) {
    Shape.Numeric range = (Shape.Numeric) key.type().shape();
    return parameter(key.name(), unit, keys.get(key), range.min(), range.max(), key.description());
  }

  /** Whether the law has been steering for so many cycles, and long enough for a slow reply. */
  protected final boolean hasWaited(Cycle cycle, long cycles) {
    return cycle.number() - steeringSince > Math.max(cycles, cycle.rate().roughly(REPLY_SECONDS));
  }

  /** Whether this computer started after the others, who may know things that it has lost. */
  protected final boolean startedLate() {
    return firstCycle > 0;
  }

  /** Writes where a craft belongs in the formation frame, and returns it. */
  protected final Slot station(int member, double time, Slot result) {
    return anchor(time, shape(member, time, result));
  }

  /** Writes where a fixed point among the slots lies in the formation frame, and returns it. */
  protected final Slot station(Vec3 point, double time, Slot result) {
    result.positionLvlh.set(point);
    result.velocityLvlh.zero();
    result.accelerationLvlh.zero();
    return anchor(time, fromFreeFlyer(time, result));
  }

  /** Writes a craft's slot, less the free flyer's if there is one, and returns it. */
  protected final Slot shape(int member, double time, Slot result) {
    return fromFreeFlyer(time, slots.latest().at(member, time, result));
  }

  /** Adds the free flyer's own motion to a place that is given from it, and returns the place. */
  protected final Slot anchor(double time, Slot place) {
    place.positionLvlh.add(anchor.positionLvlh).addScaled(time - anchor.time, anchor.velocityLvlh);
    place.velocityLvlh.add(anchor.velocityLvlh);
    return place;
  }

  /**
   * Writes a neighbour's error from its slot less this craft's, as their link has it, carried to a
   * time. Returns false if the link has no estimate.
   */
  protected final boolean linkError(int neighbour, double time, Vec3 error, Vec3 errorRate) {
    LinkEstimate link = links.latest().get(craft.neighbourIndex(neighbour));
    double epoch = craft.rate().time(link.epochCycle);
    slots.latest().at(neighbour, epoch, slot);
    error.setDifference(link.positionLvlh, slot.positionLvlh);
    errorRate.setDifference(link.velocityLvlh, slot.velocityLvlh);
    slots.latest().at(craft.self(), epoch, slot);
    error.add(slot.positionLvlh);
    errorRate.add(slot.velocityLvlh);
    motion.over(frame.latest().meanMotion, time - epoch).drift(error, errorRate);
    return link.valid;
  }

  /** Writes the thrust that keeps a craft on a place against the orbital terms, and returns it. */
  protected final Vec3 holding(Slot place, Vec3 result) {
    return frame
        .latest()
        .freeAcceleration(place.positionLvlh, place.velocityLvlh, result)
        .negate()
        .add(place.accelerationLvlh);
  }

  private Slot fromFreeFlyer(double time, Slot place) {
    if (craft.formation().hasFreeFlyer()) {
      slots.latest().at(0, time, slot);
      place.positionLvlh.subtract(slot.positionLvlh);
      place.velocityLvlh.subtract(slot.velocityLvlh);
      place.accelerationLvlh.subtract(slot.accelerationLvlh);
    }
    return place;
  }

  private void attend(Cycle cycle) {
    if (firstCycle < 0) {
      firstCycle = cycle.number();
      anchor.time = -1;
    }
    for (FreeFlyerMessage heard = anchorsIn.poll(); heard != null; heard = anchorsIn.poll()) {
      if (heard.time > anchor.time) {
        anchor.set(heard.time, heard.positionLvlh, heard.velocityLvlh);
        PeerMessage.sendToEach(anchorOut, fartherFromAnchor);
      }
    }
    listen(cycle);
  }
}
