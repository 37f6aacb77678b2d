package dev.skein.fsw.link;

import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.time.Clock;

/**
 * A link through a broker: one frame is one message at QoS 0. Frames are checked as they arrive, so
 * that a flood of bad ones cannot crowd out a good one. Sending allocates, because Paho does; a
 * {@link BufferedLink} moves that to another thread.
 */
public final class MqttLink implements Link {
  private final MqttConnection connection;
  private final String sendTopic;
  private final String receiveTopic;
  private final FrameFilter expected;
  private final FrameQueue incoming = new FrameQueue(MemoryLink.QUEUE_BYTES);
  private final Frame arriving = new Frame();
  private final Discards discards = new Discards();

  /** Subscribes at once. Several links may share a connection, which stays the caller's. */
  public MqttLink(
      MqttConnection connection, String sendTopic, String receiveTopic, FrameFilter expected) {
    this.connection = connection;
    this.sendTopic = sendTopic;
    this.receiveTopic = receiveTopic;
    this.expected = expected;
    connection.subscribe(receiveTopic, this::arrived);
  }

  @Override
  public void send(Frame frame) {
    if (!connection.publish(sendTopic, frame.toByteArray())) {
      discards.count(Discards.Reason.DROPPED);
    }
  }

  @Override
  public boolean receive(Frame into, long timeoutNanos) {
    return incoming.poll(into, timeoutNanos);
  }

  @Override
  public long arrivalNanos() {
    return incoming.stamp();
  }

  @Override
  public Discards discards() {
    return discards;
  }

  @Override
  public void close() {
    connection.unsubscribe(receiveTopic);
  }

  private void arrived(MqttConnection.Message message) {
    long now = Clock.SYSTEM.nanos();
    if (expected.admit(message, arriving, discards) && !incoming.offer(arriving, now)) {
      discards.count(Discards.Reason.DROPPED);
    }
  }
}
