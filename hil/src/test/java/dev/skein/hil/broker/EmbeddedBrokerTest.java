package dev.skein.hil.broker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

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

@Timeout(60)
class EmbeddedBrokerTest {
  private final BlockingQueue<String> notices = new LinkedBlockingQueue<>();
  private final EmbeddedBroker broker =
      new EmbeddedBroker(
          InetAddress.getLoopbackAddress(), 0, Optional.empty(), Optional.empty(), notices::add);

  @AfterEach
  void stop() {
    broker.closeInBackground();
  }

  @Test
  void servesClientWithNoId() throws Exception {
    assertServed(connect(""));
  }

  /** Moquette 0.17 walks a filter by recursion. A client's requests all go to one thread. */
  @Test
  void requestThatThrowsIsReportedAndItsThreadServesOn() throws Exception {
    MqttAsyncClient client = connect("deep");
    for (int time = 0; time < 2; time++) {
      client.subscribe("a/".repeat(30_000) + "a", 0);
      assertTrue(notices.take().contains("failed on a client's request (StackOverflowError)"));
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
