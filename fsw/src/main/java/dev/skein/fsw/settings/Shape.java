package dev.skein.fsw.settings;

import java.util.List;

/** What a {@link Type} accepts, as data from which a schema can be made. */
public sealed interface Shape {
  /** A number from min to max; {@code open} leaves out min itself. */
  record Numeric(double min, double max, boolean open, boolean whole) implements Shape {}

  /** True or false. */
  record Flag() implements Shape {}

  /** Text: one of the choices, or any if there are none. */
  record Words(List<String> choices) implements Shape {}

  /** A list of so many items. */
  record ListOf(Shape item, int min, int max) implements Shape {}

  /** A mapping with these keys. */
  record Group(Keys keys) implements Shape {}

  /** One of several shapes; anything at all if there are none. */
  record AnyOf(List<Shape> options) implements Shape {}
}
