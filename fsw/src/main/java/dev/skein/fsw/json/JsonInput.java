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
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads one JSON object as a tree of settings, so that keys can type it and name its lines. */
@Internal
public final class JsonInput {
  private static final int MAX_BYTES = 32 << 20;
  private static final int MAX_DEPTH = 32;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
          .build();

  private JsonInput() {}

  /** Throws a {@code SettingsException} for anything else. A null counts as left out. */
  public static Section read(Path file, Consumer<String> warnings) throws IOException {
    return parse(TextFile.read(file, MAX_BYTES, warnings), file.toString());
  }

  /** {@code source} names the text in errors. */
  public static Section parse(String text, String source) throws IOException {
    return parse(text, source, List.of());
  }

  static Section parse(String text, String source, List<String> skipped) throws IOException {
    Place place = new Place(source, 1, "");
    try (JsonParser json = FACTORY.createParser(text)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw place.error("is not a JSON object; is it the right file?");
      }
      Node.Mapping object = object(json, place, skipped);
      if (json.nextToken() != null) {
        throw here(json, place).error("goes on after its last brace; remove the rest");
      }
      return new Section(object);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw place
          .atLine(at == null ? 0 : at.getLineNr())
          .error("is not well-formed JSON: " + Spelling.printable(e.getOriginalMessage()));
    }
  }

  private static Node value(JsonParser json, Place place) throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> object(json, here(json, place), List.of());
      case START_ARRAY -> array(json, here(json, place));
      default -> new Node.Scalar(json.getText(), here(json, place));
    };
  }

  private static Node.Mapping object(JsonParser json, Place place, List<String> skipped)
      throws IOException {
    Map<String, Node> entries = new LinkedHashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      if (json.nextToken() == JsonToken.VALUE_NULL || skipped.contains(key)) {
        json.skipChildren();
      } else {
        entries.put(key, value(json, place.child(Spelling.printable(key))));
      }
    }
    return new Node.Mapping(entries, place);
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
