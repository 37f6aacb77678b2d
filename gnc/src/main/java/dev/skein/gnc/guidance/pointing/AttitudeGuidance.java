package dev.skein.gnc.guidance.pointing;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.AttitudeRequest;
import dev.skein.gnc.signal.Demand;
import dev.skein.sensors.formation.PointingSpec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the attitude to hold: another component's request, else the craft's pointing, else the
 * law's own.
 */
@Internal
public final class AttitudeGuidance {
  private record Requester(String name, Input<AttitudeRequest> port) {}

  private final List<Requester> requesters = new ArrayList<>();
  private final AttitudeTarget target = new AttitudeTarget();
  private final Sightlines sightlines;
  private final Event targetLost;
  private final Sightline first = new Sightline();
  private final Sightline second = new Sightline();
  private String holder = "";
  private PointingSpec flown = PointingSpec.NONE;
  private boolean inSight;

  /** The event is raised when the first aim's target was in sight and no longer is. */
  public AttitudeGuidance(Sightlines sightlines, Event targetLost) {
    this.sightlines = sightlines;
    this.targetLost = targetLost;
  }

  /** Ranks a port below those already added, and returns it. */
  public Input<AttitudeRequest> addRequest(String name, Input<AttitudeRequest> port) {
    requesters.add(new Requester(name, port));
    return port;
  }

  /** Returns whether {@link #target} takes the place of the law's steering in this cycle. */
  @SuppressWarnings("ReferenceEquality") // Each order is an object of its own.
  public boolean update(
      Cycle cycle, Demand.Steering law, PointingSpec pointing, AttitudeEstimate own) {
    boolean steered = law != Demand.Steering.FREE;
    Requester asking = steered ? firstAsking() : null;
    String newHolder = asking == null ? "" : asking.name;
    PointingSpec newPointing = steered && asking == null ? pointing : PointingSpec.NONE;
    if (!newHolder.equals(holder) || newPointing != flown || !target.bodyToEci.isFinite()) {
      target.restAt(own.bodyToEci);
      inSight = false;
    }
    holder = newHolder;
    flown = newPointing;
    if (asking != null) {
      target.follow(asking.port.latest());
    } else if (!flown.first().isNone()) {
      point(cycle.time());
    }
    return asking != null || !flown.first().isNone();
  }

  public AttitudeTarget target() {
    return target;
  }

  private @Nullable Requester firstAsking() {
    for (int i = 0; i < requesters.size(); i++) {
      Input<AttitudeRequest> port = requesters.get(i).port;
      if (port.isFresh() && port.latest().kind != AttitudeRequest.Kind.NONE) {
        return requesters.get(i);
      }
    }
    return null;
  }

  private void point(double time) {
    boolean wasInSight = inSight;
    inSight = sightlines.find(flown.first(), time, first);
    if (!inSight) {
      target.rateEci.zero();
      if (wasInSight) {
        targetLost.raise();
      }
      return;
    }
    target.aim(flown.first().axisBody(), first);
    if (sightlines.find(flown.second(), time, second)) {
      target.settle(flown.first().axisBody(), first, flown.second().axisBody(), second);
    }
  }
}
