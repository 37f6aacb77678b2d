package dev.skein.hil.scoring;

import dev.skein.hil.dynamics.World;
import dev.skein.hil.geometry.Vector;
import java.util.Arrays;

/** The recent truth at every so many cycles, for judging reports that come later. */
final class TruthHistory {
  private final World world;
  private final int period;
  private final long[] cycles;
  private final Vector[][] positions;
  private final Vector[][] velocities;

  TruthHistory(World world, int period, int depth) {
    this.world = world;
    this.period = period;
    cycles = new long[depth];
    Arrays.fill(cycles, -1);
    positions = new Vector[depth][world.size()];
    velocities = new Vector[depth][world.size()];
    for (int row = 0; row < depth; row++) {
      Arrays.setAll(positions[row], craft -> new Vector());
      Arrays.setAll(velocities[row], craft -> new Vector());
    }
  }

  void record(long cycle) {
    if (cycle % period == 0) {
      int row = row(cycle);
      cycles[row] = cycle;
      for (int craft = 0; craft < world.size(); craft++) {
        positions[row][craft].set(world.craft(craft).positionLvlh());
        velocities[row][craft].set(world.craft(craft).velocityLvlh());
      }
    }
  }

  boolean holds(long cycle) {
    return cycle >= 0 && cycles[row(cycle)] == cycle;
  }

  Vector positionLvlh(long cycle, int craft) {
    return positions[row(cycle)][craft];
  }

  Vector velocityLvlh(long cycle, int craft) {
    return velocities[row(cycle)][craft];
  }

  private int row(long cycle) {
    return (int) (cycle / period % cycles.length);
  }
}
