package dev.skein.gnc.navigation.formation;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.dynamics.ClohessyWiltshire;
import dev.skein.gnc.dynamics.StateFilter;
import dev.skein.gnc.signal.OwnState;
import dev.skein.sensors.formation.NavigationSettings;
import dev.skein.sensors.position.TrackerFix;
import dev.skein.sensors.thruster.CommandedThrust;
import dev.skein.sensors.vehicle.ThrusterSpec;

/** A craft's state from the tracker: taken as it comes if it is exact and whole, else filtered. */
@Internal
public final class TrackerNavigator extends StateNavigator {
  private static final double LEAST_SIGMA = 1e-6;
  private static final double UNKNOWN_SPEED = 10;
  private static final double USUAL_PROCESS_NOISE = 2e-5;
  private static final double RESTART_SIGMAS = 8;

  public final Input<TrackerFix> fix = input("fix", TrackerFix::new);

  private final Event restarted =
      warning("tracker-restarted", "The state was lost; started afresh");
  private final StateFilter filter = new StateFilter();
  private final ClohessyWiltshire motion = new ClohessyWiltshire();
  private final StateFilter.ErrorMotion errorMotion = motion::drift;
  private final boolean measuresVelocity;
  private final boolean exact;
  private final Vec3 sigma = new Vec3();
  private final double processNoise;
  private final double thrustError;
  private double unsureDeltaV;

  public TrackerNavigator(Craft craft) {
    super(craft);
    NavigationSettings settings = craft.formation().navigation();
    measuresVelocity = settings.measuresVelocity();
    exact = measuresVelocity && settings.positionSigma().maxAbs() == 0;
    for (int axis = 0; axis < 3; axis++) {
      sigma.setAxis(axis, Math.max(settings.positionSigma().get(axis), LEAST_SIGMA));
    }
    processNoise = settings.processNoise().orElse(USUAL_PROCESS_NOISE);
    ThrusterSpec thrusters = craft.vehicle().thrusters();
    // Even ideal thrust turns a little with the body within a cycle.
    thrustError = thrusters.scaleSigma() + thrusters.alignmentSigma() + 1e-3;
  }

  @Override
  boolean correct(Cycle cycle, OwnState own) {
    boolean fresh = fix.isFresh();
    if (fresh) {
      TrackerFix measured = fix.latest();
      if (exact) {
        own.positionLvlh.set(measured.positionLvlh);
        own.velocityLvlh.set(measured.velocityLvlh);
      } else {
        filter(cycle, measured, own);
      }
      own.measuredCycle = cycle.number();
      own.measuredPositionLvlh.set(measured.positionLvlh);
      unsureDeltaV = 0;
    }
    CommandedThrust next = thrust.latest();
    unsureDeltaV += thrustError * next.grossDeltaV + next.doubtedAcceleration * cycle.period();
    return fresh;
  }

  private void filter(Cycle cycle, TrackerFix measured, OwnState own) {
    filter.position.set(own.positionLvlh);
    filter.velocity.set(own.velocityLvlh);
    if (own.measuredCycle < 0) {
      restart(measured);
    } else {
      double seconds = cycle.rate().time(cycle.number() - own.measuredCycle);
      motion.over(frame.latest().meanMotion, seconds);
      // Thrust errors persist, so within a second they add up rather than average out.
      double thrustDensity = unsureDeltaV * unsureDeltaV / (seconds * Math.min(1, seconds));
      filter.predictCovariance(errorMotion, seconds, processNoise * processNoise + thrustDensity);
      update(measured);
    }
    own.positionLvlh.set(filter.position);
    own.velocityLvlh.set(filter.velocity);
    own.positionSigma = filter.positionSigma();
    own.velocitySigma = filter.velocitySigma();
  }

  private void update(TrackerFix measured) {
    if (filter.positionInnovation(measured.positionLvlh, sigma) > RESTART_SIGMAS) {
      restarted.raise();
      restart(measured);
      return;
    }
    filter.updatePosition(measured.positionLvlh, sigma);
    if (measuresVelocity) {
      filter.updateVelocity(measured.velocityLvlh, LEAST_SIGMA);
    }
  }

  private void restart(TrackerFix measured) {
    filter.position.set(measured.positionLvlh);
    if (measuresVelocity) {
      filter.velocity.set(measured.velocityLvlh);
    }
    filter.reset(sigma, measuresVelocity ? LEAST_SIGMA : UNKNOWN_SPEED);
  }
}
