package dev.skein.hil.orbit;

import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks the object that a scenario asks for from those in a file. */
final class Catalogue {
  private static final int MOST_LISTED = 60;

  /** In a TLE's Alpha-5 numbers, these letters stand for 10 to 33. */
  private static final String ALPHA_5 = "ABCDEFGHJKLMNPQRSTUVWXYZ";

  private static final Pattern ALPHA_5_NUMBER = Pattern.compile("[" + ALPHA_5 + "]\\d{4}");
  private static final Pattern DESIGNATOR =
      Pattern.compile("(?:19|20)?(\\d{2})-?(\\d{3})-?([A-Z]{1,3})");

  /** A part of a file that describes one object. Parts with the same id are of the same object. */
  interface Item {
    /** Empty if it has none. */
    String name();

    String id();

    /** The international designator; empty if it has none. */
    String designator();
  }

  private Catalogue() {}

  /** All the parts for the orbit's {@code object}, which may be left out if there is only one. */
  static <T extends Item> List<T> choose(List<T> all, Section orbit) {
    Optional<String> wanted = orbit.find(OrbitKeys.OBJECT);
    List<T> matching =
        wanted.map(word -> all.stream().filter(item -> answersTo(item, word)).toList()).orElse(all);
    if (matching.isEmpty()) {
      throw orbit.error(
          OrbitKeys.OBJECT,
          "the file has no " + Spelling.quote(wanted.orElse("")) + "; it has " + listing(all));
    }
    long objects = matching.stream().map(item -> plain(item.id())).distinct().count();
    if (objects > 1) {
      throw orbit.error(
          OrbitKeys.OBJECT,
          (wanted.isEmpty() ? "is missing, and the file has " : "is the name of ")
              + objects
              + " objects; give the name or number of one: "
              + listing(matching));
    }
    return matching;
  }

  private static boolean answersTo(Item item, String word) {
    return Stream.of(item.name(), item.id(), item.designator())
        .filter(label -> !label.isEmpty())
        .map(Catalogue::plain)
        .anyMatch(plain(word)::equals);
  }

  /** One spelling for 00005 and 5, for A0123 and 100123, and for 1998-067A and 98067A. */
  private static String plain(String text) {
    String word = text.strip().replaceAll("\\s+", " ").toUpperCase(Locale.ROOT);
    if (ALPHA_5_NUMBER.matcher(word).matches()) {
      return (10 + ALPHA_5.indexOf(word.charAt(0))) + word.substring(1);
    }
    Matcher designator = DESIGNATOR.matcher(word);
    return designator.matches()
        ? designator.replaceFirst("$1$2$3")
        : word.replaceFirst("^0+(?=\\d)", "");
  }

  private static String listing(List<? extends Item> items) {
    List<String> labels = items.stream().map(Catalogue::label).distinct().toList();
    return labels.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
        + (labels.size() > MOST_LISTED ? " and " + (labels.size() - MOST_LISTED) + " more" : "");
  }

  private static String label(Item item) {
    String id = Spelling.quote(item.id());
    return item.name().isEmpty() || item.name().equals(item.id())
        ? id
        : Spelling.quote(item.name()) + " or " + id;
  }
}
