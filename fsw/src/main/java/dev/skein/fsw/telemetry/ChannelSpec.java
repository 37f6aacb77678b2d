package dev.skein.fsw.telemetry;

import java.util.List;

/**
 * A telemetry channel's declaration.
 *
 * @param choices what the values 0, 1, 2 and so on stand for; empty if it is a quantity
 */
public record ChannelSpec(String name, String unit, String description, List<String> choices) {
  public ChannelSpec {
    choices = List.copyOf(choices);
  }

  /** A quantity. */
  public ChannelSpec(String name, String unit, String description) {
    this(name, unit, description, List.of());
  }
}
