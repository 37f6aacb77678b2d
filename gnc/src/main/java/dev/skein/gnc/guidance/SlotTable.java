package dev.skein.gnc.guidance;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.dynamics.ClohessyWiltshire;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.Slot;
import dev.skein.gnc.signal.Slots;
import dev.skein.sensors.formation.Member;

/** Every craft's slot, as configured or as last moved. */
@Internal
public final class SlotTable implements Slots {
  final SlotAxes axes;

  private final LatitudeMap map = new LatitudeMap();
  private final SlotMove[] moves;
  private final CycleRate rate;
  private final ClohessyWiltshire motion = new ClohessyWiltshire();

  public SlotTable(FlightConfiguration configuration) {
    axes = new SlotAxes(configuration);
    rate = configuration.rate();
    double meanMotion = axes.isLvlh() ? configuration.slotMeanMotion() : 0;
    moves = new SlotMove[configuration.formation().size()];
    for (int craft = 0; craft < moves.length; craft++) {
      Member member = configuration.formation().member(craft);
      SlotMove move = new SlotMove().fix(SlotMove.NEVER, member.slot());
      member.slotVelocity().ifPresent(velocity -> move.drift(velocity, meanMotion));
      member.slotOrbit().ifPresent(orbit -> move.orbit(orbit.toArray()));
      moves[craft] = move;
    }
  }

  /** Takes the formation frame as it is at a time. */
  public void follow(FormationFrame frame, double time) {
    if (!axes.isLvlh()) {
      axes.follow(frame, time);
    } else if (hasElements()) {
      map.follow(frame, time);
    }
  }

  @Override
  public Slot at(int craft, double time, Slot result) {
    SlotMove move = moves[craft];
    if (move.orbits) {
      map.place(move.elements, time, result);
      return result;
    }
    result.positionLvlh.set(move.position);
    if (move.drifts) {
      motion
          .over(move.meanMotion, time - rate.time(Math.max(0, move.cycle)))
          .drift(result.positionLvlh, result.velocityLvlh.set(move.velocity));
      motion.acceleration(result.positionLvlh, result.velocityLvlh, result.accelerationLvlh);
    } else {
      result.velocityLvlh.zero();
      result.accelerationLvlh.zero();
    }
    return axes.toLvlh(time, result);
  }

  @Override
  public boolean elements(int craft, double[] result) {
    SlotMove move = moves[craft];
    if (move.orbits) {
      System.arraycopy(move.elements, 0, result, 0, move.elements.length);
    }
    return move.orbits;
  }

  @Override
  public long movedCycle(int craft) {
    return moves[craft].cycle;
  }

  /** Whether any slot is given in relative orbital elements. */
  boolean hasElements() {
    for (SlotMove move : moves) {
      if (move.orbits) {
        return true;
      }
    }
    return false;
  }

  int size() {
    return moves.length;
  }

  /** The table's own, to read or to set. */
  SlotMove move(int craft) {
    return moves[craft];
  }
}
