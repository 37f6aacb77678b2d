package dev.skein.gnc.control.lqg;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.dynamics.ClohessyWiltshire;
import java.util.Comparator;
import java.util.List;

/**
 * The regulator under thrust windows, for use on the ground. The steady gain expects to fire for
 * ever: it takes out an error by starting a drift, and stops the drift later. A window that closes
 * in between leaves that drift running for the whole coast, which can make the error larger.
 *
 * @param duration of the run, in seconds; 0 if it is not known
 * @param acceleration the most that the thrusters give along an axis
 */
record WindowedLoop(
    double meanMotion,
    RoundSchedule timing,
    Windows windows,
    double duration,
    double acceleration) {
  /** Keeps a check quick, however long the run. */
  private static final int MOST_ROUNDS = 200_000;

  /** Below this share of its first size, an error has been taken out. */
  private static final double SETTLED = 1e-6;

  /**
   * The error that one coast can bring, as a share of a slot's distance from the origin; at least a
   * tenth. Under J2 a craft let go on its slot is up to about 4 J2 of that distance off in
   * semi-major axis, and drifts by 3/2 n times that.
   */
  double errorShare(double j2) {
    double longest = 0;
    List<Windows.Window> inOrder = inOrder();
    for (int i = 0; i < inOrder.size(); i++) {
      longest = Math.max(longest, nextOpening(inOrder, i) - inOrder.get(i).until());
    }
    return Math.max(0.1, 6 * j2 * meanMotion * longest);
  }

  /** The most that an error of this size grows to, in m. Coasting would leave it as it is. */
  double worstError(Regulator regulator, double size) {
    // Along track; on a closed 2:1 ellipse, at two phases; and across the plane.
    double n = meanMotion;
    double half = size / 2;
    return List.of(
            new double[] {0, size, 0, 0, 0, 0},
            new double[] {half, 0, 0, 0, -2 * n * half, 0},
            new double[] {0, size, 0, n * half, 0, 0},
            new double[] {0, 0, size, 0, 0, 0})
        .stream()
        .mapToDouble(start -> follow(regulator, start, size))
        .max()
        .orElseThrow();
  }

  private double follow(Regulator regulator, double[] start, double size) {
    List<Windows.Window> inOrder = inOrder();
    double period = timing.periodSeconds();
    ClohessyWiltshire motion = new ClohessyWiltshire();
    SlotError error = new SlotError();
    Vec3 impulse = new Vec3();
    double worst = size;
    int rounds = 0;
    for (int i = 0; i < inOrder.size(); i++) {
      double end = nextOpening(inOrder, i);
      // Disturbances bring a new error, however well the last was taken out.
      if (error.position.norm() < size) {
        error.load(start, 0, 1);
      }
      double time =
          Math.ceil((inOrder.get(i).from() - timing.lag()) / period) * period + timing.lag();
      double closes = time + windows.remaining(time);
      motion.over(meanMotion, period);
      for (; time < Math.min(closes, end) && !isSettled(error, size); time += period) {
        if (++rounds > MOST_ROUNDS) {
          return worst;
        }
        regulator.impulse(error.position, error.velocity, impulse);
        double most = acceleration * Math.min(timing.longestBurn(), closes - time);
        error.velocity.addScaled(most / Math.max(most, impulse.maxAbs()), impulse);
        motion.drift(error.position, error.velocity);
      }
      if (closes < end) {
        motion.over(meanMotion, end - Math.max(time, closes)).drift(error.position, error.velocity);
        worst = Math.max(worst, error.position.norm());
      }
    }
    return worst;
  }

  private List<Windows.Window> inOrder() {
    return windows.all().stream().sorted(Comparator.comparingDouble(Windows.Window::from)).toList();
  }

  /** Or the run's end, if that comes first. */
  private double nextOpening(List<Windows.Window> inOrder, int window) {
    double next = window + 1 < inOrder.size() ? inOrder.get(window + 1).from() : duration;
    return duration > 0 ? Math.min(next, duration) : next;
  }

  private boolean isSettled(SlotError error, double size) {
    return error.position.norm() + error.velocity.norm() * duration < SETTLED * size;
  }
}
