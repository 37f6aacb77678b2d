package dev.skein.hil.orbit;

import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;

/** A segment of an OEM, or a whole OPM, as KVN and XML both spell it: keywords, and states. */
final class Segment implements Catalogue.Item {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][+-]?\\d{1,3})?");
  private static final List<String> STATE_KEYWORDS =
      List.of("EPOCH", "X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT");

  /** A keyword's value; the unit is empty if none was written. */
  record Value(String text, String unit, Place place) {}

  /** In SI units, and in the segment's own frame and time system. */
  record State(Value epoch, PVCoordinates coordinates) {}

  private final Place start;
  private final Map<String, Value> keywords = new HashMap<>();
  private final Map<String, Value> repeats = new HashMap<>();
  private final List<State> states = new ArrayList<>();

  Segment(Place start) {
    this.start = start;
  }

  @Override
  public String name() {
    return find("OBJECT_NAME").map(Value::text).orElse("");
  }

  /** Tools that know no designator write UNKNOWN, which tells no two objects apart. */
  @Override
  public String id() {
    return find("OBJECT_ID")
        .map(Value::text)
        .filter(id -> !id.equalsIgnoreCase("UNKNOWN"))
        .orElse(name());
  }

  List<State> states() {
    return states;
  }

  void put(String keyword, Value value) {
    Value earlier = keywords.putIfAbsent(keyword, value);
    if (earlier != null && !earlier.text().equals(value.text())) {
      repeats.putIfAbsent(keyword, value);
    }
  }

  boolean has(String keyword) {
    return keywords.containsKey(keyword);
  }

  /** A keyword that is used must have one meaning. Others, such as a manoeuvre's, may repeat. */
  Optional<Value> find(String keyword) {
    Value repeat = repeats.get(keyword);
    if (repeat != null) {
      throw repeat.place().error(keyword + " is given twice, with different values; keep one");
    }
    return Optional.ofNullable(keywords.get(keyword)).filter(value -> !value.text().isEmpty());
  }

  Value get(String keyword) {
    return find(keyword).orElseThrow(() -> start.error(keyword + " is missing; add it"));
  }

  /** Turns the keywords EPOCH to Z_DOT into a state. */
  void takeState() {
    addState(STATE_KEYWORDS.stream().map(this::get).toList());
    STATE_KEYWORDS.forEach(keywords::remove);
  }

  /** From an epoch, then three numbers each for position and velocity. */
  void addState(List<Value> values) {
    states.add(
        new State(
            values.get(0),
            new PVCoordinates(
                vector(values.subList(1, 4), ""), vector(values.subList(4, 7), "/s"))));
  }

  private static Vector3D vector(List<Value> values, String per) {
    return new Vector3D(values.stream().mapToDouble(value -> inMetres(value, per)).toArray());
  }

  private static double inMetres(Value value, String per) {
    if (!NUMBER.matcher(value.text()).matches()) {
      throw value
          .place()
          .error(Spelling.quote(value.text()) + " is not a number; write it as -1234.5 or 1.2e3");
    }
    double number = Double.parseDouble(value.text().replace('d', 'e').replace('D', 'e'));
    if (value.unit().isEmpty() || value.unit().equalsIgnoreCase("km" + per)) {
      return 1000 * number;
    }
    if (value.unit().equalsIgnoreCase("m" + per)) {
      return number;
    }
    throw value.place().error("the unit " + Spelling.quote(value.unit()) + " should be km" + per);
  }
}
