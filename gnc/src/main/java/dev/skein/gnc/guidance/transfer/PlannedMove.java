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
    Optional<String> problem) {}
