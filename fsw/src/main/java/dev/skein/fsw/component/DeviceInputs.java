package dev.skein.fsw.component;

import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.port.DeviceBytes;
import dev.skein.fsw.port.PortStatus;
import dev.skein.fsw.telemetry.Severity;

/** Gives an input frame's device bytes to their streams, and turns news of ports into events. */
final class DeviceInputs {
  private final DeviceStream[] streams;
  private final PortStatus status = new PortStatus();
  private final Health health;
  private final Event lost;
  private final Event back;
  private final Event inputDropped;
  private final Event outputDropped;

  DeviceInputs(Topology topology) {
    streams =
        topology.components.stream().flatMap(c -> c.devices.stream()).toArray(DeviceStream[]::new);
    health = topology.context.health;
    lost = warning("port-lost", "The port of {subject} is unplugged or missing");
    back = health.declared.event(Severity.INFO, "port-back", "The port of {subject} is open again");
    inputDropped = warning("port-input-dropped", "Dropped {0} bytes from {subject}, unread");
    outputDropped = warning("port-output-dropped", "Dropped {0} bytes for {subject}, unsent");
  }

  void beginFrame() {
    for (DeviceStream stream : streams) {
      stream.connected = true;
    }
  }

  void takeBytes(FrameReader packet) {
    for (DeviceStream stream : streams) {
      int dropped =
          stream.packets.isIn(packet, DeviceBytes.FROM_DEVICE) ? stream.accept(packet) : 0;
      if (dropped > 0) {
        inputDropped.raise(stream.packets.device(), dropped);
      }
    }
  }

  void takeStatus(FrameReader packet) {
    if (PortStatus.isAway(packet)) {
      disconnect(packet);
    } else if (!packet.decode(status)) {
      health.malformed.raise(PortStatus.KIND.name());
    } else if (status.change == PortStatus.Change.LOST) {
      disconnect(packet);
      lost.raise(status.device);
    } else if (status.change == PortStatus.Change.BACK) {
      back.raise(status.device);
    } else {
      Event event = status.change == PortStatus.Change.INPUT_DROPPED ? inputDropped : outputDropped;
      event.raise(status.device, (double) status.bytes);
    }
  }

  private void disconnect(FrameReader packet) {
    for (DeviceStream stream : streams) {
      stream.connected &= !stream.packets.isIn(packet, PortStatus.KIND.apid());
    }
  }

  private Event warning(String name, String text) {
    return health.declared.event(Severity.WARNING, name, text);
  }
}
