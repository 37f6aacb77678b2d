package dev.skein.gnc.estimation;

/** A filter's model of how its state moves, or of what a sensor reads in a state. */
@FunctionalInterface
public interface StateFunction {
  /** Writes every element of the result, and leaves the state as it is. */
  void evaluate(double[] state, double[] result);
}
