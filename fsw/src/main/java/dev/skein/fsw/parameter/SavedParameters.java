package dev.skein.fsw.parameter;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The parameters that a computer keeps from one start to the next. It is an input to the flight
 * software, so a recording holds it.
 *
 * @param values by full name, {@code component.parameter}
 * @param damage what was wrong with the file that these stand in for; empty if nothing was
 */
public record SavedParameters(SortedMap<String, Double> values, String damage) {
  public static final SavedParameters NONE = new SavedParameters(new TreeMap<>(), "");

  public SavedParameters {
    values = Collections.unmodifiableSortedMap(new TreeMap<>(values));
  }

  public SavedParameters with(String name, double value) {
    SortedMap<String, Double> changed = new TreeMap<>(values);
    changed.put(name, value);
    return new SavedParameters(changed, "");
  }
}
