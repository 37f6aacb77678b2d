package dev.skein.fsw.link;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.time.Clock;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class FrameQueueTest {
  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(60);

  /** An even size stands for a poll. */
  @Property(seed = "1")
  void keepsOrderBytesAndStampsAcrossTheWrap(
      @ForAll @Size(max = 300) List<@IntRange(min = 0, max = 200) Integer> sizes) {
    FrameQueue queue = new FrameQueue(512);
    Deque<byte[]> model = new ArrayDeque<>();
    Frame taken = new Frame();
    long cycle = 0;
    for (int size : sizes) {
      if (size % 2 == 0) {
        assertEquals(!model.isEmpty(), queue.poll(taken, 0));
        if (!model.isEmpty()) {
          assertArrayEquals(model.remove(), taken.toByteArray());
          assertEquals(-taken.cycle(), queue.stamp());
        }
      } else {
        Frame frame = frame(++cycle, size);
        if (queue.offer(frame, -cycle)) {
          model.add(frame.toByteArray());
        } else {
          assertFalse(model.isEmpty(), "an empty queue has room");
        }
      }
    }
  }

  @Test
  void wakesItsReaderOnAnotherThreadForEveryFrame() throws InterruptedException {
    MemoryLink near = new MemoryLink(Clock.SYSTEM);
    Thread echo = new Thread(() -> echo(near.otherEnd(), 500));
    echo.start();
    Frame back = new Frame();
    for (int cycle = 0; cycle < 500; cycle++) {
      Frame sent = frame(cycle, 1 + 7 * cycle);
      near.send(sent);
      assertTrue(near.receive(back, PATIENCE));
      assertArrayEquals(sent.toByteArray(), back.toByteArray());
    }
    echo.join();
  }

  @Test
  void fullLinkDropsAndCountsRatherThanBlocks() {
    MemoryLink near = new MemoryLink(Clock.SYSTEM);
    for (int cycle = 0; cycle < 1000; cycle++) {
      near.send(frame(cycle, 1000));
    }
    Link far = near.otherEnd();
    int received = 0;
    for (Frame frame = new Frame(); far.receive(frame, 0); received++) {
      assertEquals(received, frame.cycle());
    }
    assertTrue(received > 200 && received < 1000);
    assertEquals(1000 - received, near.discards().of(Discards.Reason.DROPPED));
  }

  private static void echo(Link link, int count) {
    try (Link buffered = new BufferedLink(link)) {
      Frame frame = new Frame();
      for (int i = 0; i < count && buffered.receive(frame, PATIENCE); i++) {
        buffered.send(frame);
      }
    }
  }

  private static Frame frame(long cycle, int dataBytes) {
    byte[] data = new byte[dataBytes];
    new Random(cycle).nextBytes(data);
    FrameWriter writer = new FrameWriter().begin(Frame.INPUT, 0, 1, cycle);
    writer.addEncoded(Apids.SENSORS, data, 0, dataBytes);
    return writer.finish();
  }
}
