package dev.skein.hil.external;

import dev.skein.fsw.api.Internal;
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
import dev.skein.fsw.port.PortConnection;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.telemetry.Severity;
import dev.skein.fsw.time.Clock;
import dev.skein.sensors.formation.Formation;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Asks a real device, and waits for its answer. In lockstep a request is repeated until it is
 * answered. In real time it is sent once, and an answer later than half a cycle is done without.
 */
public final class DevicePort {
  /** The cycle number of the request that asks only whether the device is there. */
  private static final long GREETING = -1;

  private static final long REPEAT_NANOS = 200_000_000;
  private static final long GLANCE_NANOS = 1_000_000;

  /** A device that is late this often in a row is lost, and is not waited for until it is heard. */
  private static final int LOST_AFTER = 3;

  private final Attachment attachment;
  private final ExternalDevice device;
  private final Link link;
  private final String where;
  private final @Nullable PortConnection port;
  private final long runId;
  private final boolean realTime;
  private final Interval interval = new Interval();
  private final FrameWriter request = new FrameWriter();
  private final Frame reply = new Frame();
  private final FrameReader reader = new FrameReader();
  private long missed;
  private long missedInARow;
  private long nextMissToTell = 1;
  private boolean toldLost;
  private Frame asked = new Frame();
  private long askedAt;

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
    this(Attachment.of(device), formation, connection, topics, runId, realTime);
  }

  @Internal
  public DevicePort(
      Attachment attachment,
      Formation formation,
      MqttConnection connection,
      Topics topics,
      long runId,
      boolean realTime) {
    this.attachment = attachment;
    this.runId = runId;
    this.realTime = realTime;
    device = attachment.device();
    port = null;
    String craft = formation.member(device.craft()).name();
    where = topics.deviceRequest(craft, attachment.name());
    FrameFilter replies = new FrameFilter(Frame.OUTPUT, device.craft(), runId);
    link = new MqttLink(connection, where, topics.deviceReply(craft, attachment.name()), replies);
    greet(formation);
  }

  /** On a serial or UDP port, which stays the caller's. */
  @Internal
  public DevicePort(
      Attachment attachment,
      Formation formation,
      PortConnection port,
      long runId,
      boolean realTime) {
    this.attachment = attachment;
    this.runId = runId;
    this.realTime = realTime;
    this.port = port;
    device = attachment.device();
    where = attachment.bench().orElseThrow().toString();
    link = new PortLink(port, device.craft(), runId);
    greet(formation);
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
    ask();
    return await();
  }

  /** Sends the request and does not wait, so that all devices can work at once. */
  @Internal
  public void ask() {
    asked = request.finish();
    askedAt = Clock.SYSTEM.nanos();
    link.send(asked);
  }

  /** The reply to {@link #ask}: null if it is late in real time. */
  @Internal
  public @Nullable Frame await() {
    if (!realTime) {
      insist();
      return reply;
    }
    if (isLost() ? isBack() : hear(askedAt + (long) (interval.period * 1e9 / 2))) {
      missedInARow = 0;
      return reply;
    }
    missed++;
    missedInARow++;
    if (!attachment.isOnAPort() && (double) missedInARow * interval.period > device.patience()) {
      throw silence();
    }
    return null;
  }

  /** Fills in the answer to {@link #ask}. False if it is late in real time. */
  @Internal
  public <A extends Packet> boolean await(PacketKind<A> answerKind, A answer) {
    Frame answered = await();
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

  /** Raises an event for each thing that has befallen the device since the last call. */
  @Internal
  public void report(Consumer<EventPacket> events) {
    if (missed >= nextMissToTell && !toldLost) {
      nextMissToTell = 2 * missed;
      boolean plain = !attachment.isOnAPort() && attachment.equals(Attachment.of(device));
      String text = "Late replies from the real " + (plain ? "device" : attachment.name());
      events.accept(EventPacket.ofBench(Severity.WARNING, "external-late", text + ": " + missed));
    }
    if (toldLost != isLost()) {
      toldLost = !toldLost;
      nextMissToTell = Math.max(nextMissToTell, missed + 1);
      String name = "The real " + attachment.name() + " on " + where;
      events.accept(
          toldLost
              ? EventPacket.ofBench(Severity.WARNING, "external-lost", name + " is not answering")
              : EventPacket.ofBench(Severity.INFO, "external-back", name + " answers again"));
    }
  }

  /** Sends a command and fills in the answer. False if it is late in real time. */
  public <C extends Packet, A extends Packet> boolean command(
      long cycle, PacketKind<C> commandKind, C command, PacketKind<A> answerKind, A answer) {
    begin(cycle).add(commandKind, command);
    ask();
    return await(answerKind, answer);
  }

  /** For a reply that lacks its packet, or has one of the wrong length or with a NaN. */
  public LinkException malformed(PacketKind<?> expected) {
    return new LinkException(
        String.format(
            Locale.ROOT,
            "The external device on %s answered cycle %d without a sound %s packet (APID 0x%X); check its layout",
            where,
            reply.cycle(),
            expected.name(),
            expected.apid()));
  }

  private void greet(Formation formation) {
    interval.period = formation.rate().period();
    begin(GREETING);
    ask();
    insist();
  }

  private boolean isLost() {
    return attachment.isOnAPort() && missedInARow >= LOST_AFTER;
  }

  /** A reply to the request before shows that it is worth waiting for this one's. */
  private boolean isBack() {
    while (link.receive(reply, 0)) {
      if (reply.cycle() >= asked.cycle() - 1) {
        return reply.cycle() == asked.cycle() || hear(askedAt + (long) (interval.period * 1e9 / 2));
      }
    }
    return false;
  }

  private void insist() {
    long deadline = Clock.SYSTEM.nanos() + (long) (device.patience() * 1e9);
    while (!hear(Clock.SYSTEM.nanos() + REPEAT_NANOS)) {
      if (Clock.SYSTEM.nanos() - deadline >= 0 || Thread.currentThread().isInterrupted()) {
        throw silence();
      }
      link.send(asked);
    }
  }

  /** What has come already counts, even if the wait for another device has used up the time. */
  private boolean hear(long deadline) {
    while (true) {
      // Waiting for a port that is known to be gone would only make the computers' frames late.
      boolean gone = realTime && port != null && !port.isConnected();
      long left = gone ? 0 : Math.max(0, deadline - Clock.SYSTEM.nanos());
      boolean came = link.receive(reply, port == null ? left : Math.min(left, GLANCE_NANOS));
      if (came && reply.cycle() == asked.cycle()) {
        return true;
      }
      if (!came && left == 0) {
        return false;
      }
    }
  }

  private LinkException silence() {
    long unsound =
        link.discards().of(Discards.Reason.CORRUPT) + link.discards().of(Discards.Reason.FOREIGN);
    return new LinkException(
        "No external device answered in time on %s for %s s; %s"
            .formatted(
                where,
                Node.of(device.patience()).text(),
                unsound > 0
                    ? unsound + " replies had a wrong header or CRC"
                    : remedy() + ", or take external out of the scenario"));
  }

  private String remedy() {
    if (port == null) {
      return "start it on the same broker";
    }
    return (port.isConnected() ? "" : port.problem() + ". ") + "Start it or plug it in";
  }
}
