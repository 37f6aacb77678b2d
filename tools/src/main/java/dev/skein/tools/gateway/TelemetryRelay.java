package dev.skein.tools.gateway;

import dev.skein.fsw.handshake.RunAnnouncement;
import dev.skein.fsw.link.Discards;
import dev.skein.fsw.link.FrameFilter;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.telemetry.EventPacket;
import java.util.function.Consumer;

/**
 * Takes one craft's packets out of their frames, for the ground system. The broker's thread calls
 * it.
 */
final class TelemetryRelay implements Consumer<MqttConnection.Message> {
  private final FrameFilter filter;
  private final GroundPort port;
  private final Consumer<EventPacket> events;
  private final Frame frame = new Frame();
  private final FrameReader reader = new FrameReader();
  private final Discards ignored = new Discards();
  private final EventPacket event = new EventPacket();
  private final long lastOfRun;
  private long lastCycle = -1;

  TelemetryRelay(RunAnnouncement run, int node, GroundPort port, Consumer<EventPacket> events) {
    filter = new FrameFilter(Frame.OUTPUT, node, run.runId());
    lastOfRun = run.lastCycle();
    this.port = port;
    this.events = events;
  }

  @Override
  public void accept(MqttConnection.Message message) {
    // Lockstep may repeat a frame.
    if (!filter.admit(message, frame, ignored)
        || frame.cycle() <= lastCycle
        || frame.cycle() > lastOfRun) {
      return;
    }
    lastCycle = frame.cycle();
    for (reader.start(frame); reader.next(); ) {
      port.send(reader);
      if (reader.apid() == EventPacket.KIND.apid() && reader.decodeAnyValues(event)) {
        events.accept(event);
      }
    }
  }
}
