package dev.skein.fsw.component;

import dev.skein.fsw.dictionary.Dictionary;
import dev.skein.fsw.limit.Limit;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.telemetry.EventPacket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Gathers the declarations of a topology, and of the framework's services, into a dictionary. */
final class DictionaryCompiler {
  private DictionaryCompiler() {}

  static Dictionary compile(
      Topology topology,
      List<Declarations> services,
      List<PacketKind<?>> channelPackets,
      List<Limit> limits) {
    Map<Integer, PacketKind<?>> packets = new TreeMap<>();
    List<Dictionary.Entry> entries = new ArrayList<>();
    packets.put(EventPacket.KIND.apid(), EventPacket.KIND);
    channelPackets.forEach(kind -> packets.put(kind.apid(), kind));
    for (Declarations component :
        Stream.concat(topology.components.stream(), services.stream()).toList()) {
      component.sent.forEach(kind -> packets.put(kind.apid(), kind));
      component.inlets.forEach(inlet -> packets.put(inlet.kind.apid(), inlet.kind));
      entries.add(
          new Dictionary.Entry(
              component.name,
              component.channels.stream().map(channel -> channel.spec).toList(),
              component.events.stream()
                  .map(e -> new Dictionary.EventSpec(e.name, e.severity, e.template))
                  .distinct()
                  .toList(),
              component.commands.stream().map(Declarations.Command::spec).toList(),
              component.parameters.stream().map(parameter -> parameter.spec).toList()));
    }
    return new Dictionary(List.copyOf(packets.values()), entries, limits);
  }
}
