package dev.skein.fsw.link;

import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Spelling;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;

/**
 * How to reach an MQTT broker.
 *
 * @param tls present if the connection is encrypted, with the certificates to trust
 * @param patience how long to keep trying for a first connection
 */
public record Broker(
    String host,
    int port,
    Optional<SSLContext> tls,
    Optional<Credentials> credentials,
    Duration patience) {
  public static final int PLAIN_PORT = 1883;
  public static final int TLS_PORT = 8883;
  private static final int HIGHEST_PORT = 65_535;
  private static final Duration USUAL_PATIENCE = Duration.ofSeconds(30);

  /** {@link URI} finds no host in a name with an underscore, such as a container may have. */
  private static final Pattern HOST_AND_PORT =
      Pattern.compile("(?<host>\\[.+]|\\w[\\w.-]*)(:(?<port>\\d{1,5})?)?");

  /**
   * Reads {@code tcp://host:port} or, for TLS, {@code ssl://host:port}. The schemes {@code mqtt}
   * and {@code mqtts} mean the same; the port and a plain scheme may be left out.
   */
  public static Broker at(String url) {
    // No message repeats a URL that may hold a password.
    if (url.contains("@")) {
      throw new SettingsException(
          "The broker's URL must not hold a user name or password, which other users of this"
              + " computer could read; give them in a file or the environment");
    }
    URI uri = parse(url.strip());
    return switch (uri.getScheme().toLowerCase(Locale.ROOT)) {
      case "tcp", "mqtt" -> at(url, uri, PLAIN_PORT, Optional.empty());
      case "ssl", "tls", "mqtts" -> at(url, uri, TLS_PORT, Optional.of(Tls.trustingSystem()));
      default -> throw malformed(url);
    };
  }

  public Broker with(Credentials login) {
    return new Broker(host, port, tls, Optional.of(login), patience);
  }

  public Broker waiting(Duration wait) {
    return new Broker(host, port, tls, credentials, wait);
  }

  /** Trusts the certificates in a PEM or DER file, in place of the system's. */
  public Broker trusting(Path certificates) {
    if (tls.isEmpty()) {
      throw new SettingsException(
          url() + " is not encrypted, so it has no use for " + certificates + "; use ssl://");
    }
    return new Broker(host, port, Optional.of(Tls.trusting(certificates)), credentials, patience);
  }

  public String url() {
    return (tls.isPresent() ? "ssl://" : "tcp://") + host + ":" + port;
  }

  private static Broker at(String url, URI uri, int usualPort, Optional<SSLContext> tls) {
    Matcher parts = HOST_AND_PORT.matcher(uri.getRawAuthority());
    if (!parts.matches()) {
      throw malformed(url);
    }
    int port = parts.group("port") == null ? usualPort : Integer.parseInt(parts.group("port"));
    if (port == 0 || port > HIGHEST_PORT) {
      throw malformed(url);
    }
    return new Broker(parts.group("host"), port, tls, Optional.empty(), USUAL_PATIENCE);
  }

  private static URI parse(String url) {
    try {
      URI uri = new URI(url.contains("://") ? url : "tcp://" + url);
      if (uri.getScheme() == null || uri.getRawAuthority() == null || uri.getPath().length() > 1) {
        throw malformed(url);
      }
      return uri;
    } catch (URISyntaxException e) {
      throw malformed(url);
    }
  }

  private static SettingsException malformed(String url) {
    return new SettingsException(
        Spelling.quote(url)
            + " is not a broker's URL; write tcp://host:1883, or ssl://host:8883 for TLS");
  }
}
