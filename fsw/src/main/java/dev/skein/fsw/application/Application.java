package dev.skein.fsw.application;

import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.time.CycleRate;

/**
 * Flight software that Skein can fly, time and replay. A scenario names it under {@code
 * application}, and {@code --plugin} finds it by {@link java.util.ServiceLoader}. It holds no state
 * of a run, and any thread may call it.
 */
public interface Application {
  /** In lower case with hyphens. */
  String name();

  /**
   * The keys that its computers are told. Only these go into a recording and the handshake. Declare
   * {@link RunKeys#CYCLE_HZ} with another default to change the usual rate.
   */
  Keys keys();

  /** Its computers under these settings. It may refuse them with {@link Section#error}. */
  Deployment deploy(Section settings, CycleRate rate);

  /** The world in which the bench flies it. A flight computer never calls this. */
  PlantSpec plant();
}
