package dev.skein.tools.uplink;

import dev.skein.fsw.command.CommandOrder;
import dev.skein.fsw.link.Discards;
import dev.skein.fsw.link.FrameFilter;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import java.util.LinkedHashSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * The bench's end of one craft's live commands, in the order of their arrival. The network thread
 * offers messages, and the bench's thread takes each new command once.
 *
 * @deprecated {@code skein bench} delivers any application's commands, once each and in order.
 */
@Deprecated
public final class CommandRelay {
  private static final int MOST_WAITING = 256;
  private static final int REMEMBERED = 16_384;
  private static final int LARGEST_COMMAND_BYTES = 4096;

  private final FrameFilter filter;
  private final Discards discards;
  private final Queue<byte[]> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
  private final Set<Long> seen = new LinkedHashSet<>();
  private final Frame frame = new Frame();
  private final FrameReader reader = new FrameReader();

  public CommandRelay(int craft, long runId, Discards discards) {
    filter = new FrameFilter(Frame.INPUT, craft, runId);
    this.discards = discards;
  }

  /**
   * Takes the commands in a message. No other packet gets through, so none can pose as a sensor.
   */
  public void offer(MqttConnection.Message message) {
    if (!filter.admit(message, frame, discards)) {
      return;
    }
    for (reader.start(frame); reader.next(); ) {
      if (UnansweredCommands.isCommand(reader) && reader.dataLength() <= LARGEST_COMMAND_BYTES) {
        queue(UnansweredCommands.data(frame, reader));
      } else if (reader.apid() != CommandOrder.KIND.apid()) {
        discards.count(Discards.Reason.FOREIGN);
      }
    }
  }

  /** The data of the oldest command packet that is waiting, if one is. */
  public byte @Nullable [] poll() {
    return waiting.poll();
  }

  private void queue(byte[] command) {
    long id = UnansweredCommands.id(command);
    if (seen.contains(id)) {
      discards.count(Discards.Reason.REPEATED);
    } else if (!waiting.offer(command)) {
      discards.count(Discards.Reason.DROPPED);
    } else if (seen.add(id) && seen.size() > REMEMBERED) {
      seen.remove(seen.iterator().next());
    }
  }
}
