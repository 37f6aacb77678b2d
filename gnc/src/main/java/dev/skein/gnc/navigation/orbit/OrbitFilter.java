package dev.skein.gnc.navigation.orbit;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Gravity;
import dev.skein.gnc.dynamics.StateFilter;
import dev.skein.sensors.position.GnssFix;
import dev.skein.sensors.vehicle.GnssSpec;

/** An orbit in EME2000: propagated on board, and corrected by GNSS fixes or replaced by a relay. */
final class OrbitFilter {
  /** Unmodelled acceleration, as white noise held for 1 s: drag and the residue of couples. */
  private static final double SMALL_FORCES = 5e-5;

  /** The same, with a field's higher terms: some 1e-4 m/s2 that last for minutes. */
  private static final double HIGHER_GRAVITY = 1e-3;

  private static final double GATE_SIGMAS = 6;
  private static final int REJECTIONS_BEFORE_RESET = 3;
  private static final double LEAST_POSITION_SIGMA = 1e-3;
  private static final double LEAST_VELOCITY_SIGMA = 1e-6;

  /** Up to this, the gravity gradient can be held over an interval. */
  private static final double LONGEST_PREDICTION = 10;

  /** What became of a fix. */
  enum Result {
    USED,
    REJECTED,
    RESTARTED
  }

  private final StateFilter filter = new StateFilter();
  private final StateFilter.ErrorMotion errorMotion = this::moveError;
  private final OrbitPropagator propagator;
  private final Gravity gravity;
  private final boolean exactFixes;
  private final Vec3 positionSigma;
  private final double velocitySigma;
  private final double noise;
  private final Vec3 up = new Vec3();
  private final Vec3 tide = new Vec3();
  private boolean started;
  private int rejections;
  private double unpredicted;
  private double interval;
  private double doubt;

  OrbitFilter(Gravity gravity, GnssSpec gnss) {
    this.gravity = gravity;
    propagator = new OrbitPropagator(gravity);
    exactFixes = gnss.positionSigma() == 0 && gnss.velocitySigma() == 0;
    double sigma = Math.max(gnss.positionSigma(), LEAST_POSITION_SIGMA);
    positionSigma = new Vec3(sigma, sigma, sigma);
    velocitySigma = Math.max(gnss.velocitySigma(), LEAST_VELOCITY_SIGMA);
    noise = gravity.complete() ? SMALL_FORCES : HIGHER_GRAVITY;
  }

  boolean isStarted() {
    return started;
  }

  Vec3 position() {
    return filter.position;
  }

  Vec3 velocity() {
    return filter.velocity;
  }

  /** Takes a state as given, with no covariance: one from the configuration or from a relay. */
  void adopt(Vec3 positionEci, Vec3 velocityEci) {
    filter.position.set(positionEci);
    filter.velocity.set(velocityEci);
    started = true;
  }

  /** Moves on, while a thruster fault may be adding up to {@code doubtedAcceleration}. */
  void advance(double seconds, double doubtedAcceleration) {
    if (started) {
      propagator.advance(filter.position, filter.velocity, seconds);
      unpredicted += seconds;
      doubt = Math.max(doubt, doubtedAcceleration);
    }
  }

  Result update(GnssFix fix) {
    if (!started || exactFixes) {
      restart(fix);
      return Result.USED;
    }
    predictCovariance();
    if (filter.positionInnovation(fix.positionEci, positionSigma) > GATE_SIGMAS
        || filter.velocityInnovation(fix.velocityEci, velocitySigma) > GATE_SIGMAS) {
      if (++rejections < REJECTIONS_BEFORE_RESET) {
        return Result.REJECTED;
      }
      restart(fix);
      return Result.RESTARTED;
    }
    rejections = 0;
    filter.updatePosition(fix.positionEci, positionSigma);
    filter.updateVelocity(fix.velocityEci, velocitySigma);
    return Result.USED;
  }

  /** The 1-sigma error, about each axis, of an LVLH frame built on this state. */
  double angleSigma() {
    if (exactFixes) {
      return 0;
    }
    double fromPosition = filter.positionSigma() / filter.position.norm();
    double fromVelocity = filter.velocitySigma() / filter.velocity.norm();
    return Math.max(fromPosition, fromVelocity) / Math.sqrt(3);
  }

  private void restart(GnssFix fix) {
    adopt(fix.positionEci, fix.velocityEci);
    filter.reset(positionSigma, velocitySigma);
    rejections = 0;
    unpredicted = 0;
  }

  private void predictCovariance() {
    long steps = (long) Math.ceil(unpredicted / LONGEST_PREDICTION);
    for (long i = 0; i < steps; i++) {
      interval = unpredicted / steps;
      filter.predictCovariance(errorMotion, interval, noise * noise + doubt * doubt);
    }
    unpredicted = 0;
    doubt = 0;
  }

  /** A leapfrog step under the point mass's gravity gradient. */
  private void moveError(Vec3 positionError, Vec3 velocityError) {
    double radius = filter.position.norm();
    up.set(filter.position).scale(1 / radius);
    positionError.addScaled(interval / 2, velocityError);
    tide.set(up).scale(3 * up.dot(positionError)).subtract(positionError);
    velocityError.addScaled(interval * gravity.mu() / (radius * radius * radius), tide);
    positionError.addScaled(interval / 2, velocityError);
  }
}
