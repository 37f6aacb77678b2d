package dev.skein.gnc.control.lqg;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.math.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;

class DecentralisationTest {
  private static final double N = 1.038e-3;
  private static final int CRAFT = 3;
  private static final List<Double> POSITION = List.of(7.071, 5.0, 5.0);
  private static final List<TeamModel.Sight> OWN =
      List.of(sight(0, -1), sight(1, -1), sight(2, -1));
  private static final List<TeamModel.Sight> BETWEEN =
      List.of(sight(0, -1), sight(1, 0), sight(2, 1), sight(2, 0));

  @Test
  void withEachCraftMeasuringItself() {
    assertEquals(0, worstDifference(new TeamModel(CRAFT, OWN, POSITION, 60, 0, 9.81e-6)), 1e-9);
  }

  @Test
  void withMeasurementsBetweenCraft() {
    assertEquals(0, worstDifference(new TeamModel(CRAFT, BETWEEN, POSITION, 60, 0, 9.81e-6)), 1e-9);
  }

  @Test
  void withVelocitiesTooAndALateImpulse() {
    List<Double> sigmas = List.of(1.0, 1.0, 1.0, 0.01, 0.01, 0.01);
    assertEquals(0, worstDifference(new TeamModel(CRAFT, BETWEEN, sigmas, 60, 3, 1e-4)), 1e-9);
  }

  /** Over 400 periods in closed loop, as a share of each period's controls. */
  private static double worstDifference(TeamModel model) {
    Random random = new Random(1);
    CentralLqg central = new CentralLqg(model, N);
    Regulator regulator = new Regulator(N, model.period(), Weights.PAPER);
    List<LqgNode> nodes =
        IntStream.range(0, CRAFT).mapToObj(j -> new LqgNode(model, j, regulator)).toList();
    RealVector truth = draw(6 * CRAFT, i -> i % 6 < 3 ? 100 : 0.1, random);
    double worst = 0;
    for (int period = 0; period < 400; period++) {
      RealVector noise =
          draw(
              central.h.getRowDimension(),
              i -> model.sigmas().get(i % model.sigmas().size()),
              random);
      RealVector measurements = central.h.operate(truth).add(noise);
      RealVector controls = step(model, nodes, measurements);
      RealVector expected = central.step(measurements);
      worst = Math.max(worst, controls.getDistance(expected) / expected.getNorm());
      truth =
          central
              .phi
              .operate(truth)
              .add(central.b.operate(controls))
              .add(draw(6 * CRAFT, i -> i % 6 < 3 ? 0 : 1e-4, random));
    }
    return worst;
  }

  private static RealVector step(TeamModel model, List<LqgNode> nodes, RealVector measurements) {
    for (int j = 0; j < CRAFT; j++) {
      nodes.get(j).update(readingsOf(j, model, measurements));
    }
    Vec3[] impulses = new Vec3[CRAFT];
    for (int l = 0; l < CRAFT; l++) {
      impulses[l] = nodes.get(l).ownPart(new Vec3());
      for (int j = 0; j < CRAFT; j++) {
        impulses[l].add(j == l ? new Vec3() : nodes.get(j).share(l, new Vec3()));
      }
    }
    for (LqgNode node : nodes) {
      node.propagate();
      IntStream.range(0, CRAFT).forEach(l -> node.addImpulse(l, impulses[l], 0));
    }
    return new ArrayRealVector(
        IntStream.range(0, 3 * CRAFT).mapToDouble(i -> impulses[i / 3].get(i % 3)).toArray());
  }

  /** Those of other nodes are NaN, so that a node that looked at them would fail. */
  private static SlotError[] readingsOf(int node, TeamModel model, RealVector measurements) {
    int rows = model.sigmas().size();
    SlotError[] readings = new SlotError[model.sights().size()];
    for (int i = 0; i < readings.length; i++) {
      double[] values = Arrays.copyOf(measurements.getSubVector(i * rows, rows).toArray(), 6);
      if (model.sights().get(i).owner() != node) {
        Arrays.fill(values, Double.NaN);
      }
      readings[i] = new SlotError().load(values, 0, 1);
    }
    return readings;
  }

  private static RealVector draw(int size, IntToDoubleFunction sigma, Random random) {
    return new ArrayRealVector(
        IntStream.range(0, size)
            .mapToDouble(i -> sigma.applyAsDouble(i) * random.nextGaussian())
            .toArray());
  }

  private static TeamModel.Sight sight(int owner, int from) {
    return new TeamModel.Sight(owner, from);
  }
}
