package dev.skein.fsw.link;

import dev.skein.fsw.settings.Node;
import dev.skein.fsw.time.Clock;
import java.security.cert.CertificateException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttTopic;

/**
 * A connection to a broker that mends itself: after a loss it reconnects and subscribes again.
 * Everything goes at QoS 0 and nothing is retained, so whoever needs delivery repeats its message
 * until it is answered. Any thread may call it.
 */
public final class MqttConnection implements AutoCloseable {
  private static final long RETRY_MILLIS = 100;

  /** {@code retained} marks a message that the broker kept from before the subscription. */
  public record Message(String topic, byte[] payload, boolean retained) {}

  private record Subscription(String filter, boolean wild, Consumer<Message> listener) {
    boolean matches(String topic) {
      return wild ? MqttTopic.isMatched(filter, topic) : filter.equals(topic);
    }
  }

  private final Broker broker;
  private final String role;
  private final Consumer<String> notices;
  private final List<Subscription> subscriptions = new CopyOnWriteArrayList<>();
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Object delivery = new Object();
  private volatile PahoSession session;
  private final AtomicInteger reconnections = new AtomicInteger();

  private MqttConnection(Broker broker, String role, Consumer<String> notices) {
    this.broker = broker;
    this.role = role;
    this.notices = notices;
    session = connectPatiently();
  }

  /**
   * Connects, and keeps trying for as long as the broker's patience allows.
   *
   * @param role a word for the broker's log, such as "bench"
   * @param notices hears, in sentences, of waits, losses and reconnections
   * @throws LinkException if the wait runs out, or the broker's identity or ours is refused
   */
  public static MqttConnection open(Broker broker, String role, Consumer<String> notices) {
    MqttConnection connection = new MqttConnection(broker, role, notices);
    Thread keeper = new Thread(connection::keepConnected, "skein-reconnect");
    keeper.setDaemon(true);
    keeper.start();
    return connection;
  }

  /**
   * Subscribes, and returns once the broker has agreed or is found to be away. Listeners are called
   * one at a time on a network thread. They must not block, or call this method.
   */
  public synchronized void subscribe(String filter, Consumer<Message> listener) {
    boolean wild = filter.contains("+") || filter.contains("#");
    subscriptions.add(new Subscription(filter, wild, listener));
    try {
      if (!session.subscribe(filter)) {
        throw new LinkException(
            "The broker at " + broker.url() + " does not let this user read " + filter);
      }
    } catch (MqttException lost) {
      // The keeper then reconnects, with this subscription among the others.
      session.close();
    }
  }

  public synchronized void unsubscribe(String filter) {
    subscriptions.removeIf(subscription -> subscription.filter().equals(filter));
    session.unsubscribe(filter);
  }

  /** Never blocks. Returns false if the broker is away, or too much is waiting to be sent. */
  public boolean publish(String topic, byte[] payload) {
    return session.publish(topic, payload);
  }

  public boolean isConnected() {
    return session.isConnected();
  }

  /** How often the connection has been lost and mended. */
  public int reconnections() {
    return reconnections.get();
  }

  public Broker broker() {
    return broker;
  }

  /** Waits up to a second for what was published to leave. */
  @Override
  public void close() {
    closed.countDown();
    synchronized (this) {
      session.close();
    }
  }

  private PahoSession connectPatiently() {
    long deadline = Clock.SYSTEM.nanos() + broker.patience().toNanos();
    String wait = Node.of(broker.patience().toMillis() / 1e3).text() + " s";
    for (boolean first = true; ; first = false) {
      try {
        return connect();
      } catch (MqttException e) {
        failIfRefused(e);
        if (Clock.SYSTEM.nanos() - deadline >= 0 || !pause()) {
          throw new LinkException(
              "No broker answered at %s within %s (%s); start one, or check the URL"
                  .formatted(broker.url(), wait, rootCause(e).getMessage()),
              e);
        }
        if (first) {
          notices.accept("Waiting up to " + wait + " for a broker at " + broker.url());
        }
      }
    }
  }

  private PahoSession connect() throws MqttException {
    String unique = UUID.randomUUID().toString().substring(0, 8);
    return new PahoSession(broker, "skein-" + role + "-" + unique, this::deliver);
  }

  private void failIfRefused(MqttException failure) {
    int code = failure.getReasonCode();
    if (code == MqttException.REASON_CODE_FAILED_AUTHENTICATION
        || code == MqttException.REASON_CODE_NOT_AUTHORIZED) {
      String cause =
          broker.credentials().isPresent()
              ? " refused the user name or password"
              : " wants a user name and password";
      throw new LinkException("The broker at " + broker.url() + cause, failure);
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof CertificateException) {
        throw new LinkException(
            ("The certificate of the broker at %s is not trusted (%s); name its authority's"
                    + " certificate, and use a host name that it lists")
                .formatted(broker.url(), rootCause(cause).getMessage()),
            failure);
      }
    }
  }

  private void keepConnected() {
    while (pause()) {
      if (!session.isConnected() && closed.getCount() > 0) {
        notices.accept("Lost the broker at " + broker.url() + "; reconnecting");
        session.close();
        while (!reconnect()) {
          if (!pause()) {
            return;
          }
        }
        notices.accept("Reconnected to the broker at " + broker.url());
      }
    }
  }

  private synchronized boolean reconnect() {
    if (closed.getCount() == 0) {
      return false;
    }
    try {
      session = connect();
      for (Subscription subscription : subscriptions) {
        session.subscribe(subscription.filter());
      }
      reconnections.incrementAndGet();
      return true;
    } catch (MqttException stillAway) {
      session.close();
      return false;
    }
  }

  /** Waits between attempts, and says whether to go on. */
  private boolean pause() {
    try {
      return !closed.await(RETRY_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** The lock matters only while an old session's thread and a new one's overlap. */
  private void deliver(Message message) {
    synchronized (delivery) {
      for (Subscription subscription : subscriptions) {
        try {
          if (subscription.matches(message.topic())) {
            subscription.listener().accept(message);
          }
        } catch (RuntimeException e) {
          // Paho would answer an exception by dropping the connection.
          notices.accept("Ignored a message on " + subscription.filter() + ": " + e);
        }
      }
    }
  }

  private static Throwable rootCause(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause == null ? failure : rootCause(cause);
  }
}
