package dev.skein.hil.orbit;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Splits OMMs in JSON into segments: objects of keywords, alone or in a list. */
final class JsonReader {
  private static final Pattern START = Pattern.compile("\\s*+(\\{|\\[\\s*+[\\[{\\]])");
  private static final int DEEPEST = 50;

  private JsonReader() {}

  static boolean recognises(String text) {
    return START.matcher(text).lookingAt();
  }

  static List<Segment> read(String text, Place file) {
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
            .build();
    List<Segment> segments = new ArrayList<>();
    try (JsonParser json = factory.createParser(text)) {
      while (json.nextToken() != null) {
        if (json.currentToken() == JsonToken.START_OBJECT) {
          segments.add(object(json, file));
        }
      }
    } catch (JsonProcessingException e) {
      throw file.atLine(e.getLocation() == null ? 0 : e.getLocation().getLineNr())
          .error("is not well-formed JSON: " + Spelling.printable(e.getOriginalMessage()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return segments.stream().filter(segment -> !segment.isBlank()).toList();
  }

  /** A number is taken as its text, so CelesTrak's bare ones and Space-Track's quoted are alike. */
  private static Segment object(JsonParser json, Place file) throws IOException {
    Segment segment = Segment.ofMeanElements(place(json, file));
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String keyword = json.currentName().strip().toUpperCase(Locale.ROOT);
      JsonToken token = json.nextToken();
      if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
        segment.put(keyword, new Segment.Value(json.getText().strip(), place(json, file)));
      }
      json.skipChildren();
    }
    return segment;
  }

  private static Place place(JsonParser json, Place file) {
    return file.atLine(json.currentTokenLocation().getLineNr());
  }
}
