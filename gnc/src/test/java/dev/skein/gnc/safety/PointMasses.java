package dev.skein.gnc.safety;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.Demand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Guarded point masses under a blind law that drives each straight at its goal. */
final class PointMasses {
  static final double RADIUS = 20;
  static final double STEP = 0.5;
  private static final double REACTION = 6;

  private record State(Vec3[] positions, Vec3[] velocities) {}

  double nearest = Double.POSITIVE_INFINITY;
  double time;

  private final Vec3[] goals;
  private final double[] authorities;
  private final int stepsPerHop;
  private final List<SafetyFilter> filters;
  private final List<State> history = new ArrayList<>();
  private final Encounter[] pairs;

  /** News of a craft takes some steps for each place between the two in the list. */
  PointMasses(Vec3[] starts, Vec3[] goals, double[] authorities, int stepsPerHop) {
    this.goals = goals;
    this.authorities = authorities;
    this.stepsPerHop = stepsPerHop;
    filters =
        IntStream.range(0, starts.length)
            .mapToObj(
                i -> new SafetyFilter(authorities, i, RADIUS, REACTION, STEP, PassiveSafety.NONE))
            .toList();
    history.add(
        new State(starts, Stream.generate(Vec3::new).limit(starts.length).toArray(Vec3[]::new)));
    pairs = Encounter.forEach(starts.length);
  }

  /** Flies until all are within 1 cm of their goals or the time is up, and gives the worst miss. */
  double fly(double omega, double seconds) {
    double miss = Double.POSITIVE_INFINITY;
    for (; time < seconds && miss > 0.01; time += STEP) {
      State now = history.get(history.size() - 1);
      State next = new State(copy(now.positions), copy(now.velocities));
      miss = 0;
      for (int i = 0; i < goals.length; i++) {
        Vec3 thrust = authorities[i] > 0 ? thrust(i, now, omega) : new Vec3();
        next.positions[i].addScaled(STEP, now.velocities[i]).addScaled(STEP * STEP / 2, thrust);
        next.velocities[i].addScaled(STEP, thrust);
        miss = Math.max(miss, next.positions[i].distance(goals[i]));
      }
      history.add(next);
    }
    return miss;
  }

  private Vec3 thrust(int i, State now, double omega) {
    for (int j = 0; j < goals.length; j++) {
      int late = Math.min(history.size() - 1, stepsPerHop * Math.abs(i - j));
      State heard = history.get(history.size() - 1 - late);
      Encounter pair = pairs[j];
      pair.known = j != i;
      pair.shared = authorities[j] > 0;
      pair.age = late * STEP;
      pair.positionLvlh.setDifference(now.positions[i], heard.positions[j]);
      pair.positionLvlh.addScaled(-pair.age, heard.velocities[j]);
      pair.velocityLvlh.setDifference(now.velocities[i], heard.velocities[j]);
      pair.goalLvlh.setDifference(goals[i], goals[j]);
      nearest = j == i ? nearest : Math.min(nearest, now.positions[i].distance(now.positions[j]));
    }
    Demand demand = new Demand();
    demand.translating = true;
    demand.accelerationLvlh.setDifference(goals[i], now.positions[i]).scale(omega * omega);
    demand.accelerationLvlh.addScaled(-1.9 * omega, now.velocities[i]);
    filters.get(i).apply(pairs, new Quat(), demand);
    return demand.accelerationLvlh.clamp(authorities[i]);
  }

  private static Vec3[] copy(Vec3[] vectors) {
    return Arrays.stream(vectors).map(Vec3::copy).toArray(Vec3[]::new);
  }
}
