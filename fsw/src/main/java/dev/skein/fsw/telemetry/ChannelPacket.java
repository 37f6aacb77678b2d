package dev.skein.fsw.telemetry;

import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import java.util.List;

/** The values of one component's channels, in the order declared. */
public final class ChannelPacket implements Packet {
  public final double[] values;
  private final List<ChannelSpec> channels;

  public ChannelPacket(List<ChannelSpec> channels) {
    this.channels = List.copyOf(channels);
    values = new double[channels.size()];
  }

  @Override
  public void layout(Fields fields) {
    for (int i = 0; i < values.length; i++) {
      values[i] = fields.real(channels.get(i).name(), channels.get(i).unit(), values[i]);
    }
  }
}
