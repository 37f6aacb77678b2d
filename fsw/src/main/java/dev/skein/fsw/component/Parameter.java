package dev.skein.fsw.component;

import dev.skein.fsw.parameter.ParameterSpec;

/** A number that the ground can change. It changes only between cycles. */
public final class Parameter {
  final ParameterSpec spec;
  double value;

  Parameter(ParameterSpec spec) {
    this.spec = spec;
    value = spec.initial();
  }

  public double get() {
    return value;
  }
}
