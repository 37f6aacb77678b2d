package dev.skein.hil.bench;

import dev.skein.fsw.application.RunObserver;
import dev.skein.hil.dynamics.Trajectory;
import dev.skein.hil.dynamics.World;
import dev.skein.hil.orbit.MeanElements;
import dev.skein.hil.orbit.OrbitState;
import dev.skein.hil.scoring.Scorer;
import dev.skein.hil.setup.BenchConfiguration;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.RelativeOrbit;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Fills the {@link OrbitTables} from the truth. */
final class OrbitLog {
  private final Formation formation;
  private final World world;
  private final Scorer scorer;
  private final RunObserver rows;
  private final MeanElements theory;
  private final BurnLog[] burns;
  private final int firstSteered;

  /** In cycles. */
  private final long period;

  OrbitLog(BenchConfiguration configuration, World world, Scorer scorer, RunObserver rows) {
    this.world = world;
    this.scorer = scorer;
    this.rows = rows;
    formation = configuration.formation();
    theory = new MeanElements(configuration.environment().gravity());
    firstSteered = formation.hasFreeFlyer() ? 1 : 0;
    burns = new BurnLog[world.size()];
    Arrays.setAll(
        burns, craft -> new BurnLog(world.craft(craft), formation.member(craft).name(), rows));
    period =
        OrbitTables.elementsPeriod(
            formation.rate(), configuration.lastCycle(), configuration.outputPeriod());
  }

  /** Call it for every cycle, once the scorer has left it. */
  void leave(long cycle) {
    double time = formation.rate().time(cycle);
    for (BurnLog log : burns) {
      log.reach(time, world.frame());
    }
    if (cycle % period == 0) {
      logElements(time);
    }
  }

  void finish() {
    Arrays.stream(burns).forEach(BurnLog::endBurn);
  }

  private void logElements(double time) {
    OrbitState origin = OrbitState.of(world.frame().originEci(), world.frame().originVelocityEci());
    if (!theory.covers(origin)) {
      return;
    }
    Function<OrbitState, RelativeOrbit> relative = theory.about(origin);
    for (int craft = firstSteered; craft < world.size(); craft++) {
      Trajectory path = world.craft(craft).orbit();
      OrbitState state = OrbitState.of(path.positionEci(), path.velocityEci());
      double[] values = new double[2 * RelativeOrbit.SIZE];
      Arrays.fill(values, Double.NaN);
      if (theory.covers(state)) {
        put(relative.apply(state), values, 0);
      }
      scorer.slotOrbit(craft).ifPresent(slot -> put(slot, values, RelativeOrbit.SIZE));
      rows.row(OrbitTables.ELEMENTS, time, List.of(formation.member(craft).name()), values);
    }
  }

  private static void put(RelativeOrbit elements, double[] row, int first) {
    System.arraycopy(elements.toArray(), 0, row, first, RelativeOrbit.SIZE);
  }
}
