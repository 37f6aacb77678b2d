package dev.skein.gnc.control.relay;

import dev.skein.fsw.math.Trig;
import dev.skein.gnc.control.tracking.SampledLoop;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * How one craft's motion answers that of the craft ahead, without the orbital terms.
 *
 * @param dampsGap whether damping acts on the gap, as in orbit, or on the craft's own velocity
 * @param measuresGap whether the gap is measured directly, or formed from a position that is late
 * @param latency of one hop, in seconds
 * @param gapAge of a measured gap when it is used, in seconds. It is carried forward by its rate
 */
record StringResponse(
    double kp,
    double kd,
    boolean dampsGap,
    boolean relays,
    boolean measuresGap,
    double latency,
    double gapAge) {
  private static final int DECADES = 4;
  private static final int STEPS_IN_A_DECADE = 200;

  /** Whether one craft's own loop is stable, with its feedback held for a period. */
  boolean isStable(double period) {
    int late =
        measuresGap ? (int) Math.min(SampledLoop.MOST_PERIODS_LATE, Math.rint(gapAge / period)) : 0;
    return new SampledLoop(period, 0, dampsGap ? 0 : kd)
        .isStableWith(late, kp, (dampsGap ? kd : 0) + kp * late * period);
  }

  /** The largest gain at any frequency. Above 1, a disturbance grows down the string. */
  double peak() {
    double lowest = Math.sqrt(kp) / 100;
    return IntStream.rangeClosed(0, DECADES * STEPS_IN_A_DECADE)
        .mapToDouble(i -> gain(lowest * StrictMath.pow(10, (double) i / STEPS_IN_A_DECADE)))
        .max()
        .orElseThrow();
  }

  private double gain(double frequency) {
    Complex s = new Complex(0, frequency);
    Complex craft = s.multiply(s.add(dampsGap ? 0 : kd));
    Complex onRate = s.multiply(dampsGap ? kd : 0);
    Complex onOwn =
        measuresGap
            ? onRate.add(s.multiply(gapAge).add(1).multiply(kp)).multiply(delay(frequency * gapAge))
            : onRate.add(kp);
    Complex onAhead = measuresGap ? onOwn : onOwn.multiply(delay(frequency * latency));
    Complex relayed = relays ? craft.multiply(delay(frequency * latency)) : Complex.ZERO;
    return onAhead.add(relayed).divide(craft.add(onOwn)).norm();
  }

  private static Complex delay(double phase) {
    return new Complex(Trig.cos(phase), -Trig.sin(phase));
  }
}
