package dev.skein.hil.external;

import dev.skein.fsw.link.Discards;
import dev.skein.fsw.link.FrameFilter;
import dev.skein.fsw.link.Link;
import dev.skein.fsw.link.LinkException;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.MqttLink;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.time.Clock;
import dev.skein.sensors.formation.Formation;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Asks a real device, and waits for its answer. In lockstep a request is repeated until it is
 * answered. In real time it is sent once, and an answer later than half a cycle is done without.
 */
public final class DevicePort {
  /** The cycle number of the request that asks only whether the device is there. */
  private static final long GREETING = -1;

  private static final long REPEAT_NANOS = 200_000_000;

  private final ExternalDevice device;
  private final Link link;
  private final String topic;
  private final long runId;
  private final boolean realTime;
  private final Interval interval = new Interval();
  private final FrameWriter request = new FrameWriter();
  private final Frame reply = new Frame();
  private final FrameReader reader = new FrameReader();
  private long missed;
  private long missedInARow;

  /**
   * Subscribes, and throws a {@link LinkException} unless the device answers within its patience.
   */
  public DevicePort(
      ExternalDevice device,
      Formation formation,
      MqttConnection connection,
      Topics topics,
      long runId,
      boolean realTime) {
    this.device = device;
    this.runId = runId;
    this.realTime = realTime;
    String craft = formation.member(device.craft()).name();
    String name = Spelling.of(device.device());
    topic = topics.deviceRequest(craft, name);
    FrameFilter replies = new FrameFilter(Frame.OUTPUT, device.craft(), runId);
    link = new MqttLink(connection, topic, topics.deviceReply(craft, name), replies);
    interval.period = formation.rate().period();
    insist(begin(GREETING).finish());
  }

  public ExternalDevice device() {
    return device;
  }

  /** How many requests went unanswered in real time. */
  public long missed() {
    return missed;
  }

  /** Begins a cycle's request, for the caller to add packets to. */
  public FrameWriter begin(long cycle) {
    request.begin(Frame.INPUT, device.craft(), runId, cycle).add(Interval.KIND, interval);
    return request;
  }

  /** Sends the request, and returns the reply: null if it is late in real time. */
  public @Nullable Frame exchange() {
    Frame asked = request.finish();
    if (!realTime) {
      insist(asked);
      return reply;
    }
    if (ask(asked, (long) (interval.period * 1e9 / 2))) {
      missedInARow = 0;
      return reply;
    }
    missed++;
    missedInARow++;
    if ((double) missedInARow * interval.period > device.patience()) {
      throw silence();
    }
    return null;
  }

  /** Sends a command and fills in the answer. False if it is late in real time. */
  public <C extends Packet, A extends Packet> boolean command(
      long cycle, PacketKind<C> commandKind, C command, PacketKind<A> answerKind, A answer) {
    begin(cycle).add(commandKind, command);
    Frame answered = exchange();
    if (answered == null) {
      return false;
    }
    for (reader.start(answered); reader.next(); ) {
      if (reader.apid() == answerKind.apid() && reader.decode(answer)) {
        return true;
      }
    }
    throw malformed(answerKind);
  }

  /** For a reply that lacks its packet, or has one of the wrong length or with a NaN. */
  public LinkException malformed(PacketKind<?> expected) {
    return new LinkException(
        String.format(
            Locale.ROOT,
            "The external device on %s answered cycle %d without a sound %s packet (APID 0x%X); check its layout",
            topic,
            reply.cycle(),
            expected.name(),
            expected.apid()));
  }

  private void insist(Frame asked) {
    long deadline = Clock.SYSTEM.nanos() + (long) (device.patience() * 1e9);
    while (!ask(asked, REPEAT_NANOS)) {
      if (Clock.SYSTEM.nanos() - deadline >= 0) {
        throw silence();
      }
    }
  }

  private boolean ask(Frame asked, long waitNanos) {
    long deadline = Clock.SYSTEM.nanos() + waitNanos;
    link.send(asked);
    for (long left = waitNanos; left > 0; left = deadline - Clock.SYSTEM.nanos()) {
      if (link.receive(reply, left) && reply.cycle() == asked.cycle()) {
        return true;
      }
    }
    return false;
  }

  private LinkException silence() {
    long unsound =
        link.discards().of(Discards.Reason.CORRUPT) + link.discards().of(Discards.Reason.FOREIGN);
    return new LinkException(
        "No external device answered in time on %s for %s s; %s"
            .formatted(
                topic,
                Node.of(device.patience()).text(),
                unsound > 0
                    ? unsound + " replies had a wrong header or CRC"
                    : "start it on the same broker, or take external out of the scenario"));
  }
}
