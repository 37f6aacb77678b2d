package dev.skein.fsw.port;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.time.CycleRate;
import dev.skein.fsw.time.DelayLine;
import java.util.List;

/** Joins a component's device stream to a real port, in place of what a plant feeds it. */
@Internal
public final class StreamPort implements Peripheral {
  private final DeviceBytes packets;
  private final PortConnection port;
  private final PortWatch watch;
  private final FrameReader reader = new FrameReader();
  private final FrameWriter writer = new FrameWriter();
  private final byte[] bytes = new byte[DeviceBytes.LONGEST];
  private final int delayCycles;
  private final DelayLine<Frame> held;
  private long newest;

  StreamPort(String device, PortConnection port, int delayCycles) {
    this.delayCycles = delayCycles;
    held = new DelayLine<>(delayCycles, Frame::new);
    this.port = port;
    packets = new DeviceBytes(device);
    watch = new PortWatch(device, port);
    // The frame grows now, rather than in the cycle of the first burst.
    packets.feed(writer, bytes);
  }

  public static Opener opener(String node, String device, PortAddress address, CycleRate rate) {
    return host -> {
      String label = node + "'s " + device;
      if (!host.realtime()) {
        host.notices()
            .accept(
                "warning: " + label + " is on a port, and a run in lockstep does not wait for it");
      }
      return new StreamPort(
          device, PortConnection.open(address, node, device, host), rate.delayCycles());
    };
  }

  @Override
  public Frame beforeCycle(Frame input) {
    writer.begin(input.type(), input.node(), input.runId(), input.cycle());
    for (reader.start(input); reader.next(); ) {
      if (!packets.isIn(reader, DeviceBytes.FROM_DEVICE)) {
        writer.addEncoded(reader.apid(), input.bytes(), reader.dataOffset(), reader.dataLength());
      }
    }
    int count = port.read(bytes, 0, bytes.length);
    if (count > 0) {
      packets.add(writer, DeviceBytes.FROM_DEVICE, bytes, 0, count);
    }
    watch.report(writer);
    return writer.finish();
  }

  /**
   * What cycle k writes acts from k + delay, as on a plant, so it leaves as the one before ends.
   */
  @Override
  public void afterCycle(Frame output) {
    long due = output.cycle() + 1 - delayCycles;
    for (long cycle = newest + 2 - delayCycles; cycle <= Math.min(due, newest); cycle++) {
      Frame earlier = held.read(cycle);
      if (earlier != null) {
        send(earlier);
      }
    }
    newest = output.cycle();
    if (delayCycles == 1) {
      send(output);
    } else {
      held.write(newest).copyFrom(output);
    }
  }

  private void send(Frame output) {
    for (reader.start(output); reader.next(); ) {
      if (packets.isIn(reader, DeviceBytes.TO_DEVICE)) {
        port.write(output.bytes(), packets.offset(reader), packets.count(reader));
      }
    }
  }

  @Override
  public List<String> warnings() {
    return watch.warnings();
  }

  @Override
  public void close() {
    port.close();
  }
}
