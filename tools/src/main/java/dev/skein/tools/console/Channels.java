package dev.skein.tools.console;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.dictionary.Dictionary;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.telemetry.ChannelPacket;
import dev.skein.fsw.telemetry.ChannelSpec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Numbers all that can be plotted: two measures of cycle timing, then the dictionary's channels.
 */
final class Channels {
  static final int LATENESS = 0;
  static final int EXECUTION = 1;

  /** One component's packet, and the number of its first channel. */
  record Source(ChannelPacket packet, int first) {}

  private final List<ChannelSpec> specs = new ArrayList<>();
  private final Map<Integer, Source> byApid = new HashMap<>();

  Channels(Dictionary dictionary) {
    specs.add(new ChannelSpec("cycle.lateness", "s", "The latest wake-up in each second"));
    specs.add(new ChannelSpec("cycle.execution", "s", "The longest cycle in each second"));
    for (PacketKind<?> kind : dictionary.packets()) {
      if (kind.create() instanceof ChannelPacket packet) {
        byApid.put(kind.apid(), new Source(packet, specs.size()));
        dictionary.components().stream()
            .filter(component -> component.name().equals(kind.name()))
            .flatMap(component -> component.channels().stream())
            .map(c -> new ChannelSpec(kind.name() + "." + c.name(), c.unit(), c.description()))
            .forEach(specs::add);
      }
    }
  }

  int size() {
    return specs.size();
  }

  /** The number of {@code component.channel}; -1 if there is none. */
  int find(String name) {
    return specs.stream().map(ChannelSpec::name).toList().indexOf(name);
  }

  Optional<Source> source(int apid) {
    return Optional.ofNullable(byApid.get(apid));
  }

  void write(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("channels");
    for (ChannelSpec spec : specs) {
      json.writeStartObject();
      json.writeStringField("name", spec.name());
      json.writeStringField("unit", spec.unit());
      json.writeStringField("description", spec.description());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
