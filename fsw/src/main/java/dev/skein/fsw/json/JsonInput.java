package dev.skein.fsw.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Reads JSON objects as trees of settings, so that keys can type them and name their lines. */
@Internal
public final class JsonInput {
  private static final int MAX_BYTES = 32 << 20;
  private static final int MAX_DEPTH = 32;

  private static final JsonFactory FACTORY = factory(MAX_DEPTH, true);

  private JsonInput() {}

  /** Throws a {@code SettingsException} for anything else. A null counts as left out. */
  public static Section read(Path file, Consumer<String> warnings) throws IOException {
    return parse(TextFile.read(file, MAX_BYTES, warnings), file.toString());
  }

  /** {@code source} names the text in errors. */
  public static Section parse(String text, String source) throws IOException {
    return parse(text, source, key -> true);
  }

  /** Keeps only the top-level fields that are wanted, which saves time if the rest are large. */
  public static Section parse(String text, String source, Predicate<String> wanted)
      throws IOException {
    Place place = new Place(source, 1, "");
    try (JsonParser json = FACTORY.createParser(text)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw place.error("is not a JSON object; is it the right file?");
      }
      Node.Mapping object = object(json, place, wanted);
      if (json.nextToken() != null) {
        throw here(json, place).error("goes on after its last brace; remove the rest");
      }
      return new Section(object);
    } catch (JsonProcessingException e) {
      throw malformed(e, place);
    }
  }

  /**
   * Hands on each outermost object of another program's file, one at a time, whether they stand
   * alone or in lists. An object's fields come in the order written, and a name may repeat.
   */
  public static void forEachObject(
      String text,
      Place file,
      int maxDepth,
      BiConsumer<Place, List<Map.Entry<String, Node>>> reader) {
    try (JsonParser json = factory(maxDepth, false).createParser(text)) {
      while (json.nextToken() != null) {
        if (json.currentToken() == JsonToken.START_OBJECT) {
          Place start = here(json, file);
          reader.accept(start, fields(json, start, key -> true));
        }
      }
    } catch (JsonProcessingException e) {
      throw malformed(e, file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonFactory factory(int maxDepth, boolean uniqueNames) {
    return JsonFactory.builder()
        .configure(StreamReadFeature.STRICT_DUPLICATE_DETECTION, uniqueNames)
        .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(maxDepth).build())
        .build();
  }

  private static SettingsException malformed(JsonProcessingException cause, Place file) {
    JsonLocation at = cause.getLocation();
    return file.atLine(at == null ? 0 : at.getLineNr())
        .error("is not well-formed JSON: " + Spelling.printable(cause.getOriginalMessage()));
  }

  private static Node value(JsonParser json, Place place) throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> object(json, here(json, place), key -> true);
      case START_ARRAY -> array(json, here(json, place));
      default -> new Node.Scalar(json.getText(), here(json, place));
    };
  }

  private static Node.Mapping object(JsonParser json, Place place, Predicate<String> wanted)
      throws IOException {
    Map<String, Node> entries = new LinkedHashMap<>();
    fields(json, place, wanted).forEach(field -> entries.put(field.getKey(), field.getValue()));
    return new Node.Mapping(entries, place);
  }

  private static List<Map.Entry<String, Node>> fields(
      JsonParser json, Place place, Predicate<String> wanted) throws IOException {
    List<Map.Entry<String, Node>> fields = new ArrayList<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      if (json.nextToken() == JsonToken.VALUE_NULL || !wanted.test(key)) {
        json.skipChildren();
      } else {
        fields.add(Map.entry(key, value(json, place.child(Spelling.printable(key)))));
      }
    }
    return fields;
  }

  private static Node array(JsonParser json, Place place) throws IOException {
    List<Node> items = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(json, place.item(items.size())));
    }
    return new Node.Sequence(items, place);
  }

  private static Place here(JsonParser json, Place place) {
    return place.atLine(json.currentTokenLocation().getLineNr());
  }
}
