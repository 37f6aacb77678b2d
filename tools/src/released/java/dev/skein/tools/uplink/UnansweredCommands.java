package dev.skein.tools.uplink;

import dev.skein.fsw.command.Acknowledgement;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.time.CycleRate;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * The commands that went to one craft in real time and have had no answer.
 *
 * @deprecated {@code skein bench} delivers any application's commands, once each and in order.
 */
@Deprecated
public final class UnansweredCommands {
  private static final double RETRY_SECONDS = 0.5;
  private static final int MOST_TRIES = 10;

  private record Sent(byte[] data, long cycle, int tries) {}

  /** In place of a cycle: it is on the uplink again, and not yet in a frame. */
  private static final long QUEUED = Long.MAX_VALUE;

  private final Map<Long, Sent> byId = new LinkedHashMap<>();
  private final FrameReader reader = new FrameReader();
  private final Acknowledgement answer = new Acknowledgement();
  private final int retryCycles;

  public UnansweredCommands(CycleRate rate) {
    retryCycles = Math.max(2, rate.roughly(RETRY_SECONDS));
  }

  public void sent(Frame input) {
    for (reader.start(input); reader.next(); ) {
      if (isCommand(reader)) {
        byte[] data = data(input, reader);
        byId.merge(
            id(data),
            new Sent(data, input.cycle(), 1),
            (before, now) -> new Sent(data, now.cycle(), before.tries() + 1));
      }
    }
  }

  /** Takes any output frame, even a late one. */
  public void answered(Frame output) {
    for (reader.start(output); !byId.isEmpty() && reader.next(); ) {
      if (reader.apid() == Acknowledgement.KIND.apid() && reader.decode(answer)) {
        byId.remove(answer.id);
      }
    }
  }

  /** Hands over the data of each overdue command, or the id of one that has had all its tries. */
  public void retry(long cycle, Consumer<byte[]> uplink, LongConsumer givenUp) {
    if (byId.isEmpty()) {
      return;
    }
    for (Sent sent : List.copyOf(byId.values())) {
      long id = id(sent.data());
      if (sent.cycle() > cycle - retryCycles) {
        continue;
      }
      if (sent.tries() < MOST_TRIES) {
        byId.put(id, new Sent(sent.data(), QUEUED, sent.tries()));
        uplink.accept(sent.data());
      } else {
        byId.remove(id);
        givenUp.accept(id);
      }
    }
  }

  static boolean isCommand(FrameReader at) {
    return at.apid() == Apids.COMMANDS && at.dataLength() >= Long.BYTES;
  }

  static byte[] data(Frame frame, FrameReader at) {
    return Arrays.copyOfRange(frame.bytes(), at.dataOffset(), at.dataOffset() + at.dataLength());
  }

  /** A command's data begins with its id. */
  static long id(byte[] command) {
    return ByteBuffer.wrap(command).getLong();
  }
}
