package dev.skein.gnc.guidance.transfer;

import dev.skein.fsw.api.Internal;
import dev.skein.gnc.guidance.fuel.Burn;
import java.util.List;
import java.util.Optional;

/**
 * One move as {@link PlanPreview} sees it. Times are in seconds, and costs in m/s.
 *
 * @param due when it is meant to arrive
 * @param arrival later than that if the time is too short for the thrust
 * @param lowerBound no thrust within the planned share arrives then for less
 * @param problem why there is no plan, or what the plan fails to do
 * @param cutShort whether a later command ends it, at {@code arrival}, before it gets there
 */
@Internal
public record PlannedMove(
    int craft,
    double start,
    double due,
    double arrival,
    List<Burn> burns,
    double cost,
    double lowerBound,
    Optional<String> problem,
    boolean cutShort) {

  /** What is flown of this move if another begins at a time. A part of a move has no bound. */
  PlannedMove until(double time) {
    if (time >= arrival) {
      return this;
    }
    List<Burn> flown =
        burns.stream().filter(burn -> burn.start < time).map(burn -> before(burn, time)).toList();
    double spent = flown.stream().mapToDouble(burn -> burn.cost).sum();
    return new PlannedMove(craft, start, due, time, flown, spent, 0, problem, true);
  }

  private static Burn before(Burn burn, double time) {
    if (burn.end <= time) {
      return burn;
    }
    double share = (time - burn.start) / (burn.end - burn.start);
    Burn part = new Burn();
    part.start = burn.start;
    part.end = time;
    part.time = (burn.start + time) / 2;
    part.cost = share * burn.cost;
    part.deltaV.addScaled(share, burn.deltaV);
    return part;
  }
}
