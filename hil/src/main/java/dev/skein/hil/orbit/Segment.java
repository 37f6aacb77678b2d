package dev.skein.hil.orbit;

import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Spelling;
import dev.skein.hil.almanac.Numerals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;

/** A segment of an OEM, or a whole OPM or OMM, as every form spells it: keywords, and states. */
final class Segment implements Catalogue.Item {
  private static final List<String> STATE_KEYWORDS =
      List.of("EPOCH", "X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT");

  /** A last number that lacks this many characters was cut, even if its line is ended. */
  private static final int SURELY_CUT = 3;

  /**
   * A keyword's value.
   *
   * @param unit empty if none was written
   * @param endsFile whether nothing follows it, not even a line's end
   */
  record Value(String text, String unit, Place place, boolean endsFile) {
    Value(String text, Place place) {
      this(text, "", place, false);
    }

    String word() {
      return text.toUpperCase(Locale.ROOT);
    }

    double number() {
      if (!Numerals.isNumber(text)) {
        throw place.error(Spelling.quote(text) + " is not a number; write it as -1234.5 or 1.2e3");
      }
      return Numerals.parse(text);
    }

    SettingsException wrongUnit(String right) {
      return place.error("the unit " + Spelling.quote(unit) + " should be " + right);
    }

    String mayBeCut() {
      return place.say(
          "the last number, " + Spelling.quote(text) + ", may be cut short; is the file whole?");
    }
  }

  /** In SI units, and in the segment's own frame and time system. */
  record State(Value epoch, PVCoordinates coordinates, Value yDot, Value zDot) {}

  private final Place start;
  private final boolean meanElements;
  private final Map<String, Value> keywords = new HashMap<>();
  private final Map<String, Value> repeats = new HashMap<>();
  private final List<State> states = new ArrayList<>();

  private Segment(Place start, boolean meanElements) {
    this.start = start;
    this.meanElements = meanElements;
  }

  static Segment ofStates(Place start) {
    return new Segment(start, false);
  }

  static Segment ofMeanElements(Place start) {
    return new Segment(start, true);
  }

  boolean hasMeanElements() {
    return meanElements;
  }

  Place place() {
    return start;
  }

  @Override
  public String name() {
    return find("OBJECT_NAME").map(Value::text).orElse("");
  }

  @Override
  public String id() {
    return designator().isEmpty() ? name() : designator();
  }

  /** Tools that know no designator write UNKNOWN, which tells no two objects apart. */
  @Override
  public String designator() {
    return find("OBJECT_ID")
        .map(Value::text)
        .filter(id -> !id.equalsIgnoreCase("UNKNOWN"))
        .orElse("");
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

  /** For a keyword that is left out or empty. */
  void putDefault(String keyword, String text) {
    if (find(keyword).isEmpty()) {
      keywords.put(keyword, new Value(text, start));
    }
  }

  boolean isBlank() {
    return keywords.isEmpty();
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
            new PVCoordinates(vector(values.subList(1, 4), ""), vector(values.subList(4, 7), "/s")),
            values.get(5),
            values.get(6)));
  }

  /** The state's last number, if it is the segment's last too and is shorter than its like. */
  Optional<Value> cutNumber(State state) {
    int count = states.size();
    if (!state.equals(states.get(count - 1))) {
      return Optional.empty();
    }
    Value last = state.zDot();
    Value model = count == 1 ? state.yDot() : states.get(count - 2).zDot();
    int lost = Numerals.charactersLost(last.text(), model.text());
    return Optional.of(last)
        .filter(value -> value.endsFile() ? lost > 0 : count > 1 && lost >= SURELY_CUT);
  }

  private static Vector3D vector(List<Value> values, String per) {
    return new Vector3D(values.stream().mapToDouble(value -> inMetres(value, per)).toArray());
  }

  private static double inMetres(Value value, String per) {
    double number = value.number();
    if (value.unit().isEmpty() || value.unit().equalsIgnoreCase("km" + per)) {
      return 1000 * number;
    }
    if (value.unit().equalsIgnoreCase("m" + per)) {
      return number;
    }
    throw value.wrongUnit("km" + per);
  }
}
