package dev.skein.tools.benchmark;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.dynamics.ClohessyWiltshire;
import java.util.Arrays;
import java.util.Random;

/** The paper's model of a link, with 7 states and 10 measurements, at rest 1 km along track. */
final class PaperLink {
  static final int STATES = 7;
  static final int MEASUREMENTS = 10;
  static final double[] TRUTH = {0, 1000, 0, 0, 0, 0, 0.01};
  static final double[] START_SIGMAS = {3e-3, 3e-3, 3e-3, 1e-3, 1e-3, 1e-3, 3e-3};
  static final double[] PROCESS_SIGMAS = {1e-6, 1e-6, 1e-6, 1.4e-6, 1.4e-6, 1.4e-6, 1.4e-4};

  private static final double RANGE = 3.33e-3;
  private static final double PHASE = 3.33e-6;
  static final double[] SENSOR_SIGMAS = {
    RANGE, RANGE, RANGE, PHASE, PHASE, RANGE, RANGE, RANGE, PHASE, PHASE
  };

  /** The +y face. The far craft's antennas are these, negated. */
  private static final Vec3 TRANSMITTER = new Vec3(0.5, 0.5, 0.5);

  private static final Vec3[] RECEIVERS = {
    new Vec3(-0.5, 0.5, -0.5), new Vec3(-0.5, 0.5, 0.5), new Vec3(0.5, 0.5, -0.5)
  };

  private final ClohessyWiltshire second = new ClohessyWiltshire().over(1e-3, 1);
  private final double[][] readings = new double[256][MEASUREMENTS];
  private final Vec3 position = new Vec3();
  private final Vec3 velocity = new Vec3();
  private final Vec3 antenna = new Vec3();
  private int next;

  PaperLink() {
    Random noise = new Random(1);
    for (double[] reading : readings) {
      measure(TRUTH, reading);
      Arrays.setAll(reading, i -> reading[i] + SENSOR_SIGMAS[i] * noise.nextGaussian());
    }
  }

  double[] nextReading() {
    next = (next + 1) % readings.length;
    return readings[next];
  }

  void move(double[] state, double[] result) {
    second.drift(
        position.set(state[0], state[1], state[2]), velocity.set(state[3], state[4], state[5]));
    for (int axis = 0; axis < 3; axis++) {
      result[axis] = position.get(axis);
      result[3 + axis] = velocity.get(axis);
    }
    result[6] = state[6];
  }

  void measure(double[] state, double[] result) {
    listen(state, -1, result, 0);
    listen(state, 1, result, MEASUREMENTS / 2);
  }

  private void listen(double[] state, int side, double[] result, int first) {
    position.set(state[0], state[1], state[2]).scale(-side).addScaled(side, TRANSMITTER);
    for (int i = 0; i < RECEIVERS.length; i++) {
      result[first + i] =
          position.distance(antenna.set(RECEIVERS[i]).scale(-side)) + side * state[6];
    }
    result[first + 3] = result[first + 1] - result[first];
    result[first + 4] = result[first + 2] - result[first];
  }
}
