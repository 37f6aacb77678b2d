package dev.skein.hil.external;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.framing.CcsdsFraming;
import dev.skein.fsw.link.LinkException;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.port.Peripheral;
import dev.skein.fsw.port.PortAddress;
import dev.skein.fsw.port.PortConnection;
import dev.skein.fsw.port.PortWatch;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.time.Clock;
import dev.skein.sensors.vehicle.Device;
import dev.skein.sensors.wheel.WheelReadings;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A real device on a computer's own port, which speaks bare CCSDS packets. They enter the input
 * frame in place of the bench's. In real time a cycle takes what has come; in lockstep it waits for
 * as many as the bench's frame holds.
 */
@Internal
public final class ComputerDevice implements Peripheral {
  private static final int BYTES_IN_A_CYCLE = 8192;
  private static final long GLANCE_NANOS = 20_000_000;

  private final Attachment attachment;
  private final DevicePackets packets;
  private final PortConnection port;
  private final PortWatch watch;
  private final boolean realtime;
  private final long lastCycle;
  private final CcsdsFraming framing;
  private final ByteBuffer unread = ByteBuffer.allocate(BYTES_IN_A_CYCLE).limit(0);
  private final FrameReader reader = new FrameReader();
  private final FrameWriter writer = new FrameWriter();
  private final byte[] ownMomenta = new byte[DevicePackets.LONGEST];
  private final byte[] momenta = new byte[DevicePackets.LONGEST];
  private int ownMomentaBytes;
  private long losses;
  private volatile boolean heard;
  private volatile long skippedBytes;

  private ComputerDevice(
      Attachment attachment, PortConnection port, boolean realtime, long lastCycle) {
    this.attachment = attachment;
    this.port = port;
    this.realtime = realtime;
    this.lastCycle = lastCycle;
    packets = new DevicePackets(attachment.device());
    framing = CcsdsFraming.plain(DevicePackets.LONGEST, packets::isReport);
    watch = new PortWatch(attachment.name(), port);
  }

  /** For a device at the computer of the craft with this name. */
  public static Opener opener(Attachment attachment, String craft, long lastCycle) {
    PortAddress address =
        attachment.computer().flatMap(Attachment.Route::port).orElseGet(PortAddress.Mqtt::new);
    return host -> {
      PortConnection port = PortConnection.open(address, craft, attachment.name(), host);
      ComputerDevice device = new ComputerDevice(attachment, port, host.realtime(), lastCycle);
      if (!host.realtime()) {
        device.awaitConnection();
      }
      return device;
    };
  }

  @Override
  public Frame beforeCycle(Frame input) {
    boolean wheels = attachment.device().device() == Device.WHEELS;
    // Wheels report when the bench asks them, and it asks nothing in the last cycle.
    if (wheels && attachment.bench().isPresent() && input.cycle() == lastCycle) {
      return input;
    }
    writer.begin(input.type(), input.node(), input.runId(), input.cycle());
    int replaced = 0;
    int momentaBytes = 0;
    for (reader.start(input); reader.next(); ) {
      if (!packets.isReport(reader.apid(), reader.dataLength())) {
        writer.addEncoded(reader.apid(), input.bytes(), reader.dataOffset(), reader.dataLength());
      } else {
        replaced++;
        momentaBytes = reader.dataLength();
        System.arraycopy(input.bytes(), reader.dataOffset(), momenta, 0, momentaBytes);
      }
    }
    if (realtime) {
      takeWhatHasCome(wheels);
    } else {
      await(replaced, wheels, input.cycle());
    }
    if (wheels) {
      addMomenta(momentaBytes);
    }
    skippedBytes = framing.skippedBytes();
    watch.report(writer);
    return writer.finish();
  }

  @Override
  public void afterCycle(Frame output) {
    for (reader.start(output); reader.next(); ) {
      if (packets.isCommand(reader.apid())) {
        port.write(
            output.bytes(),
            reader.dataOffset() - CcsdsFraming.HEADER_BYTES,
            reader.dataLength() + CcsdsFraming.HEADER_BYTES);
      }
    }
  }

  @Override
  public List<String> warnings() {
    List<String> all = new ArrayList<>(watch.warnings());
    if (skippedBytes > 0) {
      all.add("%s sent %s bytes that were no %s".formatted(port, skippedBytes, packets.report()));
    } else if (!heard && packets.reports()) {
      all.add("%s never sent a %s".formatted(port, packets.report()));
    }
    return all;
  }

  @Override
  public void close() {
    port.close();
  }

  private void takeWhatHasCome(boolean wheels) {
    refill();
    while (framing.next(unread)) {
      take(wheels);
    }
    // Half a packet from before a loss must not be joined to bytes from after it.
    if (port.losses() != losses) {
      losses = port.losses();
      framing.reset();
    }
  }

  private void await(int count, boolean wheels, long cycle) {
    long deadline = deadline();
    for (int taken = 0; taken < count; ) {
      if (framing.next(unread)) {
        take(wheels);
        taken++;
      } else if (isPast(deadline)) {
        throw silence("sent no " + packets.report() + " for cycle " + cycle);
      } else {
        port.awaitInput(GLANCE_NANOS);
        refill();
      }
    }
  }

  /** What a device sends before the port is open is lost, and lockstep would wait for it. */
  private void awaitConnection() {
    for (long deadline = deadline(); !port.isConnected(); ) {
      if (isPast(deadline)) {
        port.close();
        throw silence("was not connected");
      }
      port.awaitInput(GLANCE_NANOS);
    }
  }

  private void refill() {
    unread.limit(port.read(unread.array(), 0, unread.capacity())).position(0);
  }

  private void take(boolean wheels) {
    heard = true;
    ByteBuffer packet = framing.message();
    int start = packet.arrayOffset() + CcsdsFraming.HEADER_BYTES;
    int length = packet.limit() - CcsdsFraming.HEADER_BYTES;
    if (wheels) {
      System.arraycopy(packet.array(), start, ownMomenta, 0, length);
      ownMomentaBytes = length;
    } else {
      writer.addEncoded(framing.apid(), packet.array(), start, length);
    }
  }

  /**
   * All wheels share one packet. A real one's last reading stands until its next, as at a bench.
   */
  private void addMomenta(int givenBytes) {
    int bytes = givenBytes;
    if (ownMomentaBytes > 0) {
      if (bytes == 0 || attachment.device().unit().isEmpty()) {
        bytes = ownMomentaBytes;
        Arrays.fill(momenta, (byte) 0);
      }
      for (int at = 0; at < bytes; at += Double.BYTES) {
        if (attachment.device().includes(at / Double.BYTES)) {
          System.arraycopy(ownMomenta, at, momenta, at, Double.BYTES);
        }
      }
    }
    if (bytes > 0) {
      writer.addEncoded(WheelReadings.KIND.apid(), momenta, 0, bytes);
    }
  }

  private long deadline() {
    return Clock.SYSTEM.nanos() + (long) (attachment.device().patience() * 1e9);
  }

  private static boolean isPast(long deadline) {
    return Clock.SYSTEM.nanos() - deadline >= 0 || Thread.currentThread().isInterrupted();
  }

  private LinkException silence(String what) {
    return new LinkException(
        "%s %s within %s s%s. Lockstep waits for it; start it or plug it in, or fly in real time"
            .formatted(
                port,
                what,
                Node.of(attachment.device().patience()).text(),
                port.problem().isEmpty() ? "" : ": " + port.problem()));
  }
}
