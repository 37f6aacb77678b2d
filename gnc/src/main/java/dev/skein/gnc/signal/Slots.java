package dev.skein.gnc.signal;

/** Every craft's slot, as configured or as moved by command. Written every cycle. */
public interface Slots {
  /** Stands in until guidance has run: every slot is at the origin. */
  Slots NONE =
      (craft, time, result) -> {
        result.positionLvlh.zero();
        result.velocityLvlh.zero();
        result.accelerationLvlh.zero();
        return result;
      };

  /** Writes a craft's slot at any time, and returns it. Does not allocate. */
  Slot at(int craft, double time, Slot result);

  /**
   * Writes a slot that was given as mean relative orbital elements: da, dl, dex, dey, dix and diy,
   * times a, in metres. For any other slot it writes nothing, and returns false.
   */
  default boolean elements(int craft, double[] result) {
    return false;
  }

  /**
   * False while a craft is known not to steer by what {@link #at} gives, as when it waits for a
   * plan under {@code transfer_s}. A law should then not steer by its link to that craft.
   */
  default boolean isFollowed(int craft) {
    return true;
  }

  /** The cycle of the command that last moved a craft's slot; -1 if none has. */
  default long movedCycle(int craft) {
    return -1;
  }
}
