package dev.skein.gnc.configuration;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.formation.Formation;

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

  static LawSettings read(Section section, Formation formation) {
    CycleRate rate = formation.rate();
    int period = rate.period(section, PERIOD, rate.time(formation.navigation().period()));
    return new LawSettings(section.get(LAW).strip(), period, section);
  }
}
