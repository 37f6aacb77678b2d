package dev.skein.fsw.component;

import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.telemetry.StatePacket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

/** Sends the present value of every parameter and every retained number, once a second. */
final class StateSampler {
  private record Source(
      PacketKind<StatePacket> kind, StatePacket packet, DoubleSupplier[] values) {}

  private final List<Source> sources = new ArrayList<>();

  StateSampler(Map<String, Parameter> parameters, Map<String, Retained> retained) {
    add(
        Apids.RETAINED_VALUES,
        "retained_values",
        "What a restart would remember",
        retained,
        number -> "",
        number -> number::get);
    add(
        Apids.PARAMETER_VALUES,
        "parameter_values",
        "Each parameter's present value",
        parameters,
        parameter -> parameter.spec.unit(),
        parameter -> parameter::get);
  }

  private <T> void add(
      int apid,
      String name,
      String description,
      Map<String, T> byName,
      Function<T, String> unit,
      Function<T, DoubleSupplier> value) {
    if (!byName.isEmpty()) {
      List<String> names = List.copyOf(byName.keySet());
      List<String> units = byName.values().stream().map(unit).toList();
      PacketKind<StatePacket> kind =
          new PacketKind<>(apid, name, description, () -> new StatePacket(names, units));
      sources.add(
          new Source(
              kind,
              kind.create(),
              byName.values().stream().map(value).toArray(DoubleSupplier[]::new)));
    }
  }

  List<PacketKind<?>> kinds() {
    return sources.stream().<PacketKind<?>>map(Source::kind).toList();
  }

  void sample(FrameWriter output) {
    for (int s = 0; s < sources.size(); s++) {
      Source source = sources.get(s);
      for (int i = 0; i < source.values.length; i++) {
        source.packet.values[i] = source.values[i].getAsDouble();
      }
      output.add(source.kind, source.packet);
    }
  }
}
