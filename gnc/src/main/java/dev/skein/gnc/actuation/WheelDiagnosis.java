package dev.skein.gnc.actuation;

import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.vehicle.WheelSpec;
import dev.skein.sensors.wheel.WheelHealth;
import java.util.Arrays;

/**
 * Finds the wheels that do not answer their motors. A surprise on a tachometer only starts a test:
 * a torque one way and then the other, well above friction. Two tests in a row must agree.
 */
final class WheelDiagnosis {
  private static final double HALF_TEST_SECONDS = 0.1;
  private static final double REST_SECONDS = 1;
  private static final double RETEST_SECONDS = 30;

  private final WheelSpec spec;
  private final CycleRate rate;
  private final int halfTest;
  private final double testTorque;

  /** A torque commanded in one cycle shows on the tachometers this many later. */
  private final int latency;

  // The sums for a least-squares fit of each wheel's response to its command.
  private final double[] commandTimesResponse;
  private final double[] commandSquared;

  private int silent;
  private int proposed;
  private int tested;
  private int testStep;
  private int idleCycles;
  private boolean surprised;

  WheelDiagnosis(WheelSpec spec, CycleRate rate) {
    this.spec = spec;
    commandTimesResponse = new double[spec.count()];
    commandSquared = new double[spec.count()];
    this.rate = rate;
    latency = rate.delayCycles() + 1;
    halfTest = rate.roughly(HALF_TEST_SECONDS);
    testTorque = Math.min(spec.maxTorque(), Math.max(spec.maxTorque() / 10, 8 * spec.friction()));
    idleCycles = rate.roughly(REST_SECONDS);
  }

  /** The wheels that were found not to answer, with a bit for each. */
  int silent() {
    return silent;
  }

  /** Starts from an earlier finding. Such wheels are tried again from time to time. */
  void assumeSilent(int wheels) {
    silent = wheels;
    proposed = wheels;
  }

  /**
   * Takes in the motor torques of the cycle just ended, and the momenta at its two ends. If the
   * usable wheels all coasted, returns how many had been told not to; otherwise 0.
   */
  int observe(double[] torques, double[] before, double[] after, int usable) {
    int surprising = 0;
    int coasting = 0;
    for (int unit = 0; unit < spec.count(); unit++) {
      double response = (after[unit] - before[unit]) * rate.hertz();
      if (tested != 0 && testStep >= latency) {
        commandTimesResponse[unit] += torques[unit] * response;
        commandSquared[unit] += torques[unit] * torques[unit];
      }
      // Through zero speed, friction can be anything up to its full size.
      double sense = before[unit] * after[unit] > 0 ? Math.signum(after[unit]) : 0;
      double allowed = (sense == 0 ? 1.5 : 0.5) * spec.friction() + 1e-6 * spec.maxTorque();
      double motor = response + sense * spec.friction();
      surprising |= Math.abs(motor - torques[unit]) > allowed ? 1 << unit : 0;
      coasting |= Math.abs(motor) <= allowed ? 1 << unit : 0;
    }
    surprised = (usable & surprising) != 0;
    return (usable & ~coasting) == 0 ? Integer.bitCount(usable & surprising) : 0;
  }

  /** Moves on one cycle, and writes the test torque. Only the available wheels are tested. */
  void advance(int available, WheelHealth result) {
    if (tested == 0) {
      rest(available);
    } else if (testStep == 2 * halfTest + latency - 1) {
      conclude(available);
    }
    result.tested = testStep < 2 * halfTest ? tested & available : 0;
    result.testTorque = testStep < halfTest ? testTorque : -testTorque;
    testStep = tested == 0 ? 0 : testStep + 1;
    surprised = false;
  }

  private void rest(int available) {
    if (!surprised && (silent & available) == 0) {
      idleCycles = Math.min(idleCycles + 1, rate.roughly(REST_SECONDS));
    } else if (++idleCycles >= rate.roughly(surprised ? REST_SECONDS : RETEST_SECONDS)) {
      begin(surprised ? available : silent & available);
    }
  }

  private void begin(int wheels) {
    tested = wheels;
    testStep = 0;
    idleCycles = 0;
    Arrays.fill(commandTimesResponse, 0);
    Arrays.fill(commandSquared, 0);
  }

  private void conclude(int available) {
    int found = silent;
    for (int unit = 0; unit < spec.count(); unit++) {
      int bit = 1 << unit;
      boolean driven = commandSquared[unit] > halfTest * testTorque * testTorque / 2;
      if ((tested & bit) != 0 && driven) {
        found = commandTimesResponse[unit] < commandSquared[unit] / 2 ? found | bit : found & ~bit;
      }
    }
    if (found == proposed) {
      silent = found;
    }
    proposed = found;
    // With no wheel left there is nothing to upset, so the tests go on until one answers.
    boolean again = found != silent || (available & ~silent) == 0;
    begin(again ? tested & available : 0);
  }
}
