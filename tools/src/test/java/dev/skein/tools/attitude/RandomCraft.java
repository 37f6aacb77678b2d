package dev.skein.tools.attitude;

import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.allocation.ThrustAllocator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** 100 kg, with 12 to 32 thrusters of 0.5 to 3 N anywhere in the body, and 3 to 6 wheels. */
final class RandomCraft {
  private static final double MASS = 100;

  /** In N m. docs/vehicles.md gives it for these wheels and this gyro. */
  private static final double LEAST_SEEN_TORQUE = 0.02;

  /** In m, and from the same page. With less, a sound unit could give no torque at all. */
  private static final double LEAST_SEEN_LEVER = 0.05;

  private static final String UNIT = "{position_m: %s, direction: %s, force_n: %s}";

  private final List<Vec3> forces = new ArrayList<>();
  private final List<Vec3> torques = new ArrayList<>();
  private final List<String> keys = new ArrayList<>();
  private final Random random;
  private final ThrustAllocator allocator;

  /** If it is {@code misbuilt}, the truth is a little off in every key, beyond the data sheet. */
  RandomCraft(int seed, boolean misbuilt) {
    random = new Random(new Random(seed).nextLong());
    Vec3 centre = inBody().scale(0.2);
    List<String> units = new ArrayList<>();
    List<String> trueUnits = new ArrayList<>();
    for (int left = random.nextInt(12, 33); left > 0; left--) {
      Vec3 place = inBody();
      Vec3 direction = inBody().normalize();
      double force = random.nextDouble(0.5, 3);
      forces.add(direction.copy().scale(force));
      torques.add(new Vec3().setCross(place.copy().subtract(centre), direction).scale(force));
      units.add(UNIT.formatted(near(place, 0), near(direction, 0), force));
      trueUnits.add(
          UNIT.formatted(
              near(place, 0.002), near(direction, 0.003), force * random.nextDouble(0.96, 0.98)));
    }
    List<Vec3> axes =
        IntStream.range(0, random.nextInt(3, 7)).mapToObj(i -> inBody().setAxis(i % 3, 1)).toList();
    keys.add("seed=" + seed);
    keys.add("vehicle.centre_of_mass_m=" + near(centre, 0));
    keys.add("vehicle.thrusters.units=" + units);
    keys.add("vehicle.wheels.axes=" + axes.stream().map(axis -> near(axis, 0)).toList());
    if (misbuilt) {
      keys.add(
          "vehicle.truth={mass_kg: 103, inertia_kgm2: [16, 17, 18.5], size_m: [1.01, 1, 0.99],"
              + " propellant_kg: 80, centre_of_mass_m: %s, thrusters: {units: %s},"
                  .formatted(near(centre, 0.003), trueUnits)
              + " wheels: {axes: %s}}"
                  .formatted(axes.stream().map(axis -> near(axis, 0.005)).toList()));
    }
    allocator = new ThrustAllocator(forces, torques);
  }

  Rig rig(String... more) {
    return new Rig(Stream.concat(keys.stream(), Stream.of(more)).toArray(String[]::new));
  }

  /** Of the units that the gyro can see, the one with the least torque, or any. */
  int visibleUnit(boolean weakest, boolean dead) {
    double lever = dead ? LEAST_SEEN_LEVER : 0;
    List<Integer> visible =
        IntStream.range(0, torques.size())
            .boxed()
            .filter(unit -> torques.get(unit).norm() > LEAST_SEEN_TORQUE)
            .filter(unit -> torques.get(unit).norm() > lever * forces.get(unit).norm())
            .sorted(Comparator.comparingDouble(unit -> torques.get(unit).norm()))
            .toList();
    return visible.get(weakest ? 0 : random.nextInt(visible.size()));
  }

  /** An acceleration in any direction, from far below the least pulse to beyond all authority. */
  Vec3 anyPush() {
    return inBody().scale(StrictMath.pow(10, random.nextDouble(-3.5, -0.5)));
  }

  /** Of some hard pushes, the one that fires a unit least, but for a twentieth of the time. */
  Vec3 pushThatHides(int unit) {
    double[] second = forces.stream().mapToDouble(force -> 1).toArray();
    Vec3 best = new Vec3();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 200; i++) {
      Vec3 force = inBody().normalize();
      force.scale(random.nextDouble(0.5, 1) * allocator.mostForce(force, 0, 0));
      allocator.solve(force, new Vec3(), second, 0);
      if (allocator.onTime(unit) > 0.05 && allocator.onTime(unit) < least) {
        least = allocator.onTime(unit);
        best = force;
      }
    }
    return best.scale(1 / MASS);
  }

  private Vec3 inBody() {
    return new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble())
        .subtract(new Vec3(0.5, 0.5, 0.5));
  }

  /** As YAML, and moved by up to so much along each axis. */
  private String near(Vec3 vector, double most) {
    Vec3 moved = inBody().scale(2 * most).add(vector);
    return List.of(moved.x, moved.y, moved.z).toString();
  }
}
