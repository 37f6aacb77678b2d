package dev.skein.hil.broker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.moquette.broker.security.PermitAllAuthorizatorPolicy;
import io.moquette.broker.subscriptions.Topic;
import java.net.InetAddress;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class EmbeddedBrokerTest {
  private final BlockingQueue<String> notices = new LinkedBlockingQueue<>();
  private final EmbeddedBroker broker =
      new EmbeddedBroker(
          InetAddress.getLoopbackAddress(),
          0,
          Optional.empty(),
          Optional.empty(),
          notices::add,
          new PermitAllAuthorizatorPolicy() {
            @Override
            public boolean canRead(Topic topic, String user, String client) {
              if (topic.toString().equals("faulty")) {
                throw new ArithmeticException();
              }
              return true;
            }
          });

  @AfterEach
  void stop() {
    broker.closeInBackground();
  }

  @Test
  void servesClientWithNoId() throws Exception {
    assertServed(connect(""));
  }

  /** All of one client's requests are served by one thread. */
  @Test
  void requestThatThrowsIsReportedAndItsThreadServesOn() throws Exception {
    MqttAsyncClient client = connect("unlucky");
    for (int time = 0; time < 2; time++) {
      client.subscribe("faulty", 0);
      assertTrue(notices.take().contains("failed on a client's request (ArithmeticException)"));
    }
    assertServed(client);
  }

  private MqttAsyncClient connect(String id) throws MqttException {
    MqttAsyncClient client = new MqttAsyncClient(broker.url(), id, new MemoryPersistence());
    MqttConnectOptions options = new MqttConnectOptions();
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    client.connect(options).waitForCompletion();
    return client;
  }

  private static void assertServed(MqttAsyncClient client) throws Exception {
    BlockingQueue<Integer> lengths = new LinkedBlockingQueue<>();
    client
        .subscribe("echo", 0, (topic, message) -> lengths.add(message.getPayload().length))
        .waitForCompletion();
    client.publish("echo", new byte[7], 0, false);
    assertEquals(7, lengths.take());
    client.disconnect(0).waitForCompletion();
  }
}
