package dev.skein.tools.benchmark;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import javax.net.SocketFactory;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** The baseline: two Paho clients that answer each other from their callbacks, and do no work. */
final class BareClients {
  private BareClients() {}

  static double roundTripsPerSecond(String url, int bytes, int count) throws MqttException {
    byte[] payload = new byte[bytes];
    CompletableFuture<Long> ended = new CompletableFuture<>();
    AtomicInteger left = new AtomicInteger(count);
    try (MqttAsyncClient near = connect(url, "near");
        MqttAsyncClient far = connect(url, "far")) {
      far.subscribe("ping", 0, (topic, message) -> far.publish("pong", payload, 0, false))
          .waitForCompletion();
      near.subscribe(
              "pong",
              0,
              (topic, message) -> {
                if (left.decrementAndGet() > 0) {
                  near.publish("ping", payload, 0, false);
                } else {
                  ended.complete(System.nanoTime());
                }
              })
          .waitForCompletion();
      long started = System.nanoTime();
      near.publish("ping", payload, 0, false);
      double rate = count * 1e9 / (ended.join() - started);
      near.disconnect().waitForCompletion();
      far.disconnect().waitForCompletion();
      return rate;
    }
  }

  private static MqttAsyncClient connect(String url, String id) throws MqttException {
    MqttConnectOptions options = new MqttConnectOptions();
    options.setSocketFactory(new NoDelay());
    MqttAsyncClient client = new MqttAsyncClient(url, id, new MemoryPersistence());
    client.connect(options).waitForCompletion();
    return client;
  }

  /** Paho asks only for unconnected sockets. */
  private static final class NoDelay extends SocketFactory {
    @Override
    public Socket createSocket() throws IOException {
      Socket socket = new Socket();
      socket.setTcpNoDelay(true);
      return socket;
    }

    @Override
    public Socket createSocket(String host, int port) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Socket createSocket(InetAddress host, int port) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Socket createSocket(String host, int port, InetAddress from, int fromPort) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Socket createSocket(InetAddress host, int port, InetAddress from, int fromPort) {
      throw new UnsupportedOperationException();
    }
  }
}
