package dev.skein.hil.orbit;

import dev.skein.fsw.json.JsonInput;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
    List<Segment> segments = new ArrayList<>();
    JsonInput.forEachObject(
        text, file, DEEPEST, (start, fields) -> segments.add(segment(start, fields)));
    return segments.stream().filter(segment -> !segment.isBlank()).toList();
  }

  /** A number is taken as its text, so CelesTrak's bare ones and Space-Track's quoted are alike. */
  private static Segment segment(Place start, List<Map.Entry<String, Node>> fields) {
    Segment segment = Segment.ofMeanElements(start);
    for (Map.Entry<String, Node> field : fields) {
      if (field.getValue() instanceof Node.Scalar value) {
        segment.put(
            field.getKey().strip().toUpperCase(Locale.ROOT),
            new Segment.Value(value.text().strip(), start.atLine(value.place().line())));
      }
    }
    return segment;
  }
}
