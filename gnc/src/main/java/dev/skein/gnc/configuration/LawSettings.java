package dev.skein.gnc.configuration;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.formation.Formation;
import java.util.List;
import java.util.SortedMap;

/**
 * One law as a scenario sets it up.
 *
 * @param period in cycles
 * @param section holds the law's own keys
 */
public record LawSettings(String name, int period, Section section) {
  public static final Key<String> LAW = Key.of("law", Type.TEXT, "The formation law.").required();
  public static final Key<Double> PERIOD =
      Key.of("period_s", Type.positive(1e5), "How often the law runs; by default navigation's.");
  public static final Keys KEYS = Keys.of(LAW, PERIOD);

  /** Reads a mapping that may hold the shared keys, and those of the law that it names. */
  static LawSettings read(
      Node node, Keys shared, SortedMap<String, Keys> laws, Formation formation) {
    Key<String> known =
        Key.of(
            LAW.name(),
            Type.choice(List.copyOf(laws.keySet())),
            "Known: " + String.join(", ", laws.keySet()));
    String name = new Section(Keys.asMapping(node)).get(known);
    Section section = shared.and(laws.getOrDefault(name, Keys.of())).read(node);
    CycleRate rate = formation.rate();
    int period = rate.period(section, PERIOD, rate.time(formation.navigation().period()));
    return new LawSettings(name, period, section);
  }
}
