package dev.skein.tools.console;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.application.FlightProgram;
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
 * Numbers all that can be plotted: two measures of cycle timing, then the channels of every node's
 * dictionary. Those of one name and unit share a number, and so a plot.
 */
final class Channels {
  static final int LATENESS = 0;
  static final int EXECUTION = 1;

  /** One component's packet, and the number of each of its channels. */
  record Source(ChannelPacket packet, int[] numbers) {}

  private final List<ChannelSpec> specs = new ArrayList<>();
  private final Map<List<String>, Integer> numbers = new HashMap<>();
  private final List<Map<Integer, Source>> sources = new ArrayList<>();

  Channels(FlightProgram program) {
    specs.add(new ChannelSpec("cycle.lateness", "s", "The latest wake-up in each second"));
    specs.add(new ChannelSpec("cycle.execution", "s", "The longest cycle in each second"));
    for (int node = 0; node < program.nodes().size(); node++) {
      sources.add(node > 0 && program.isAlike() ? sources.get(0) : add(program.dictionary(node)));
    }
  }

  private Map<Integer, Source> add(Dictionary dictionary) {
    Map<Integer, Source> byApid = new HashMap<>();
    for (PacketKind<?> kind : dictionary.packets()) {
      if (kind.create() instanceof ChannelPacket packet) {
        int[] own =
            dictionary.components().stream()
                .filter(component -> component.name().equals(kind.name()))
                .flatMap(component -> component.channels().stream())
                .map(
                    c ->
                        new ChannelSpec(
                            kind.name() + "." + c.name(), c.unit(), c.description(), c.choices()))
                .mapToInt(this::number)
                .toArray();
        byApid.put(kind.apid(), new Source(packet, own));
      }
    }
    return byApid;
  }

  private int number(ChannelSpec spec) {
    int number = numbers.computeIfAbsent(List.of(spec.name(), spec.unit()), unseen -> specs.size());
    if (number == specs.size()) {
      specs.add(spec);
    }
    return number;
  }

  int size() {
    return specs.size();
  }

  /** The number of {@code component.channel}; -1 if there is none. */
  int find(String name) {
    return specs.stream().map(ChannelSpec::name).toList().indexOf(name);
  }

  Optional<Source> source(int node, int apid) {
    return Optional.ofNullable(sources.get(node).get(apid));
  }

  void write(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("channels");
    for (ChannelSpec spec : specs) {
      json.writeStartObject();
      json.writeStringField("name", spec.name());
      json.writeStringField("unit", spec.unit());
      json.writeStringField("description", spec.description());
      json.writeFieldName("choices");
      json.writeArray(spec.choices().toArray(String[]::new), 0, spec.choices().size());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
