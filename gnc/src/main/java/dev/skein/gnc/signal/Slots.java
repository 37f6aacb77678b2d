package dev.skein.gnc.signal;

/** Every craft's slot, drifted by {@code slot_mps} or moved by command. Written every cycle. */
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
}
