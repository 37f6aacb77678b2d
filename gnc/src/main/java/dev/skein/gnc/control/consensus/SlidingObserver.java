package dev.skein.gnc.control.consensus;

import dev.skein.fsw.math.Vec3;

/**
 * Eq. 34: a rough position in the formation frame, from the links and the neighbours' own guesses.
 * The sign function is stepped implicitly, so a step stops at the sliding surface, with no chatter.
 */
final class SlidingObserver {
  private static final double SETTLED_GAIN = 1;

  /** From here on the paper's schedule is below the settled gain. */
  private static final double SCHEDULE_SECONDS = 37;

  /** Running flat out for this long at the settled gain means that the observer is far off. */
  private static final double SECONDS_BEFORE_RESTART = 5;

  final Vec3 position = new Vec3();

  private final Vec3 pull = new Vec3();
  private double weights;
  private double age;
  private double saturatedFor;

  /** Adds one neighbour's view: its guess, and the link from this craft to it. */
  void addNeighbour(double weight, Vec3 neighbourPosition, Vec3 link) {
    pull.addScaled(weight, neighbourPosition).addScaled(-weight, link).addScaled(-weight, position);
    weights += weight;
  }

  /**
   * Steps toward the views added since the last step. The gain's clock runs only if there are any.
   */
  void step(double seconds) {
    if (weights == 0) {
      return;
    }
    double reach = gain() * seconds;
    pull.scale(1 / weights);
    boolean saturated = pull.maxAbs() > reach;
    position.add(pull.clamp(reach));
    age += seconds;
    saturatedFor = saturated && age > SCHEDULE_SECONDS ? saturatedFor + seconds : 0;
    if (saturatedFor > SECONDS_BEFORE_RESTART) {
      age = 0;
    }
    pull.zero();
    weights = 0;
  }

  private double gain() {
    return age > SCHEDULE_SECONDS
        ? SETTLED_GAIN
        : Math.max(SETTLED_GAIN, 600 * StrictMath.exp(-0.03 * age) - 200);
  }
}
