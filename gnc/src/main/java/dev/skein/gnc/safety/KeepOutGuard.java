package dev.skein.gnc.safety;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.math.Quat;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.Demand;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.sensors.formation.Formation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Passes the law's demand on, or the nearest safe one. It acts in every mode. */
@Internal
public final class KeepOutGuard extends Component {
  /** In seconds: an avoidance is over after a pause this long, and a coast this long is news. */
  private static final double QUIET_SECONDS = 30;

  public final Input<Demand> demand = input("demand", Demand::new);
  public final Input<Encounter[]> encounters = input("encounters", () -> Encounter.forEach(0));
  public final Input<AttitudeEstimate> attitude = input("attitude", AttitudeEstimate::new);
  public final Input<FormationFrame> frame = input("frame", FormationFrame::new);
  public final Output<Demand> guarded = output("guarded", Demand::new);

  private final Channel nearest =
      channel("nearest", "m", "The distance to the nearest craft; 0 if none is known");
  private final Channel interventions =
      channel("interventions", "", "Cycles in which the demand was changed");
  private final Event avoiding = warning("keep-out", "Steering clear of {subject}, {0} m away");
  private final Event clear = info("keep-out-clear", "Clear of {subject}");
  private final Event cutOff =
      warning("keep-out-coast", "Out of touch with {subject}; coasting in place of the law");
  private final @Nullable Channel passiveClearance;

  private final Formation formation;
  private final boolean freeFlying;
  private final SafetyFilter filter;
  private final long quietCycles;
  private final long[] lastAvoided;
  private long coastCycles;
  private final Quat bodyToLvlh = new Quat();

  public KeepOutGuard(Craft craft) {
    formation = craft.formation();
    freeFlying = craft.member().freeFlying();
    double radius = craft.configuration().control().keepOut().orElseThrow();
    double[] authorities =
        formation.members().stream().mapToDouble(GuardTiming::authority).toArray();
    double reaction = GuardTiming.of(formation, radius).reaction();
    PassiveSafety rule = PassiveSafety.of(craft.configuration(), craft.self());
    filter =
        new SafetyFilter(authorities, craft.self(), radius, reaction, craft.rate().period(), rule);
    passiveClearance =
        rule.seconds() > 0
            ? channel(
                "passiveClearance",
                "m/s",
                "The least change of velocity that would make a coast unsafe; 0 if none applies")
            : null;
    quietCycles = craft.rate().roughly(QUIET_SECONDS);
    lastAvoided = new long[formation.size()];
    Arrays.fill(lastAvoided, -1);
  }

  @Override
  protected void step(Cycle cycle) {
    Demand result = guarded.write();
    result.set(demand.latest());
    if (!demand.isFresh() || !result.isFinite()) {
      // A law that has failed must not take the guard with it.
      result.coast();
    }
    Encounter[] pairs = encounters.latest();
    nearest.set(nearestDistance(pairs));
    if (freeFlying || pairs.length == 0 || !attitude.latest().valid || !frame.latest().valid) {
      filter.idle();
      return;
    }
    bodyToLvlh.setRelative(frame.latest().lvlhToEci, attitude.latest().bodyToEci);
    if (filter.apply(pairs, bodyToLvlh, result)) {
      interventions.increment();
    }
    if (passiveClearance != null) {
      double clearance = filter.passiveClearance();
      passiveClearance.set(Double.isFinite(clearance) ? clearance : 0);
    }
    int expecting = -1;
    for (int other = 0; other < pairs.length; other++) {
      report(cycle.number(), other, pairs[other]);
      expecting = pairs[other].expectsCoast ? other : expecting;
    }
    coastCycles = expecting < 0 ? 0 : coastCycles + 1;
    if (coastCycles == quietCycles) {
      cutOff.raise(formation.member(expecting).name());
    }
  }

  private void report(long cycle, int other, Encounter pair) {
    if (filter.isAvoiding(other)) {
      if (lastAvoided[other] < 0) {
        avoiding.raise(formation.member(other).name(), pair.positionLvlh.norm());
      }
      lastAvoided[other] = cycle;
    } else if (lastAvoided[other] >= 0 && cycle - lastAvoided[other] > quietCycles) {
      clear.raise(formation.member(other).name());
      lastAvoided[other] = -1;
    }
  }

  private static double nearestDistance(Encounter[] pairs) {
    double least = Double.POSITIVE_INFINITY;
    for (Encounter pair : pairs) {
      if (pair.known) {
        least = Math.min(least, pair.positionLvlh.norm());
      }
    }
    return Double.isFinite(least) ? least : 0;
  }
}
