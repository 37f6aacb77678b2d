package dev.skein.gnc.navigation.link.filter;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.estimation.UnscentedFilter;
import dev.skein.gnc.navigation.link.model.LinkState;

/**
 * Learns how hard the craft are really disturbed, which the flight side is not told.
 *
 * <p>A filter that allows for too little lags, so its corrections of velocity keep their direction.
 * One that allows for too much overshoots, and they alternate. The level follows that correlation,
 * and never falls below the one that was configured.
 */
final class AdaptiveProcessNoise {
  /** The weight of the newest correction in the trend. */
  private static final double SMOOTHING = 0.3;

  /** The spread of the correlation's sum over three axes, when the corrections are white. */
  private static final double WHITE_SIGMA = Math.sqrt(3 * SMOOTHING / (2 - SMOOTHING));

  /** The level changes by this share in an epoch, for each sigma of correlation. */
  private static final double GAIN = 0.04;

  /**
   * In sigmas. The first keeps chance from raising the level; the second bounds one epoch's say.
   */
  private static final double LEAK = 0.1;

  private static final double LARGEST_STEP = 5;

  /** In m/s2. */
  private static final double HIGHEST = 1;

  private final double configured;
  private final Vec3 trend = new Vec3();
  private final Vec3 correction = new Vec3();
  private double level;

  AdaptiveProcessNoise(double configured) {
    this.configured = configured;
    level = configured;
  }

  /** For each craft and axis: 1-sigma, held for 1 s. */
  double get() {
    return level;
  }

  void learn(UnscentedFilter before, UnscentedFilter after) {
    for (int axis = 0; axis < 3; axis++) {
      int state = LinkState.VELOCITY + axis;
      double variance = before.covariance(state, state) - after.covariance(state, state);
      double change = after.state(state) - before.state(state);
      correction.setAxis(axis, variance > 0 ? change / Math.sqrt(variance) : 0);
    }
    double correlation = correction.dot(trend) / WHITE_SIGMA;
    trend.scale(1 - SMOOTHING).addScaled(SMOOTHING, correction);
    adjust(Math.max(-LARGEST_STEP, Math.min(LARGEST_STEP, correlation)) - LEAK);
  }

  /** Notes a motion that was outside the gate altogether. */
  void noteJump() {
    trend.zero();
    adjust(LARGEST_STEP);
  }

  void set(AdaptiveProcessNoise other) {
    level = other.level;
    trend.set(other.trend);
  }

  private void adjust(double sigmas) {
    level = Math.max(configured, Math.min(HIGHEST, level * (1 + GAIN * sigmas)));
  }
}
