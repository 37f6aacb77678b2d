package dev.skein.fsw.link;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.ScheduledExecutorPingSender;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;

/** One Paho client, from connecting until the connection ends. A reconnection makes a new one. */
final class PahoSession implements MqttCallback {
  private static final int ANSWER_SECONDS = 5;
  private static final long ANSWER_MILLIS = ANSWER_SECONDS * 1000L;
  private static final long GOODBYE_MILLIS = 1000;
  private static final int KEEP_ALIVE_SECONDS = 5;

  /** Paho's own queue has no bound, so this one keeps a stalled broker from filling the heap. */
  private static final int MOST_UNSENT = 2048;

  /** The connection reports losses in its own words. A logger must be held to stay set. */
  private static final Logger PAHO_LOG = Logger.getLogger("org.eclipse.paho");

  /** Paho's default is a java.util.Timer, which a step of the wall clock would put off. */
  private static final ScheduledExecutorService PINGS =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "skein-ping");
            thread.setDaemon(true);
            return thread;
          });

  static {
    PAHO_LOG.setLevel(Level.OFF);
  }

  private final MqttAsyncClient client;
  private final Consumer<MqttConnection.Message> listener;
  private final AtomicInteger unsent = new AtomicInteger();
  private final AtomicBoolean closed = new AtomicBoolean();
  private volatile @Nullable IMqttToken lastPublished;

  PahoSession(Broker broker, String clientId, Consumer<MqttConnection.Message> listener)
      throws MqttException {
    this.listener = listener;
    client =
        new MqttAsyncClient(
            broker.url(),
            clientId,
            new MemoryPersistence(),
            new ScheduledExecutorPingSender(PINGS));
    client.setCallback(this);
    try {
      client.connect(options(broker)).waitForCompletion(ANSWER_MILLIS);
    } catch (MqttException e) {
      close();
      throw e;
    }
  }

  boolean isConnected() {
    return !closed.get() && client.isConnected();
  }

  /** Returns once the broker has answered, and says whether it agreed. */
  boolean subscribe(String filter) throws MqttException {
    if (!isConnected()) {
      throw new MqttException(MqttException.REASON_CODE_CLIENT_NOT_CONNECTED);
    }
    IMqttToken request = client.subscribe(filter, 0);
    request.waitForCompletion(ANSWER_MILLIS);
    return request.getGrantedQos()[0] != MqttException.REASON_CODE_SUBSCRIBE_FAILED;
  }

  void unsubscribe(String filter) {
    attempt(() -> client.unsubscribe(filter));
  }

  boolean publish(String topic, byte[] payload) {
    boolean queued =
        unsent.incrementAndGet() <= MOST_UNSENT
            && attempt(() -> lastPublished = client.publish(topic, payload, 0, false));
    if (!queued) {
      unsent.decrementAndGet();
    }
    return queued;
  }

  /** Lets what was published leave, then ends the connection and its threads. */
  void close() {
    if (closed.getAndSet(true)) {
      return;
    }
    IMqttToken last = lastPublished;
    if (last != null && client.isConnected()) {
      attempt(() -> last.waitForCompletion(GOODBYE_MILLIS));
    }
    if (!attempt(() -> client.disconnect(0).waitForCompletion(GOODBYE_MILLIS))) {
      attempt(() -> client.disconnectForcibly(0, 1, false));
    }
    attempt(() -> client.close(true));
  }

  @Override
  public void messageArrived(String topic, MqttMessage message) {
    listener.accept(new MqttConnection.Message(topic, message.getPayload(), message.isRetained()));
  }

  @Override
  public void deliveryComplete(IMqttDeliveryToken token) {
    unsent.decrementAndGet();
  }

  @Override
  public void connectionLost(Throwable cause) {
    // The connection's keeper polls isConnected, which also covers a loss that Paho never reports.
  }

  private static MqttConnectOptions options(Broker broker) {
    MqttConnectOptions options = new MqttConnectOptions();
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    options.setSocketFactory(PromptSockets.of(broker));
    options.setConnectionTimeout(ANSWER_SECONDS);
    options.setKeepAliveInterval(KEEP_ALIVE_SECONDS);
    options.setMaxInflight(MOST_UNSENT);
    broker
        .credentials()
        .ifPresent(
            login -> {
              options.setUserName(login.user());
              options.setPassword(login.password().toCharArray());
            });
    return options;
  }

  /**
   * For requests that fail only because the connection has gone, which the keeper will notice. A
   * closed Paho client sets its fields to null, and then fails on them.
   */
  private static boolean attempt(Request request) {
    try {
      request.make();
      return true;
    } catch (MqttException | NullPointerException e) {
      return false;
    }
  }

  private interface Request {
    void make() throws MqttException;
  }
}
