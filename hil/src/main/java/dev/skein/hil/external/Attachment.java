package dev.skein.hil.external;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.port.PortAddress;
import dev.skein.fsw.settings.Spelling;
import java.util.Optional;

/**
 * How one real device is wired in: to the bench, to its computer, or to both.
 *
 * @param name what it is called in topics and events
 */
@Internal
public record Attachment(
    ExternalDevice device, String name, Optional<Route> bench, Optional<Route> computer) {
  /** A serial or UDP port, or else the broker. */
  public record Route(Optional<PortAddress> port) {
    static final Route MQTT = new Route(Optional.empty());

    @Override
    public String toString() {
      return port.map(PortAddress::toString).orElse("mqtt");
    }
  }

  /** At the bench, over MQTT. */
  public static Attachment of(ExternalDevice device) {
    return new Attachment(
        device, Spelling.of(device.device()), Optional.of(Route.MQTT), Optional.empty());
  }

  public boolean meetsBenchOverMqtt() {
    return bench.filter(Route.MQTT::equals).isPresent();
  }

  public boolean needsBroker() {
    return meetsBenchOverMqtt() || computer.filter(Route.MQTT::equals).isPresent();
  }

  /** A port says when it is unplugged, so a real-time run can go on without it. */
  boolean isOnAPort() {
    return computer.isPresent() || !meetsBenchOverMqtt();
  }
}
