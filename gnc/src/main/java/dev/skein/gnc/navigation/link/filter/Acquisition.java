package dev.skein.gnc.navigation.link.filter;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.estimation.UnscentedFilter;
import dev.skein.gnc.navigation.link.model.End;
import dev.skein.gnc.navigation.link.model.Epoch;
import dev.skein.gnc.navigation.link.model.LinkSpec;
import dev.skein.gnc.navigation.link.model.LinkState;
import dev.skein.gnc.navigation.link.model.Observation;
import dev.skein.sensors.vehicle.AffSpec;
import org.ejml.data.DMatrixRMaj;

/** Starts a link's filter from one epoch, with no knowledge of the position. It allocates. */
final class Acquisition {
  /** The paper's bound on the relative speed of craft that the AFF can link, in m/s. */
  private static final double VELOCITY_SIGMA = 3;

  /** The prior is this much wider than the fit, so that the covariance comes out as the fit's. */
  private static final double PRIOR_INFLATION = 20;

  /** How well a craft's mass, and so the effect of its thrust, is known at first. */
  private static final double THRUST_SCALE_SIGMA = 0.05;

  private final LinkSpec spec;
  private final MeasurementUpdate update;
  private final UnscentedFilter candidate;

  Acquisition(LinkSpec spec, MeasurementUpdate update) {
    this.spec = spec;
    this.update = update;
    candidate = LinkState.newFilter(spec);
  }

  /**
   * Restarts a filter if the measurements agree with each other, and says whether they did.
   *
   * @param running whether the filter holds a rough velocity that is worth keeping
   */
  boolean start(Epoch epoch, Observation observation, UnscentedFilter filter, boolean running) {
    double[] state = new double[spec.states()];
    if (!update.fit(observation, state)) {
      return false;
    }
    Vec3 position = LinkState.read(state, LinkState.POSITION, new Vec3());
    Vec3 velocity = new Vec3();
    double velocitySigma = VELOCITY_SIGMA;
    if (running) {
      LinkState.read(filter, LinkState.VELOCITY, velocity);
      velocitySigma = Math.min(VELOCITY_SIGMA, 3 * LinkState.sigma(filter, LinkState.VELOCITY));
    } else {
      velocity.setCross(epoch.frameRateLvlh.copy().rotate(epoch.lvlhToEci), position);
    }
    LinkState.write(velocity, state, LinkState.VELOCITY);
    candidate.reset(state, prior(epoch, position.norm(), velocitySigma));
    if (!observation.passesGate(update.innovate(candidate, observation))) {
      return false;
    }
    candidate.correct();
    filter.set(candidate);
    return true;
  }

  private DMatrixRMaj prior(Epoch epoch, double distance, double velocitySigma) {
    DMatrixRMaj root = new DMatrixRMaj(spec.states(), spec.states());
    double rangeSigma = spec.rangeSigma() + spec.codeMultipath();
    double angleSigma = (rangeSigma + spec.phaseSigma()) / spec.baseline();
    double angle = Math.max(0.05, Math.min(1, PRIOR_INFLATION * angleSigma));
    LinkState.setSigma(root, LinkState.POSITION, angle * distance);
    LinkState.setSigma(root, LinkState.VELOCITY, velocitySigma);
    root.set(LinkState.CLOCK, LinkState.CLOCK, PRIOR_INFLATION * rangeSigma);
    if (spec.states() >= LinkState.FULL) {
      for (End end : End.both()) {
        root.set(LinkState.thrustScale(end), LinkState.thrustScale(end), THRUST_SCALE_SIGMA);
        for (int axis = 0; axis < 3; axis++) {
          int state = LinkState.attitudeError(end) + axis;
          root.set(state, state, Math.sqrt(epoch.half(end).attitudeVarianceBody.get(axis)));
        }
      }
    }
    if (spec.hasMultipath()) {
      for (End end : End.both()) {
        AffSpec aff = spec.vehicle(end).aff();
        LinkState.setSigma(root, LinkState.codeMultipath(end), aff.codeMultipath());
        LinkState.setSigma(root, LinkState.phaseMultipath(end), aff.phaseMultipath());
      }
    }
    return root;
  }
}
