package dev.skein.hil.orbit;

import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Picks the object that a scenario asks for from those in a file. */
final class Catalogue {
  private static final int MOST_LISTED = 60;

  /** A part of a file that describes one object. Parts with the same id are of the same object. */
  interface Item {
    /** Empty if it has none. */
    String name();

    String id();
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
    long objects = matching.stream().map(Item::id).distinct().count();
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
    return plain(word).equals(plain(item.name())) || plain(word).equals(plain(item.id()));
  }

  private static String plain(String text) {
    return text.strip()
        .replaceAll("\\s+", " ")
        .replaceFirst("^0+(?=\\d)", "")
        .toUpperCase(Locale.ROOT);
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
