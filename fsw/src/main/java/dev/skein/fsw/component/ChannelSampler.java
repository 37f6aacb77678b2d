package dev.skein.fsw.component;

import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.telemetry.ChannelPacket;
import dev.skein.fsw.telemetry.ChannelSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Sends every component's channels once a second, and then the computer's state. */
final class ChannelSampler {
  private record Source(PacketKind<ChannelPacket> kind, ChannelPacket packet, Channel[] channels) {}

  private final List<Source> sources = new ArrayList<>();
  private final StateSampler state;
  private final int period;
  private long nextDue;

  ChannelSampler(Topology topology, StateSampler state) {
    this.state = state;
    period = topology.rate().roughly(1);
    List<Declarations> numbered = topology.components.stream().filter(c -> c.numbered).toList();
    for (int i = 0; i < numbered.size(); i++) {
      Declarations component = numbered.get(i);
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
    return Stream.concat(sources.stream().<PacketKind<?>>map(Source::kind), state.kinds().stream())
        .toList();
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
    state.sample(output);
  }
}
