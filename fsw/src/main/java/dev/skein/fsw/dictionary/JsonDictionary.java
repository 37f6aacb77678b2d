package dev.skein.fsw.dictionary;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.command.Argument;
import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.json.JsonText;
import dev.skein.fsw.limit.Limit;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Field;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.parameter.ParameterSpec;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.telemetry.ChannelSpec;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;

/** The dictionary as JSON: every packet's layout, each component's declarations, and the limits. */
public final class JsonDictionary {
  private static final int FORMAT = 1;

  @FunctionalInterface
  private interface ItemWriter<T> {
    void write(T item) throws IOException;
  }

  private final JsonGenerator json;

  private JsonDictionary(JsonGenerator json) {
    this.json = json;
  }

  public static String of(Dictionary dictionary) throws IOException {
    return JsonText.indented(
        json -> {
          JsonDictionary writer = new JsonDictionary(json);
          json.writeNumberField("format", FORMAT);
          json.writeNumberField("frame_version", Frame.VERSION);
          json.writeNumberField("command_apid", Apids.COMMANDS);
          writer.objects("packets", dictionary.packets(), writer::packet);
          writer.objects("components", dictionary.components(), writer::component);
          writer.objects("limits", dictionary.limits(), writer::limit);
        });
  }

  private void packet(PacketKind<?> kind) throws IOException {
    json.writeNumberField("apid", kind.apid());
    texts("name", kind.name(), "description", kind.description());
    objects(
        "fields",
        kind.fields(),
        field ->
            texts(
                "name", field.name(), "type", Spelling.of(field.encoding()), "unit", field.unit()));
  }

  private void component(Dictionary.Entry entry) throws IOException {
    texts("name", entry.name());
    objects("channels", entry.channels(), this::channel);
    objects(
        "events",
        entry.events(),
        e -> texts("name", e.name(), "severity", Spelling.of(e.severity()), "text", e.text()));
    objects("commands", entry.commands(), this::command);
    objects("parameters", entry.parameters(), this::parameter);
  }

  private void channel(ChannelSpec channel) throws IOException {
    texts("name", channel.name(), "unit", channel.unit(), "description", channel.description());
    if (!channel.choices().isEmpty()) {
      choices(channel.choices());
    }
  }

  private void choices(List<String> words) throws IOException {
    json.writeFieldName("choices");
    json.writeArray(words.toArray(String[]::new), 0, words.size());
  }

  private void command(CommandSpec command) throws IOException {
    texts("name", command.name(), "description", command.description());
    objects("arguments", command.arguments(), this::argument);
  }

  private void argument(Argument argument) throws IOException {
    texts(
        "name", argument.name(), "type", Spelling.of(argument.encoding()), "unit", argument.unit());
    if (argument.encoding() == Field.Encoding.TEXT) {
      choices(argument.choices());
    } else {
      range(argument.min(), argument.max());
    }
  }

  private void parameter(ParameterSpec parameter) throws IOException {
    texts(
        "name", parameter.name(), "unit", parameter.unit(), "description", parameter.description());
    json.writeNumberField("initial", parameter.initial());
    range(parameter.min(), parameter.max());
  }

  private void limit(Limit limit) throws IOException {
    texts("channel", limit.channel(), "severity", Spelling.of(limit.severity()));
    JsonText.number(json, "min", limit.min());
    JsonText.number(json, "max", limit.max());
    json.writeNumberField("persistence_s", limit.persistence());
    if (limit.response().isPresent()) {
      Limit.Response response = limit.response().get();
      json.writeObjectFieldStart("response");
      texts("command", response.command());
      json.writeFieldName("args");
      JsonText.settings(json, response.arguments());
      json.writeBooleanField("overrides_abort", response.overridesAbort());
      json.writeEndObject();
    }
  }

  private void range(double min, double max) throws IOException {
    JsonText.number(json, "min", OptionalDouble.of(min));
    JsonText.number(json, "max", OptionalDouble.of(max));
  }

  /** Names and values by turns. Empty values are left out. */
  private void texts(String... pairs) throws IOException {
    for (int i = 0; i < pairs.length; i += 2) {
      if (!pairs[i + 1].isEmpty()) {
        json.writeStringField(pairs[i], pairs[i + 1]);
      }
    }
  }

  private <T> void objects(String name, List<T> items, ItemWriter<T> writer) throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      writer.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
