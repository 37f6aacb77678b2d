package dev.skein.gnc.guidance.pointing;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Input;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.AttitudeRequest;
import dev.skein.gnc.signal.Demand;
import java.util.ArrayList;
import java.util.List;

/** Chooses the attitude to hold: another component's request, and else the law's own. */
@Internal
public final class AttitudeGuidance {
  private record Requester(String name, Input<AttitudeRequest> port) {}

  private final List<Requester> requesters = new ArrayList<>();
  private final AttitudeTarget target = new AttitudeTarget();
  private String holder = "";

  /** Ranks a port below those already added, and returns it. */
  public Input<AttitudeRequest> addRequest(String name, Input<AttitudeRequest> port) {
    requesters.add(new Requester(name, port));
    return port;
  }

  /** Returns whether {@link #target} takes the place of the law's steering in this cycle. */
  public boolean update(Demand.Steering law, AttitudeEstimate own) {
    String before = holder;
    holder = "";
    for (int i = 0; law != Demand.Steering.FREE && i < requesters.size(); i++) {
      Input<AttitudeRequest> port = requesters.get(i).port;
      if (port.isFresh() && port.latest().kind != AttitudeRequest.Kind.NONE) {
        holder = requesters.get(i).name;
        if (!holder.equals(before) || !target.bodyToEci.isFinite()) {
          target.restAt(own.bodyToEci);
        }
        target.follow(port.latest());
        return true;
      }
    }
    return false;
  }

  public AttitudeTarget target() {
    return target;
  }

  /** The name of the request that is flown; empty if none is. */
  public String holder() {
    return holder;
  }
}
