package com.example.glide;

import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Parameter;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.gnc.control.tracking.TrackingController;
import dev.skein.gnc.signal.Demand;
import dev.skein.gnc.signal.Slot;

/** One craft's share of the glide law. */
final class GlideController extends TrackingController {
  private final Channel distance = channel("distance", "m", "To the slot");
  private final Parameter cruise;

  private final double response;
  private final int period;
  private final boolean followsPlans;

  // Made once, because a steady cycle must not allocate.
  private final Slot slot = new Slot();
  private final Vec3 wantedVelocityLvlh = new Vec3();
  private final Vec3 feedbackLvlh = new Vec3();

  GlideController(Craft craft, LawSettings settings) {
    super(craft, settings);
    cruise = tunable(settings.section(), GlideLaw.CRUISE, "m/s");
    response = settings.section().get(GlideLaw.RESPONSE);
    period = settings.period();
    followsPlans = craft.configuration().control().transfer().isPresent();
  }

  @Override
  protected void steer(Cycle cycle, Demand result) {
    result.hasTarget = state.latest().valid;
    result.targetLvlh.set(station(craft.self(), cycle.time(), slot).positionLvlh);
    if (!result.hasTarget) {
      result.accelerationLvlh.zero();
      feedbackLvlh.zero();
    } else if (cycle.isMultipleOf(period)) {
      station(craft.self(), cycle.time() + cycle.period(), slot);
      double range = wantedVelocityLvlh.setDifference(slot.positionLvlh, nextPositionLvlh).norm();
      // The 4 makes the last stretch critically damped.
      double speed = Math.min(cruise.get(), range / (4 * response));
      wantedVelocityLvlh.normalize().scale(speed).add(slot.velocityLvlh);
      holding(slot, result.accelerationLvlh)
          .addScaled(1 / response, wantedVelocityLvlh.subtract(nextVelocityLvlh));
      feedbackLvlh.set(wantedVelocityLvlh).scale(1 / response);
      distance.set(range);
    } else if (followsPlans) {
      // A planned burn starts and ends in any cycle, so only the feedback waits for the period.
      station(craft.self(), cycle.time() + cycle.period(), slot);
      holding(slot, result.accelerationLvlh).add(feedbackLvlh);
    }
  }
}
