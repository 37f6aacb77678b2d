package dev.skein.gnc.guidance;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.dynamics.ClohessyWiltshire;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.Slot;
import dev.skein.gnc.signal.Slots;
import dev.skein.sensors.report.SlotMotion;
import java.util.Arrays;

/** Every craft's slot, as configured or as last moved. */
@Internal
public final class SlotTable implements Slots {
  static final long NEVER = -1;

  private final SlotAxes axes;
  private final LatitudeMap map;
  private final SlotMotion[] slots;

  /** Of each slot's command. One that was never moved drifts from time 0. */
  private final long[] movedCycles;

  private final CycleRate rate;
  private final ClohessyWiltshire motion = new ClohessyWiltshire();

  public SlotTable(FlightConfiguration configuration) {
    axes = new SlotAxes(configuration);
    map = new LatitudeMap(configuration.gravity());
    rate = configuration.rate();
    double meanMotion = axes.isLvlh() ? configuration.slotMeanMotion() : 0;
    slots =
        configuration.formation().members().stream()
            .map(member -> new SlotMotion().set(member, meanMotion))
            .toArray(SlotMotion[]::new);
    movedCycles = new long[slots.length];
    Arrays.fill(movedCycles, NEVER);
  }

  /** Takes the formation frame as it is at a time. */
  public void follow(FormationFrame frame, double time) {
    if (!axes.isLvlh()) {
      axes.follow(frame, time);
    } else if (needsFrame()) {
      map.follow(frame, time);
    }
  }

  @Override
  public Slot at(int craft, double time, Slot result) {
    SlotMotion slot = slots[craft];
    if (slot.kind == SlotMotion.Kind.ORBITING) {
      return map.place(slot.state, time, result);
    }
    slot.position(result.positionLvlh);
    slot.velocity(result.velocityLvlh);
    result.accelerationLvlh.zero();
    if (slot.kind == SlotMotion.Kind.DRIFTING) {
      motion
          .over(slot.meanMotion, time - rate.time(Math.max(0, movedCycles[craft])))
          .drift(result.positionLvlh, result.velocityLvlh);
      motion.acceleration(result.positionLvlh, result.velocityLvlh, result.accelerationLvlh);
    }
    return axes.toLvlh(time, result);
  }

  @Override
  public boolean elements(int craft, double[] result) {
    SlotMotion slot = slots[craft];
    if (slot.kind != SlotMotion.Kind.ORBITING) {
      return false;
    }
    System.arraycopy(slot.state, 0, result, 0, slot.state.length);
    return true;
  }

  @Override
  public long movedCycle(int craft) {
    return movedCycles[craft];
  }

  /** Whether any slot depends on where the origin is in its orbit. */
  public boolean needsFrame() {
    for (SlotMotion slot : slots) {
      if (slot.kind == SlotMotion.Kind.ORBITING) {
        return true;
      }
    }
    return !axes.isLvlh();
  }

  int size() {
    return slots.length;
  }

  /** The table's own; read it only. */
  SlotMotion slot(int craft) {
    return slots[craft];
  }

  /** Takes up each move that another table has had. */
  public void copyMoves(SlotTable other) {
    for (int craft = 0; craft < slots.length; craft++) {
      if (movedCycles[craft] != other.movedCycles[craft]) {
        move(craft, other.movedCycles[craft], other.slots[craft]);
      }
    }
  }

  /** Gives a craft the slot that was commanded in a cycle. */
  public void move(int craft, long cycle, SlotMotion slot) {
    movedCycles[craft] = cycle;
    slots[craft].set(slot);
  }
}
