package dev.skein.fsw.component;

import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.telemetry.ChannelPacket;
import dev.skein.fsw.telemetry.ChannelSpec;
import java.util.ArrayList;
import java.util.List;

/** Sends every component's channels once a second. */
final class ChannelSampler {
  private record Source(PacketKind<ChannelPacket> kind, ChannelPacket packet, Channel[] channels) {}

  private final List<Source> sources = new ArrayList<>();
  private final int period;
  private long nextDue;

  ChannelSampler(Topology topology) {
    period = topology.rate().roughly(1);
    for (int i = 0; i < topology.components.size(); i++) {
      Declarations component = topology.components.get(i);
      List<ChannelSpec> specs = component.channels.stream().map(channel -> channel.spec).toList();
      if (!specs.isEmpty()) {
        PacketKind<ChannelPacket> kind =
            new PacketKind<>(
                Apids.CHANNELS + i,
                component.name,
                "The channels of " + component.name,
                () -> new ChannelPacket(specs));
        sources.add(new Source(kind, kind.create(), component.channels.toArray(Channel[]::new)));
      }
    }
  }

  List<PacketKind<?>> kinds() {
    return sources.stream().<PacketKind<?>>map(Source::kind).toList();
  }

  void sample(long cycle, FrameWriter output) {
    if (cycle < nextDue) {
      return;
    }
    nextDue = cycle - cycle % period + period;
    for (int s = 0; s < sources.size(); s++) {
      Source source = sources.get(s);
      for (int i = 0; i < source.channels.length; i++) {
        source.packet.values[i] = source.channels[i].value;
      }
      output.add(source.kind, source.packet);
    }
  }
}
