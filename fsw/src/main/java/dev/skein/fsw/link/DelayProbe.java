package dev.skein.fsw.link;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.time.Clock;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * Finds out whether a broker leaves Nagle's algorithm on. Such a broker holds a message back until
 * the one before is acknowledged, which a client with nothing to send puts off for 40 ms or more.
 * So a message that follows an answer is slow while the answers are quick. A busy host or a long
 * path slows both alike.
 */
@Internal
public final class DelayProbe {
  private static final long HELD_NANOS = TimeUnit.MILLISECONDS.toNanos(30);
  private static final long LOST_MILLIS = 500;

  /** Linux puts off acknowledgements only after a few quick exchanges. */
  private static final int EXCHANGES = 4;

  private static final int MOST_TRIALS = 24;

  /** One kind of trial must lead the other by this many. */
  private static final int LEAD = 5;

  private DelayProbe() {}

  /**
   * Sends a few messages from one connection to the other. That takes milliseconds, or a quarter of
   * a second if they are held. In doubt, the answer is no.
   *
   * @param topic one that the receiver has no other use for, and where a stray message is harmless
   */
  public static boolean holdsMessages(MqttConnection sender, MqttConnection receiver, String topic)
      throws InterruptedException {
    byte[] mark = UUID.randomUUID().toString().getBytes(StandardCharsets.UTF_8);
    BlockingQueue<Long> arrivals = new LinkedBlockingQueue<>();
    receiver.subscribe(
        topic,
        message -> {
          if (Arrays.equals(message.payload(), mark)) {
            arrivals.add(Clock.SYSTEM.nanos());
          }
        });
    try {
      int lead = 0;
      for (int trial = 0; trial < MOST_TRIALS && Math.abs(lead) < LEAD; trial++) {
        long slowest = 0;
        for (int exchange = 0; exchange < EXCHANGES; exchange++) {
          long asked = Clock.SYSTEM.nanos();
          if (!receiver.exchange()) {
            return false;
          }
          slowest = Math.max(slowest, Clock.SYSTEM.nanos() - asked);
        }
        long sent = Clock.SYSTEM.nanos();
        sender.publish(topic, mark);
        Long arrived = arrivals.poll(LOST_MILLIS, TimeUnit.MILLISECONDS);
        if (arrived == null) {
          return false;
        }
        if (arrived - sent > HELD_NANOS + slowest) {
          lead++;
        } else if (arrived - sent < HELD_NANOS) {
          lead--;
        }
      }
      return lead >= LEAD;
    } finally {
      receiver.unsubscribe(topic);
    }
  }
}
