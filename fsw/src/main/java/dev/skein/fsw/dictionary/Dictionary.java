package dev.skein.fsw.dictionary;

import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.limit.Limit;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.parameter.ParameterSpec;
import dev.skein.fsw.telemetry.ChannelSpec;
import dev.skein.fsw.telemetry.Severity;
import java.util.List;
import java.util.Optional;

/**
 * Everything that a topology declares.
 *
 * @param packets every kind but the command packet, by rising APID
 * @param components in running order, then the framework's services
 * @param limits those that this computer checks, in the order written
 */
public record Dictionary(List<PacketKind<?>> packets, List<Entry> components, List<Limit> limits) {

  /** One component's declarations. */
  public record Entry(
      String name,
      List<ChannelSpec> channels,
      List<EventSpec> events,
      List<CommandSpec> commands,
      List<ParameterSpec> parameters) {}

  /** An event's declaration. */
  public record EventSpec(String name, Severity severity, String text) {}

  public Dictionary {
    packets = List.copyOf(packets);
    components = List.copyOf(components);
    limits = List.copyOf(limits);
  }

  /** With no limits. */
  public Dictionary(List<PacketKind<?>> packets, List<Entry> components) {
    this(packets, components, List.of());
  }

  /** Every channel's full name, {@code component.channel}. */
  public List<String> channelNames() {
    return components.stream()
        .flatMap(entry -> entry.channels().stream().map(c -> entry.name() + "." + c.name()))
        .toList();
  }

  public Optional<PacketKind<?>> packet(int apid) {
    return packets.stream().filter(kind -> kind.apid() == apid).findFirst();
  }

  public List<CommandSpec> commands() {
    return components.stream().flatMap(component -> component.commands().stream()).toList();
  }
}
