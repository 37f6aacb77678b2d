package dev.skein.tools.cli;

import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Type;
import java.time.Duration;

/** Checks a number from the command line as a scenario's would be checked, with the same words. */
final class Numbers {
  private Numbers() {}

  static <T> T checked(String option, double value, Type<T> type) {
    return type.read(new Node.Scalar(Node.of(value).text(), new Place(option, 0, "")));
  }

  static Duration seconds(String option, double value, double max) {
    return Duration.ofNanos(Math.round(1e9 * checked(option, value, Type.positive(max))));
  }
}
