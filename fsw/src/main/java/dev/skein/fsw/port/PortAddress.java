package dev.skein.fsw.port;

import dev.skein.fsw.api.Internal;
import java.net.InetSocketAddress;
import java.util.Optional;

/** Where a device is. Each kind prints as a user writes it. */
@Internal
public sealed interface PortAddress {
  /** Eight data bits, no parity, one stop bit and no flow control. */
  record Serial(String path, int baud) implements PortAddress {
    @Override
    public String toString() {
      return "serial:" + path + "?baud=" + baud;
    }
  }

  /**
   * It has one address or both. Names are looked up only when the port is opened.
   *
   * @param device where the device listens; without it, output goes to whoever last sent
   * @param listen where this end listens; without it, on a free port that only the device reaches
   */
  record Udp(Optional<InetSocketAddress> device, Optional<InetSocketAddress> listen)
      implements PortAddress {
    @Override
    public String toString() {
      return "udp://"
          + device.map(Udp::text).orElse("")
          + listen.map(own -> "?listen=" + text(own)).orElse("");
    }

    private static String text(InetSocketAddress address) {
      return address.getHostString() + ":" + address.getPort();
    }
  }

  /** Two topics on the run's broker. */
  record Mqtt() implements PortAddress {
    @Override
    public String toString() {
      return "mqtt";
    }
  }

  /**
   * Reads {@code mqtt}, {@code serial:PATH?baud=N} or {@code udp://HOST:PORT}, and opens nothing.
   *
   * @throws IllegalArgumentException with what is wrong, in words that follow the setting's name
   */
  static PortAddress parse(String text) {
    return AddressParser.parse(text.strip());
  }
}
