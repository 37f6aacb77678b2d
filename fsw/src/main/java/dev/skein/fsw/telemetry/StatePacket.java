package dev.skein.fsw.telemetry;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import java.util.List;

/** A computer's parameters, or its retained numbers, by full name. */
@Internal
public final class StatePacket implements Packet {
  public final List<String> names;
  public final double[] values;
  private final List<String> units;

  public StatePacket(List<String> names, List<String> units) {
    this.names = List.copyOf(names);
    this.units = List.copyOf(units);
    values = new double[names.size()];
  }

  @Override
  public void layout(Fields fields) {
    for (int i = 0; i < values.length; i++) {
      values[i] = fields.real(names.get(i), units.get(i), values[i]);
    }
  }
}
