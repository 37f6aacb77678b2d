package dev.skein.gnc.control.consensus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.formation.LinkGraph;
import dev.skein.sensors.formation.LinkGraph.Edge;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConsensusMathematicsTest {
  private static LinkGraph chain(int size) {
    return new LinkGraph(
        size, IntStream.range(1, size).mapToObj(i -> new Edge(i - 1, i, 0.8)).toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 50})
  void aChainsEigenvaluesHaveAClosedForm(int size) {
    assertEquals(
        0.8 * (2 + 2 * Math.cos(Math.PI / size)),
        ConsensusStability.largestEigenvalue(chain(size), false),
        1e-12);
    assertEquals(
        0.8 * (2 + 2 * Math.cos(2 * Math.PI / (2 * size - 1))),
        ConsensusStability.largestEigenvalue(chain(size), true),
        1e-12);
  }

  /** With no delay the limit is 2 / (kv T). */
  @Test
  void theUndelayedLimitHasAClosedForm() {
    assertEquals(2 / 0.3, ConsensusStability.eigenvalueLimit(0.06, 0.3, 1, 0), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.5, 1, 2.3})
  void theLimitPartsDecayFromGrowthInASimulation(double delay) {
    double limit = ConsensusStability.eigenvalueLimit(0.06, 0.3, 1, delay);
    assertTrue(sizeAfterLongRun(0.97 * limit, delay) < 1e-3);
    assertTrue(sizeAfterLongRun(1.03 * limit, delay) > 1e3, "" + limit);
  }

  private static double sizeAfterLongRun(double eigenvalue, double delay) {
    int lag = (int) Math.round(10 * delay);
    double[] demands = new double[4000];
    double x = 1;
    double v = 0;
    for (int k = 0; k < 10 * demands.length; k++) {
      if (k % 10 == 0) {
        demands[k / 10] = -eigenvalue * (0.06 * x + 0.3 * v);
      }
      double u = k < lag ? 0 : demands[(k - lag) / 10];
      x += 0.1 * v + 0.005 * u;
      v += 0.1 * u;
    }
    return Double.isNaN(x) ? Double.POSITIVE_INFINITY : Math.hypot(x, v);
  }

  @Test
  void theObserversOfAChainAreWithinAMetreInAMinuteAndRecoverFromAJump() {
    SlidingObserver[] observers =
        Stream.generate(SlidingObserver::new).limit(5).toArray(SlidingObserver[]::new);
    assertTrue(errorAfter(observers, 735, 60) < 1);
    assertTrue(errorAfter(observers, 1900, 90) < 1);
  }

  /** Observer 0 stands for the free flyer, and is never stepped. */
  private static double errorAfter(SlidingObserver[] observers, double spacing, int seconds) {
    for (int k = 0; k < 10 * seconds; k++) {
      List<Vec3> heard =
          Arrays.stream(observers).map(observer -> observer.position.copy()).toList();
      for (int i = 1; i < observers.length; i++) {
        observers[i].addNeighbour(0.8, heard.get(i - 1), new Vec3(0, -spacing, 0));
        if (i + 1 < observers.length) {
          observers[i].addNeighbour(0.8, heard.get(i + 1), new Vec3(0, spacing, 0));
        }
        observers[i].step(0.1);
      }
    }
    return IntStream.range(1, 5)
        .mapToDouble(i -> Math.abs(observers[i].position.y - i * spacing))
        .max()
        .orElseThrow();
  }
}
