package dev.skein.hil.device;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.time.CycleRate;

/**
 * A scenario's {@code crosslink}.
 *
 * @param delay in cycles, on top of the one that every message takes
 * @param loss the chance that all of one cycle's messages, one way on one link, are lost
 */
public record CrosslinkSettings(int delay, double loss) {
  private static final int LONGEST_DELAY = 10_000;
  private static final Key<Double> DELAY =
      Key.of("delay_s", Type.number(0, 1e6), "On top of one cycle; rounded up to whole cycles.")
          .byDefault(0);
  private static final Key<Double> LOSS =
      Key.of("loss", Type.number(0, 1), "The chance of losing a cycle's messages, each way.")
          .byDefault(0);

  public static final Key<Section> KEY =
      Key.group("crosslink", Keys.of(DELAY, LOSS), "The radio between spacecraft.");

  public static CrosslinkSettings read(Section section, CycleRate rate) {
    long delay = rate.firstCycleFrom(section.get(DELAY));
    if (delay > LONGEST_DELAY) {
      throw section.error(
          DELAY, "is " + delay + " cycles; shorten it to at most " + LONGEST_DELAY + " cycles");
    }
    return new CrosslinkSettings((int) delay, section.get(LOSS));
  }
}
