package dev.skein.fsw.port;

import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.LinkException;
import dev.skein.fsw.link.MqttConnection;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/** A device's bytes on two topics of a broker, cut into messages anywhere. */
final class MqttTransport implements Transport {
  private static final int MOST_WAITING = 4096;
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private final BlockingQueue<byte[]> messages = new ArrayBlockingQueue<>(MOST_WAITING);
  private final MqttConnection connection;
  private final String toDevice;
  private volatile boolean overrun;
  private ByteBuffer unread = ByteBuffer.allocate(0);

  MqttTransport(Broker broker, String fromDevice, String toDevice) throws IOException {
    this.toDevice = toDevice;
    try {
      connection = MqttConnection.open(broker.waiting(PATIENCE), "port", notice -> {});
    } catch (LinkException e) {
      throw new IOException(e.getMessage(), e);
    }
    try {
      connection.subscribe(fromDevice, this::heard);
    } catch (LinkException e) {
      connection.close();
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public int read(byte[] into) throws IOException {
    // Either way bytes are missing, which the driver must hear of as a loss.
    if (!connection.isConnected() || connection.reconnections() > 0) {
      throw new IOException("the broker went away");
    }
    if (overrun) {
      throw new IOException("its messages came faster than they could be read");
    }
    if (!unread.hasRemaining()) {
      unread = ByteBuffer.wrap(nextMessage());
    }
    int count = Math.min(into.length, unread.remaining());
    unread.get(into, 0, count);
    return count;
  }

  @Override
  public void write(byte[] bytes, int count) throws IOException {
    if (!connection.publish(toDevice, Arrays.copyOf(bytes, count))) {
      throw new IOException("the broker takes no more");
    }
  }

  @Override
  public void close() {
    connection.close();
  }

  private void heard(MqttConnection.Message message) {
    if (!message.retained() && !messages.offer(message.payload())) {
      overrun = true;
    }
  }

  private byte[] nextMessage() throws IOException {
    try {
      byte[] next = messages.poll(READ_MILLIS, TimeUnit.MILLISECONDS);
      return next == null ? new byte[0] : next;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("it is being closed", e);
    }
  }
}
