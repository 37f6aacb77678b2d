package dev.skein.fsw.link;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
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
  private static final int ANSWER_MILLIS = 5000;
  private static final long GOODBYE_MILLIS = 1000;
  private static final int KEEP_ALIVE_SECONDS = 5;

  /** One each to connect, read, write, call back and disconnect. */
  private static final int THREADS = 5;

  /** Nobody subscribes to it, and MQTT 3.1.1 (3.10.4) has a broker answer its removal anyway. */
  private static final String UNUSED_FILTER = "skein/ping";

  /** Paho's own queue has no bound, so this one keeps a stalled broker from filling the heap. */
  private static final int MOST_UNSENT = 2048;

  /** The connection reports losses in its own words. A logger must be held to stay set. */
  private static final Logger PAHO_LOG = Logger.getLogger("org.eclipse.paho");

  /** Paho's default is a java.util.Timer, which a step of the wall clock would put off. */
  private static final ScheduledExecutorService PINGS =
      Executors.newSingleThreadScheduledExecutor(PahoSession::daemon);

  static {
    PAHO_LOG.setLevel(Level.OFF);
  }

  /** On threads of its own, Paho prints a stack trace for each race that it loses in closing. */
  private final ScheduledThreadPoolExecutor threads =
      new ScheduledThreadPoolExecutor(THREADS, PahoSession::daemon);

  private final BrokerSocket socket;
  private final MqttAsyncClient client;
  private final Consumer<MqttConnection.Message> listener;
  private final AtomicInteger unsent = new AtomicInteger();
  private final AtomicBoolean closed = new AtomicBoolean();
  private volatile @Nullable IMqttToken lastPublished;

  PahoSession(Broker broker, String clientId, Consumer<MqttConnection.Message> listener)
      throws MqttException {
    this.listener = listener;
    threads.setKeepAliveTime(1, TimeUnit.SECONDS);
    threads.allowCoreThreadTimeOut(true);
    client =
        new MqttAsyncClient(
            BrokerSocket.NOMINAL_URL,
            clientId,
            new MemoryPersistence(),
            new ScheduledExecutorPingSender(PINGS),
            threads);
    client.setCallback(this);
    try {
      socket = BrokerSocket.dial(broker, ANSWER_MILLIS);
    } catch (IOException e) {
      throw new MqttException(e);
    }
    try {
      client.connect(options(broker)).waitForCompletion(ANSWER_MILLIS);
    } catch (MqttException e) {
      abandon();
      throw e;
    }
  }

  boolean isConnected() {
    return !closed.get() && !socket.isClosed() && client.isConnected();
  }

  /** Whether anything has come from the broker since the last call. */
  boolean takeHeard() {
    return socket.takeHeard();
  }

  /** Returns once the broker has answered, with the filters that it refused. */
  List<String> subscribe(List<String> filters) throws MqttException {
    if (!isConnected()) {
      throw new MqttException(MqttException.REASON_CODE_CLIENT_NOT_CONNECTED);
    }
    List<IMqttToken> requests = new ArrayList<>();
    for (String filter : filters) {
      requests.add(client.subscribe(filter, 0));
    }
    List<String> refused = new ArrayList<>();
    for (IMqttToken request : requests) {
      request.waitForCompletion(ANSWER_MILLIS);
      if (request.getGrantedQos()[0] == MqttException.REASON_CODE_SUBSCRIBE_FAILED) {
        refused.add(request.getTopics()[0]);
      }
    }
    return refused;
  }

  /** Makes the broker answer. Paho sends a real ping only when its keep-alive is due. */
  void ask() {
    unsubscribe(UNUSED_FILTER);
  }

  /** Asks, and says whether the answer came. */
  boolean exchange() {
    return attempt(() -> client.unsubscribe(UNUSED_FILTER).waitForCompletion(ANSWER_MILLIS));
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
    if (isConnected() && !closed.getAndSet(true)) {
      IMqttToken last = lastPublished;
      if (last != null) {
        attempt(() -> last.waitForCompletion(GOODBYE_MILLIS));
      }
      attempt(() -> client.disconnect(0).waitForCompletion(GOODBYE_MILLIS));
    }
    abandon();
  }

  /**
   * Ends at once. Paho winds itself up when its socket fails, and then holds only memory. Its own
   * close would set fields to null under threads that still use them.
   */
  void abandon() {
    attempt(socket::close);
    threads.shutdown();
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

  private MqttConnectOptions options(Broker broker) {
    MqttConnectOptions options = new MqttConnectOptions();
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    options.setSocketFactory(socket.asFactory());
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

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "skein-mqtt");
    thread.setDaemon(true);
    return thread;
  }

  /** For requests that fail only because the connection has gone, which the keeper will notice. */
  private static boolean attempt(Request request) {
    try {
      request.make();
      return true;
    } catch (MqttException | IOException | RejectedExecutionException e) {
      return false;
    }
  }

  private interface Request {
    void make() throws MqttException, IOException;
  }
}
