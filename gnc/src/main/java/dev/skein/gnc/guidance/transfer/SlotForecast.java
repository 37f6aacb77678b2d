package dev.skein.gnc.guidance.transfer;

import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.guidance.SlotTable;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.Slot;
import dev.skein.gnc.signal.Slots;

/** Where the slots will be, from the free flyer if there is one, at times too far off for a law. */
final class SlotForecast {
  private final SlotTable table;
  private final Ephemeris ephemeris;
  private final boolean fromFreeFlyer;
  private final FormationFrame frame = new FormationFrame();
  private final Slot anchor = new Slot();

  SlotForecast(FlightConfiguration configuration, Ephemeris ephemeris) {
    table = new SlotTable(configuration);
    this.ephemeris = ephemeris;
    fromFreeFlyer = configuration.formation().hasFreeFlyer();
  }

  /** Takes up any slot that has been moved. */
  void update(Slots slots) {
    if (slots instanceof SlotTable current) {
      table.copyMoves(current);
    }
  }

  boolean needsFrame() {
    return table.needsFrame();
  }

  Slot at(int craft, double time, Slot result) {
    if (table.needsFrame()) {
      table.follow(ephemeris.frame(time, frame), time);
    }
    table.at(craft, time, result);
    return fromFreeFlyer ? add(result, -1, table.at(0, time, anchor)) : result;
  }

  /** Adds a multiple of one state to another, and returns that. */
  static Slot add(Slot state, double factor, Slot other) {
    state.positionLvlh.addScaled(factor, other.positionLvlh);
    state.velocityLvlh.addScaled(factor, other.velocityLvlh);
    state.accelerationLvlh.addScaled(factor, other.accelerationLvlh);
    return state;
  }
}
