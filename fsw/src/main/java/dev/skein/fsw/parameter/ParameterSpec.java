package dev.skein.fsw.parameter;

/** A parameter's declaration. */
public record ParameterSpec(
    String name, String unit, double initial, double min, double max, String description) {

  public boolean allows(double value) {
    return value >= min && value <= max;
  }
}
