package dev.skein.hil.scoring;

import dev.skein.hil.dynamics.World;
import dev.skein.hil.geometry.Vector;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.LinkGraph;
import dev.skein.sensors.report.LinkReport;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares the link filters' reports with the truth at their epochs. */
final class NavigationScore {
  /** How many epochs a report may lag, beyond the crosslink's delay, and still be judged. */
  private static final int SPARE_EPOCHS = 64;

  private static final int STATES = 6;

  private final List<LinkGraph.Edge> edges;
  private final long firstCycle;
  private final TruthHistory history;
  private final long[] lastEpochs;

  /** For each link apart, so that the order in which frames arrive cannot change the sum's bits. */
  private final double[] neesSums;

  private long samples;
  private final RunningMax position = new RunningMax();
  private final RunningMax velocity = new RunningMax();
  private final Vector positionError = new Vector();
  private final Vector velocityError = new Vector();
  private final double[] whitened = new double[STATES];
  private final double[][] root = new double[STATES][STATES];

  NavigationScore(Formation formation, World world, long firstCycle, int delayCycles) {
    this.firstCycle = firstCycle;
    edges = formation.links().edges();
    int period = formation.navigation().period();
    int depth = formation.usesAff() ? 2 * delayCycles / period + SPARE_EPOCHS : 1;
    history = new TruthHistory(world, period, depth);
    lastEpochs = new long[edges.size()];
    Arrays.fill(lastEpochs, -1);
    neesSums = new double[edges.size()];
  }

  void record(long cycle) {
    history.record(cycle);
  }

  /** See {@link Scorer#judge(LinkReport)}. */
  @Nullable Vector judge(LinkReport report) {
    long epoch = report.epochCycle;
    if (report.link >= edges.size() || epoch <= lastEpochs[report.link] || !history.holds(epoch)) {
      return null;
    }
    lastEpochs[report.link] = epoch;
    LinkGraph.Edge edge = edges.get(report.link);
    positionError
        .set(report.positionLvlh)
        .minus(history.positionLvlh(epoch, edge.to()))
        .plus(history.positionLvlh(epoch, edge.from()));
    velocityError
        .set(report.velocityLvlh)
        .minus(history.velocityLvlh(epoch, edge.to()))
        .plus(history.velocityLvlh(epoch, edge.from()));
    if (epoch >= firstCycle) {
      position.add(positionError.length());
      velocity.add(velocityError.length());
      neesSums[report.link] += normalisedSquare(report.covariance);
      samples++;
    }
    return positionError;
  }

  void addTo(Map<Metric, Double> metrics) {
    metrics.put(Metric.NAV_POSITION_ERROR, position.value());
    metrics.put(Metric.NAV_VELOCITY_ERROR, velocity.value());
    metrics.put(Metric.NAV_NEES, Arrays.stream(neesSums).sum() / (double) samples);
  }

  /** e' P^-1 e, by Cholesky's factor of P. NaN if P is not positive definite. */
  private double normalisedSquare(double[] covariance) {
    double square = 0;
    for (int row = 0; row < STATES; row++) {
      double error = row < 3 ? positionError.along(row) : velocityError.along(row - 3);
      for (int column = 0; column <= row; column++) {
        double rest = covariance[LinkReport.index(row, column)];
        for (int k = 0; k < column; k++) {
          rest -= root[row][k] * root[column][k];
        }
        root[row][column] = column < row ? rest / root[column][column] : Math.sqrt(rest);
      }
      for (int column = 0; column < row; column++) {
        error -= root[row][column] * whitened[column];
      }
      whitened[row] = error / root[row][row];
      square += whitened[row] * whitened[row];
    }
    return square;
  }
}
