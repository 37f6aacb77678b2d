package dev.skein.fsw.application;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.port.Peripheral;
import dev.skein.fsw.settings.Node;
import java.util.List;
import java.util.Optional;

/** A scenario as its application has read it. Any number of runs may share one, on any threads. */
@FunctionalInterface
public interface Mission {
  /** The world at time 0. */
  Plant start(PlantContext run);

  /**
   * The scenario with all that it left unsaid written in. By default, every key gets its default.
   */
  default Optional<Node.Mapping> resolved() {
    return Optional.empty();
  }

  /** What the computers are told. By default, the application's keys of the resolved scenario. */
  default Optional<Node.Mapping> flightSettings() {
    return Optional.empty();
  }

  /** The cycle at which the last part of the software starts work, after which it is timed. */
  default long startCycle() {
    return 0;
  }

  /** Whether a run keeps every channel of its computers, in telemetry.csv. */
  default boolean logsTelemetry() {
    return true;
  }

  /** Tables that this scenario fills, beside those that its plant always does. */
  @Internal
  default List<Table> extraTables() {
    return List.of();
  }

  /** The real devices on one computer's host, for an application that reads its own. */
  @Internal
  default List<Peripheral.Opener> peripherals(int node) {
    return List.of();
  }

  /** A few words for {@code skein check}, after the count of computers. */
  default List<String> outline() {
    return List.of();
  }

  /** Lines that {@code skein check} prints below its first. */
  default List<String> remarks() {
    return List.of();
  }
}
