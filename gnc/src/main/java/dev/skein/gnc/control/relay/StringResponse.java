package dev.skein.gnc.control.relay;

import dev.skein.fsw.math.Trig;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * How one craft's motion answers that of the craft ahead, without the orbital terms.
 *
 * @param dampsGap whether damping acts on the gap, as in orbit, or on the craft's own velocity
 * @param measuresGap whether the gap is measured directly, or formed from a position that is late
 * @param latency of one hop, in seconds
 */
record StringResponse(
    double kp, double kd, boolean dampsGap, boolean relays, boolean measuresGap, double latency) {
  private static final int DECADES = 4;
  private static final int STEPS_IN_A_DECADE = 200;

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
    Complex late = new Complex(Trig.cos(frequency * latency), -Trig.sin(frequency * latency));
    Complex loop = s.multiply(s.add(kd)).add(kp);
    Complex onGap = dampsGap ? s.multiply(kd).add(kp) : new Complex(kp);
    Complex felt = measuresGap ? onGap : onGap.multiply(late);
    Complex relayed = relays ? loop.subtract(onGap).multiply(late) : Complex.ZERO;
    return felt.add(relayed).divide(loop).norm();
  }
}
