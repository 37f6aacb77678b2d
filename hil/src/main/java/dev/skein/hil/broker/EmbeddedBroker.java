package dev.skein.hil.broker;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.link.Credentials;
import dev.skein.fsw.link.LinkException;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.settings.SettingsException;
import io.moquette.BrokerConstants;
import io.moquette.broker.Server;
import io.moquette.broker.config.IConfig;
import io.moquette.broker.config.MemoryConfig;
import io.moquette.broker.security.IAuthenticator;
import io.moquette.broker.security.IAuthorizatorPolicy;
import io.moquette.broker.security.PermitAllAuthorizatorPolicy;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Moquette, keeping nothing on disk and calling nobody. It speaks MQTT 3.1.1. */
public final class EmbeddedBroker implements AutoCloseable {
  /** The largest frame, with room for its topic. */
  private static final int LARGEST_MESSAGE_BYTES = Frame.MAX_BYTES + 1024;

  /** Moquette drops messages when one of its queues is full; 200 computers must fit. */
  private static final int QUEUED_MESSAGES = 8192;

  /** They may also all connect at once. */
  private static final int QUEUED_CONNECTIONS = 1024;

  /**
   * Netty would print a stack trace whenever a client leaves. A logger must be held to stay set.
   */
  private static final Logger NETTY_LOG = Logger.getLogger("io.netty");

  static {
    NETTY_LOG.setLevel(Level.OFF);
    // From Java 24 on, Netty's use of sun.misc.Unsafe puts a warning on the terminal.
    if (Runtime.version().feature() >= 24) {
      System.getProperties().putIfAbsent("io.netty.noUnsafe", "true");
    }
  }

  /** The PEM files with which a broker proves who it is. The key is unencrypted PKCS #8. */
  public record Identity(Path certificateChain, Path privateKey) {}

  private final Server server = new Server();
  private final String url;

  /**
   * Starts listening. Port 0 takes any free one.
   *
   * @param credentials what every client must give; needed for any address beyond loopback
   * @param identity if present, the broker speaks only TLS
   */
  public EmbeddedBroker(
      InetAddress address,
      int port,
      Optional<Credentials> credentials,
      Optional<Identity> identity) {
    this(address, port, credentials, identity, System.err::println);
  }

  /** {@code notices} hears of each request that the broker failed on. */
  @Internal
  public EmbeddedBroker(
      InetAddress address,
      int port,
      Optional<Credentials> credentials,
      Optional<Identity> identity,
      Consumer<String> notices) {
    this(address, port, credentials, identity, notices, new PermitAllAuthorizatorPolicy());
  }

  /** Moquette consults {@code topics} on its session threads, so a test can make those fail. */
  EmbeddedBroker(
      InetAddress address,
      int port,
      Optional<Credentials> credentials,
      Optional<Identity> identity,
      Consumer<String> notices,
      IAuthorizatorPolicy topics) {
    if (!address.isLoopbackAddress() && credentials.isEmpty()) {
      throw new SettingsException(
          "The broker will not listen on "
              + address.getHostAddress()
              + " without a user name and password, since anyone who reached it could command the"
              + " spacecraft; give credentials, or stay on loopback");
    }
    SslContext tls = identity.map(EmbeddedBroker::tls).orElse(null);
    String host = address.getHostAddress();
    int bound;
    try {
      bound = freePort(address, port);
      server.startServer(
          configuration(host, bound, credentials.isPresent(), tls != null),
          List.of(new SessionRescue(notices)),
          () -> tls,
          credentials.map(EmbeddedBroker::admitting).orElse(null),
          topics);
    } catch (IOException | RuntimeException e) {
      throw new LinkException(
          "The broker cannot listen on %s port %s (%s); choose another port or address"
              .formatted(host, port, e.getMessage()),
          e);
    }
    url =
        (tls == null ? "tcp://" : "ssl://")
            + (address instanceof Inet6Address ? "[" + host + "]" : host)
            + ":"
            + bound;
  }

  /** An open broker that only this computer can reach. Port 0 takes any free one. */
  public static EmbeddedBroker onLoopback(int port) {
    return new EmbeddedBroker(
        InetAddress.getLoopbackAddress(), port, Optional.empty(), Optional.empty());
  }

  public String url() {
    return url;
  }

  /** Returns when the port is free again, which takes Moquette two seconds. */
  @Override
  public void close() {
    server.stopServer();
  }

  /** Stops without keeping the caller waiting. */
  public void closeInBackground() {
    Thread stopper = new Thread(this::close, "skein-broker-stop");
    stopper.setDaemon(true);
    stopper.start();
  }

  /** Moquette leaves its threads running if it cannot bind, and may report its port too late. */
  private static int freePort(InetAddress address, int wanted) throws IOException {
    try (ServerSocket probe = new ServerSocket(wanted, 1, address)) {
      return probe.getLocalPort();
    }
  }

  private static IConfig configuration(String host, int port, boolean guarded, boolean tls) {
    Properties settings = new Properties();
    settings.put(IConfig.HOST_PROPERTY_NAME, host);
    settings.put(IConfig.PORT_PROPERTY_NAME, BrokerConstants.DISABLED_PORT_BIND);
    settings.put(tls ? IConfig.SSL_PORT_PROPERTY_NAME : IConfig.PORT_PROPERTY_NAME, "" + port);
    settings.put(IConfig.ALLOW_ANONYMOUS_PROPERTY_NAME, Boolean.toString(!guarded));
    settings.put(IConfig.PERSISTENCE_ENABLED_PROPERTY_NAME, "false");
    settings.put(IConfig.ENABLE_TELEMETRY_NAME, "false");
    settings.put(IConfig.BUFFER_FLUSH_MS_PROPERTY_NAME, "immediate");
    settings.put(IConfig.NETTY_MAX_BYTES_PROPERTY_NAME, "" + LARGEST_MESSAGE_BYTES);
    settings.put(IConfig.SESSION_QUEUE_SIZE, "" + QUEUED_MESSAGES);
    settings.put(BrokerConstants.NETTY_SO_BACKLOG_PROPERTY_NAME, "" + QUEUED_CONNECTIONS);
    // MQTT 3.1.1 (3.1.3.1) allows it with a clean session, and mosquitto_pub relies on it.
    settings.put(BrokerConstants.ALLOW_ZERO_BYTE_CLIENT_ID_PROPERTY_NAME, "true");
    return new MemoryConfig(settings);
  }

  private static IAuthenticator admitting(Credentials credentials) {
    byte[] expected = credentials.password().getBytes(StandardCharsets.UTF_8);
    return (clientId, user, password) ->
        MessageDigest.isEqual(password, expected) && credentials.user().equals(user);
  }

  private static SslContext tls(Identity identity) {
    try {
      return SslContextBuilder.forServer(
              identity.certificateChain().toFile(), identity.privateKey().toFile())
          .build();
    } catch (IOException | IllegalArgumentException e) {
      throw new SettingsException(
          e.getMessage() + "; the broker needs a PEM certificate and an unencrypted PKCS #8 key");
    }
  }
}
