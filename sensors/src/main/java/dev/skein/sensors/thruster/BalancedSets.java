package dev.skein.sensors.thruster;

import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.allocation.ThrustAllocator;
import dev.skein.sensors.vehicle.Thruster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The sets of one or two units that, fired for equal times, give a pure force along a body axis, or
 * a pure torque about one. They are sought only in a layout whose units all lie along the axes.
 * There no force can cost less than the sum of its components, which is what the sets spend.
 */
final class BalancedSets {
  private static final double ROUNDING = 1e-12;

  private record Candidate(int units, Vec3 effect) {}

  /** By way: +x, -x, +y, -y, +z, -z. */
  private final int[][] sets = new int[ThrustAllocator.WAYS][];

  /** How many of a way's sets can fire at once. */
  private final int[] abreast = new int[ThrustAllocator.WAYS];

  /** The set that goes first. Taking turns leaves no unit's failure hidden. */
  private final int[] next = new int[ThrustAllocator.WAYS];

  /** The force or torque of one set, for each axis; 1 where there is none. */
  final Vec3 strength = new Vec3(1, 1, 1);

  private int excluded;

  private BalancedSets(List<Candidate> candidates) {
    for (int axis = 0; axis < 3; axis++) {
      double most = 0;
      for (Candidate candidate : candidates) {
        double along = Math.abs(candidate.effect.get(axis));
        most = isAlongAnAxis(candidate.effect, along) ? Math.max(most, along) : most;
      }
      strength.setAxis(axis, most > 0 ? most : 1);
    }
    for (int way = 0; way < sets.length; way++) {
      Vec3 wanted = ThrustAllocator.way(way, new Vec3()).multiply(strength);
      sets[way] =
          candidates.stream()
              .filter(candidate -> candidate.effect.distance(wanted) <= ROUNDING * wanted.norm())
              .mapToInt(Candidate::units)
              .toArray();
    }
    exclude(0);
  }

  static BalancedSets pushes(List<Thruster> units) {
    return new BalancedSets(candidates(units, Thruster::force, Thruster::torque));
  }

  static BalancedSets couples(List<Thruster> units) {
    return new BalancedSets(candidates(units, Thruster::torque, Thruster::force));
  }

  private static List<Candidate> candidates(
      List<Thruster> units, Function<Thruster, Vec3> wanted, Function<Thruster, Vec3> unwanted) {
    List<Candidate> found = new ArrayList<>();
    if (!units.stream().map(Thruster::direction).allMatch(d -> isAlongAnAxis(d, d.maxAbs()))) {
      return found;
    }
    List<Vec3> effects = units.stream().map(wanted).toList();
    List<Vec3> sides = units.stream().map(unwanted).toList();
    for (int first = 0; first < units.size(); first++) {
      if (sides.get(first).maxAbs() == 0) {
        found.add(new Candidate(1 << first, effects.get(first)));
        continue;
      }
      Vec3 cancelling = sides.get(first).copy().negate();
      for (int second = first + 1; second < units.size(); second++) {
        if (sides.get(second).distance(cancelling) <= ROUNDING * cancelling.norm()) {
          Vec3 effect = effects.get(first).copy().add(effects.get(second));
          found.add(new Candidate(1 << first | 1 << second, effect));
        }
      }
    }
    return found;
  }

  private static boolean isAlongAnAxis(Vec3 vector, double component) {
    return Math.abs(vector.x) + Math.abs(vector.y) + Math.abs(vector.z)
        <= component * (1 + ROUNDING);
  }

  /** Does without the sets that have any of these units. */
  void exclude(int units) {
    excluded = units;
    Arrays.fill(abreast, 0);
    for (int way = 0; way < sets.length; way++) {
      int busy = units;
      for (int set : sets[way]) {
        if ((set & busy) == 0) {
          busy |= set;
          abreast[way]++;
        }
      }
    }
  }

  /**
   * Whether the sets can give what is owed on an axis, and keep up with the part of it that is new
   * in each cycle. All are in seconds of one set's firing.
   */
  boolean cover(int axis, double owed, double perCycle, double period) {
    int count = abreast[way(axis, owed)];
    return owed == 0 || (count > 0 && Math.abs(perCycle) <= count * period * (1 + ROUNDING));
  }

  /** Books so many signed seconds on an axis, and returns those that are left over. */
  double book(int axis, double owed, PulseSchedule schedule) {
    int way = way(axis, owed);
    double left = schedule.book(sets[way], next[way], excluded, Math.abs(owed));
    if (left < Math.abs(owed)) {
      next[way] = (next[way] + 1) % sets[way].length;
    }
    return Math.copySign(left, owed);
  }

  private static int way(int axis, double sign) {
    return 2 * axis + (sign > 0 ? 0 : 1);
  }
}
