package dev.skein.fsw.port;

import dev.skein.fsw.settings.Spelling;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the text of a {@link PortAddress}. */
final class AddressParser {
  private static final Pattern SERIAL = Pattern.compile("serial:([^?\\p{Cntrl}]+)(?:\\?(.*))?");
  private static final Pattern BAUD = Pattern.compile("baud=([0-9]{1,8})");
  private static final Pattern UDP = Pattern.compile("udp://([^?]*)(?:\\?listen=(.+))?");
  private static final Pattern ENDPOINT =
      Pattern.compile("(?:([A-Za-z0-9._-]{0,253}|\\[[0-9A-Fa-f:.]{2,45}\\]):)?([0-9]{1,5})");
  private static final int USUAL_BAUD = 115_200;
  private static final int LEAST_BAUD = 50;
  private static final int MOST_BAUD = 12_000_000;
  private static final int LAST_PORT = 65_535;

  private AddressParser() {}

  static PortAddress parse(String text) {
    if (text.equals("mqtt")) {
      return new PortAddress.Mqtt();
    }
    Matcher serial = SERIAL.matcher(text);
    if (serial.matches()) {
      return new PortAddress.Serial(
          serial.group(1), serial.group(2) == null ? USUAL_BAUD : baud(serial.group(2)));
    }
    Matcher udp = UDP.matcher(text);
    if (udp.matches() && !(udp.group(1).isEmpty() && udp.group(2) == null)) {
      return new PortAddress.Udp(
          Optional.of(udp.group(1)).filter(t -> !t.isEmpty()).map(AddressParser::endpoint),
          Optional.ofNullable(udp.group(2)).map(AddressParser::endpoint));
    }
    throw new IllegalArgumentException(
        Spelling.quote(text)
            + " is not a port; write serial:PATH?baud=N or udp://HOST:PORT, or mqtt");
  }

  private static int baud(String query) {
    Matcher baud = BAUD.matcher(query);
    int rate = baud.matches() ? Integer.parseInt(baud.group(1)) : 0;
    if (rate < LEAST_BAUD || rate > MOST_BAUD) {
      throw new IllegalArgumentException(
          "a serial port takes only ?baud=N, from %s to %s, not %s"
              .formatted(LEAST_BAUD, MOST_BAUD, Spelling.quote(query)));
    }
    return rate;
  }

  private static InetSocketAddress endpoint(String text) {
    Matcher parts = ENDPOINT.matcher(text);
    int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    if (port < 1 || port > LAST_PORT) {
      throw new IllegalArgumentException(
          Spelling.quote(text) + " is not HOST:PORT, with a port from 1 to " + LAST_PORT);
    }
    String host = parts.group(1);
    return InetSocketAddress.createUnresolved(
        host == null || host.isEmpty() ? "127.0.0.1" : host, port);
  }
}
