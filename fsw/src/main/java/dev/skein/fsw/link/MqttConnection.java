package dev.skein.fsw.link;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttTopic;
import org.jspecify.annotations.Nullable;

/**
 * A connection to a broker that mends itself: after a loss it reconnects and subscribes again.
 * Everything goes at QoS 0 and nothing is retained, so whoever needs delivery repeats its message
 * until it is answered. Any thread may call it.
 */
public final class MqttConnection implements AutoCloseable {
  private static final Duration RETRY = Duration.ofMillis(100);

  /** Each refusal is a line in the broker's log, and only a person can mend it. */
  private static final Duration RETRY_REFUSED = Duration.ofSeconds(1);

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
  private volatile @Nullable SilenceWatch silence;
  private volatile Optional<String> refusal = Optional.empty();
  private List<String> unreadable = List.of();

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
    Subscription subscription = new Subscription(filter, wild, listener);
    subscriptions.add(subscription);
    try {
      if (!session.subscribe(List.of(filter)).isEmpty()) {
        subscriptions.remove(subscription);
        throw new LinkException(Causes.unreadable(broker, filter));
      }
    } catch (MqttException lost) {
      // The keeper then reconnects, with this subscription among the others.
      session.abandon();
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

  /**
   * From now on, reconnects if the broker is silent for this long although asked to answer. MQTT's
   * keep-alive alone takes 10 to 15 s to notice a connection that died without a word.
   */
  @Internal
  public void reconnectAfterSilence(Duration limit) {
    silence = new SilenceWatch(limit, RETRY);
  }

  /**
   * A sentence, for as long as a broker that came back refuses the login or a subscription, or is
   * not trusted. The connection keeps trying; whoever tires of waiting should give this as the
   * cause.
   */
  @Internal
  public Optional<String> refusal() {
    return refusal;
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

  /** Makes the broker answer, and says whether it did. */
  boolean exchange() {
    return session.exchange();
  }

  private PahoSession connectPatiently() {
    long deadline = Clock.SYSTEM.nanos() + broker.patience().toNanos();
    String wait = Node.of(broker.patience().toMillis() / 1e3).text() + " s";
    for (boolean first = true; ; first = false) {
      try {
        return connect();
      } catch (MqttException e) {
        Optional<String> refused = Causes.refusal(broker, e);
        if (refused.isPresent()) {
          throw new LinkException(refused.get(), e);
        }
        if (Clock.SYSTEM.nanos() - deadline >= 0 || !pause(RETRY)) {
          throw new LinkException(
              "No broker answered at %s within %s (%s); start one, or check the URL"
                  .formatted(broker.url(), wait, Causes.of(e)),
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

  private void keepConnected() {
    while (pause(retry())) {
      Optional<String> loss = loss();
      if (loss.isEmpty()) {
        askAgain();
      } else if (closed.getCount() > 0) {
        notices.accept("Lost the broker at " + broker.url() + loss.get() + "; reconnecting");
        session.abandon();
        while (!reconnect()) {
          if (!pause(retry())) {
            return;
          }
        }
        notices.accept("Reconnected to the broker at " + broker.url());
      }
    }
  }

  /** If the connection is lost, what there is to add about how. */
  private Optional<String> loss() {
    if (!session.isConnected()) {
      return Optional.of("");
    }
    SilenceWatch watch = silence;
    SilenceWatch.Step step =
        watch == null ? SilenceWatch.Step.WAIT : watch.look(session.takeHeard());
    if (step == SilenceWatch.Step.ASK) {
      session.ask();
    }
    return step == SilenceWatch.Step.GIVE_UP
        ? Optional.of(", which has fallen silent")
        : Optional.empty();
  }

  private synchronized boolean reconnect() {
    if (closed.getCount() == 0) {
      return false;
    }
    try {
      session = connect();
      resubscribe(subscriptions.stream().map(Subscription::filter).distinct().toList());
      reconnections.incrementAndGet();
      return true;
    } catch (MqttException stillAway) {
      session.abandon();
      refused(Causes.refusal(broker, stillAway));
      return false;
    }
  }

  /** Asks for the subscriptions that were refused. The others work meanwhile. */
  private synchronized void askAgain() {
    if (unreadable.isEmpty() || closed.getCount() == 0) {
      return;
    }
    try {
      resubscribe(
          subscriptions.stream().map(Subscription::filter).filter(unreadable::contains).toList());
    } catch (MqttException lost) {
      session.abandon();
    }
  }

  private void resubscribe(List<String> filters) throws MqttException {
    unreadable = session.subscribe(filters);
    refused(unreadable.stream().findFirst().map(filter -> Causes.unreadable(broker, filter)));
  }

  private void refused(Optional<String> now) {
    boolean news = !now.equals(refusal);
    refusal = now;
    if (news) {
      now.ifPresent(notices);
    }
  }

  private Duration retry() {
    return refusal.isPresent() ? RETRY_REFUSED : RETRY;
  }

  /** Waits between attempts, and says whether to go on. */
  private boolean pause(Duration wait) {
    try {
      return !closed.await(wait.toMillis(), TimeUnit.MILLISECONDS);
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
}
