package dev.skein.fsw.limit;

import dev.skein.fsw.settings.Node;
import dev.skein.fsw.telemetry.Severity;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The range that one channel of one computer must keep. Its ends are within it.
 *
 * @param channel by full name, {@code component.channel}
 * @param persistence for how many seconds on end it must be outside to count as a violation
 * @param severity of the event that a violation raises
 */
public record Limit(
    String channel,
    OptionalDouble min,
    OptionalDouble max,
    double persistence,
    Severity severity,
    Optional<Response> response) {

  /**
   * A command that the computer gives itself, once for each violation.
   *
   * @param overridesAbort whether it runs even where it might undo an urgent command
   */
  public record Response(String command, Node.Mapping arguments, boolean overridesAbort) {}

  /** No limit allows NaN. */
  public boolean allows(double value) {
    return value >= min.orElse(Double.NEGATIVE_INFINITY)
        && value <= max.orElse(Double.POSITIVE_INFINITY);
  }

  /** In words, such as "at most 5" or "1 to 5". */
  public String range() {
    String least = Node.of(min.orElse(0)).text();
    String most = Node.of(max.orElse(0)).text();
    if (min.isPresent() && max.isPresent()) {
      return least + " to " + most;
    }
    return min.isPresent() ? "at least " + least : "at most " + most;
  }
}
