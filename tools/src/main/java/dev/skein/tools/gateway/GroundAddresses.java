package dev.skein.tools.gateway;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.SettingsException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Optional;

/**
 * Where the ground system is. Each craft has the ports after those of the craft before.
 *
 * @param commands where the gateway listens for the first craft's commands
 * @param telemetry where it sends the first craft's packets
 * @param spacecraft those that it serves, in the order of their ports; if empty, all of a run's
 * @param yamcs whose event log gets the events
 */
@Internal
public record GroundAddresses(
    InetSocketAddress commands,
    InetSocketAddress telemetry,
    List<String> spacecraft,
    Optional<URI> yamcs) {
  private static final int HIGHEST_PORT = 65_535;

  static InetSocketAddress after(InetSocketAddress first, int places) {
    if (first.getPort() + places > HIGHEST_PORT) {
      throw new SettingsException("there are too few ports after " + first.getPort());
    }
    return new InetSocketAddress(first.getAddress(), first.getPort() + places);
  }

  static String shown(InetSocketAddress address) {
    return address.getHostString() + ":" + address.getPort();
  }
}
