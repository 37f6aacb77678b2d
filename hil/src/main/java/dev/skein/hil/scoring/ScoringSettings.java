package dev.skein.hil.scoring;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.time.CycleRate;
import dev.skein.hil.geometry.Quaternion;
import dev.skein.hil.geometry.Vector;
import dev.skein.sensors.formation.SlotFrame;
import java.util.OptionalDouble;

/**
 * A scenario's {@code scoring}, and the goal by which each slot is scaled, then turned, then moved.
 *
 * @param holdFrom the first cycle in which shape and pointing count
 * @param navigationFrom the first in which navigation does
 * @param settled the shape error within which the formation has settled, if one was given
 */
public record ScoringSettings(
    long holdFrom,
    long navigationFrom,
    OptionalDouble settled,
    Quaternion goalRotation,
    Vector goalScale,
    @Internal SlotFrame slotFrame) {
  private static final Type<Double> TIME = Type.number(0, 1e9);
  private static final Key<Double> HOLD =
      Key.of(
          "hold_s", TIME, "Shape and pointing count this long before the end; a tenth by default.");
  private static final Key<Double> NAVIGATION_FROM =
      Key.of("nav_from_s", TIME, "Navigation counts from this time.").byDefault(60);
  private static final Key<Double> SETTLE =
      Key.of(
          "settle_m",
          Type.POSITIVE,
          "The shape error that counts as settled; 5% of its peak by default.");

  public static final Key<Section> KEY =
      Key.group(
          "scoring", Keys.of(HOLD, NAVIGATION_FROM, SETTLE), "Which part of the run is judged.");

  /** With the slots in the formation frame. */
  public ScoringSettings(
      long holdFrom,
      long navigationFrom,
      OptionalDouble settled,
      Quaternion goalRotation,
      Vector goalScale) {
    this(holdFrom, navigationFrom, settled, goalRotation, goalScale, SlotFrame.LVLH);
  }

  public static ScoringSettings read(Section section, CycleRate rate, long lastCycle) {
    double duration = rate.time(lastCycle);
    return new ScoringSettings(
        rate.firstCycleFrom(duration - section.find(HOLD).orElse(duration / 10)),
        rate.firstCycleFrom(section.get(NAVIGATION_FROM)),
        section.find(SETTLE).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
        new Quaternion(),
        Vector.of(1, 1, 1));
  }

  public ScoringSettings withGoal(Quaternion rotation, Vector scale) {
    return new ScoringSettings(holdFrom, navigationFrom, settled, rotation, scale, slotFrame);
  }

  @Internal
  public ScoringSettings withSlotFrame(SlotFrame axes) {
    return new ScoringSettings(holdFrom, navigationFrom, settled, goalRotation, goalScale, axes);
  }
}
