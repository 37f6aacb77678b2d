package dev.skein.gnc.signal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import java.util.List;
import org.junit.jupiter.api.Test;

class DemandTest {
  /** Or a law that failed once could never be engaged again. */
  @Test
  void coastingLeavesNothingOfASpoiledDemand() {
    Demand demand = new Demand();
    for (Vec3 part :
        List.of(
            demand.accelerationLvlh, demand.impulseLvlh, demand.torqueBody, demand.targetLvlh)) {
      part.x = Double.NaN;
    }
    demand.bodyToLvlh.w = Double.NaN;
    demand.coast();
    assertTrue(demand.isFinite());
  }
}
