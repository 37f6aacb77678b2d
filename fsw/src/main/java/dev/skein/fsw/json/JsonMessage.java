package dev.skein.fsw.json;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Type;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Reads JSON messages, and declares their fields. A reader ignores the fields that it does not
 * know.
 */
@Internal
public final class JsonMessage {
  /** An object whose fields are read as they are needed. */
  public static final Type<Section> OBJECT =
      Type.ANY.map(node -> new Section(Keys.asMapping(node)));

  /** More items than a message has room for. */
  private static final int MOST_ITEMS = 1 << 20;

  private static final int LARGEST_BYTES = 1 << 20;

  private JsonMessage() {}

  public static <T> Key<T> field(String name, Type<T> type) {
    return Key.of(name, type, "").required();
  }

  public static <T> Key<List<T>> list(String name, Type<T> item) {
    return field(name, item.list(0, MOST_ITEMS));
  }

  /**
   * Empty for a message that is malformed, or retained and so says nothing of the present.
   *
   * @param skipped top-level fields that are passed over, which saves time if they are large
   */
  public static <T> Optional<T> read(
      MqttConnection.Message message, Function<Section, T> reader, String... skipped) {
    return read(message, reader, why -> {}, skipped);
  }

  /** As above, and tells {@code malformed} the topic, the field and what is wrong with it. */
  public static <T> Optional<T> read(
      MqttConnection.Message message,
      Function<Section, T> reader,
      Consumer<String> malformed,
      String... skipped) {
    if (message.retained()) {
      return Optional.empty();
    }
    if (message.payload().length > LARGEST_BYTES) {
      malformed.accept(message.topic() + " has more than " + LARGEST_BYTES + " bytes");
      return Optional.empty();
    }
    try {
      String text = new String(message.payload(), StandardCharsets.UTF_8);
      Predicate<String> wanted = Predicate.not(List.of(skipped)::contains);
      return Optional.of(reader.apply(JsonInput.parse(text, message.topic(), wanted)));
    } catch (IOException | SettingsException | IllegalArgumentException e) {
      malformed.accept(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }
}
