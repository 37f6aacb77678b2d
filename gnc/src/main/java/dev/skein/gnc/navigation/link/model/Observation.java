package dev.skein.gnc.navigation.link.model;

import dev.skein.fsw.api.Internal;
import dev.skein.sensors.aff.AffSample;
import java.util.Arrays;

/** One epoch's measurements as a filter takes them: for each end, three ranges and two phases. */
@Internal
public final class Observation {
  private static final int HALF = AffSample.RECEIVERS + AffSample.PHASES;
  public static final int SIZE = 2 * HALF;

  /** A normal deviate that is passed once in a thousand million. */
  public static final double GATE = 6;

  private static final double UNUSED = Double.POSITIVE_INFINITY;

  /** The phases are without their whole wavelengths. */
  public final double[] values = new double[SIZE];

  public final double[] sigmas = new double[SIZE];

  public static int range(End end, int receiver) {
    return (end == End.HOST ? 0 : HALF) + receiver;
  }

  public static int phase(End end, int index) {
    return range(end, AffSample.RECEIVERS) + index;
  }

  public void clear() {
    Arrays.fill(values, 0);
    Arrays.fill(sigmas, UNUSED);
  }

  public void set(Observation other) {
    System.arraycopy(other.values, 0, values, 0, SIZE);
    System.arraycopy(other.sigmas, 0, sigmas, 0, SIZE);
  }

  public void put(int index, double value, double sigma) {
    values[index] = value;
    sigmas[index] = sigma;
  }

  public void dropRanges(End end) {
    Arrays.fill(sigmas, range(end, 0), range(end, AffSample.RECEIVERS), UNUSED);
  }

  public boolean uses(int index) {
    return sigmas[index] < UNUSED;
  }

  public boolean hasRanges(End end) {
    return uses(range(end, 0));
  }

  public boolean hasAllRanges() {
    return hasRanges(End.HOST) && hasRanges(End.GUEST);
  }

  /** How far apart an end's ranges lie. */
  public double rangeSpread(End end) {
    double first = values[range(end, 0)];
    return Math.max(
        Math.abs(values[range(end, 1)] - first), Math.abs(values[range(end, 2)] - first));
  }

  /** The angle that the best measurement resolves, across a baseline. */
  public double angleSigma(double baseline) {
    double least = UNUSED;
    for (double sigma : sigmas) {
      least = Math.min(least, sigma);
    }
    return least / baseline;
  }

  /** Whether a normalised innovation squared is within the gate, by Wilson and Hilferty's rule. */
  public boolean passesGate(double nis) {
    int degrees = 0;
    for (int i = 0; i < SIZE; i++) {
      degrees += uses(i) ? 1 : 0;
    }
    return passesGate(nis, degrees);
  }

  /** The same gate, for any chi-squared. */
  public static boolean passesGate(double nis, int degrees) {
    double variance = 2.0 / (9 * degrees);
    double root = 1 - variance + GATE * Math.sqrt(variance);
    return degrees > 0 && nis <= degrees * root * root * root;
  }
}
