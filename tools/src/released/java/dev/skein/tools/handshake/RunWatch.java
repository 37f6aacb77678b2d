package dev.skein.tools.handshake;

import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.Topics;
import java.util.function.Predicate;

/**
 * Finds a bench's run on a broker, and follows it.
 *
 * @deprecated Use {@code skein console}, or read the JSON messages on the run's {@code run} topic.
 */
@Deprecated
public final class RunWatch implements AutoCloseable {
  final dev.skein.fsw.handshake.RunWatch current;

  public RunWatch(MqttConnection connection, Topics topics, Predicate<RunAnnouncement> wanted) {
    current =
        new dev.skein.fsw.handshake.RunWatch(
            connection, topics, run -> wanted.test(RunAnnouncement.from(run)));
  }

  public RunAnnouncement await() throws InterruptedException {
    return RunAnnouncement.from(current.await());
  }

  public RunAnnouncement latest() {
    return RunAnnouncement.from(current.latest());
  }

  public void checkAlive() {
    current.checkAlive();
  }

  @Override
  public void close() {
    current.close();
  }
}
