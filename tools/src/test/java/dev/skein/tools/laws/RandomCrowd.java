package dev.skein.tools.laws;

import dev.skein.fsw.math.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * A seeded scenario in which 5 to 20 craft must pass through each other to reach their slots. Each
 * five seeds in a row take every law, and each 25 every law in every layout.
 */
final class RandomCrowd {
  private static final List<String> LAWS =
      List.of("consensus", "ring", "structure", "relay", "lqg");
  private static final int[] RATES_HZ = {2, 2, 2, 2, 2, 3, 4, 4, 5, 10};

  private enum Layout {
    /** A row reverses its order. */
    ROW,
    /** Each craft crosses a circle through its centre. */
    CIRCLE,
    /** Craft are shuffled among the points of a cubic lattice. */
    LATTICE,
    /** Two square walls change places. */
    WALLS,
    /** Craft are scattered in a ball, and each goes to the opposite point. */
    CLOUD
  }

  final double radius;
  final List<Vec3> slots = new ArrayList<>();

  private final List<Vec3> starts = new ArrayList<>();
  private final Random random;
  private final long seed;
  private final String law;
  private final Layout layout;
  private final int size;
  private final int rate;
  private final boolean aff;
  private final boolean freeFlyer;
  private final boolean inOrbit;
  private final boolean ideal;
  private final String links;
  private final double[] masses;
  private final double[] authorities;
  private final String yaml;

  RandomCrowd(long seed) {
    this.seed = seed;
    // The first draws from seeds in a row are alike, so one generator seeds another.
    random = new Random(new Random(seed).nextLong());
    law = LAWS.get(Math.floorMod(seed, LAWS.size()));
    layout = Layout.values()[Math.floorMod(seed / LAWS.size(), Layout.values().length)];
    aff = random.nextInt(5) == 0;
    // With the AFF, lqg takes at most 16 craft beside the free flyer.
    int largest = aff && law.equals("lqg") ? 17 : 20;
    // Large crowds and high rates are the dearest to fly, so they are drawn less often.
    size = 5 + (int) ((largest - 4) * Math.pow(random.nextDouble(), 3));
    rate = RATES_HZ[random.nextInt(RATES_HZ.length)];
    freeFlyer = aff || random.nextBoolean();
    inOrbit = random.nextInt(4) > 0;
    ideal = random.nextInt(3) == 0;
    radius = random.nextInt(5, 16);
    links = chooseLinks();
    masses = new double[size];
    authorities = new double[size];
    chooseVehicles();
    place(radius * random.nextDouble(1.4, 3));
    yaml = write();
  }

  String yaml() {
    return yaml;
  }

  @Override
  public String toString() {
    return "crowd %d (%s, %s, %d craft, %d Hz, %s, %s)"
        .formatted(seed, law, layout, size, rate, links, aff ? "aff" : "tracker");
  }

  /** A graph that the law accepts. Consensus takes hours to settle on a long chain or ring. */
  private String chooseLinks() {
    return switch (law) {
      case "consensus", "structure" -> pick("full", "wheel", "wheel");
      case "ring" -> pick("ring", "ring", "full");
      case "relay" -> pick("chain", "chain", "ring", "wheel");
      default -> aff ? "full" : pick("chain", "ring", "wheel", "full");
    };
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** All light, all heavy, or a mixture; and apart from that, weak, agile, or a mixture. */
  private void chooseVehicles() {
    int massMix = random.nextInt(3);
    int thrustMix = random.nextInt(3);
    for (int i = 0; i < size; i++) {
      boolean light = massMix == 2 ? random.nextBoolean() : massMix == 0;
      boolean weak = thrustMix == 2 ? random.nextBoolean() : thrustMix == 0;
      masses[i] = light ? random.nextDouble(8, 25) : random.nextDouble(100, 500);
      authorities[i] = weak ? random.nextDouble(0.004, 0.012) : random.nextDouble(0.03, 0.1);
    }
  }

  private void place(double spacing) {
    int moving = freeFlyer ? size - 1 : size;
    int side =
        (int) Math.ceil(layout == Layout.WALLS ? Math.sqrt(moving / 2.0) : Math.cbrt(moving));
    for (int i = 0; i < moving; i++) {
      Vec3 start =
          switch (layout) {
            case ROW -> new Vec3(0, i - (moving - 1) / 2.0, 0);
            case CIRCLE -> onCircle(2 * Math.PI * i / moving, 0.5 / Math.sin(Math.PI / moving));
            case LATTICE -> new Vec3(i % side, i / side % side, i / (side * side));
            case WALLS -> new Vec3(i / 2 % side, i % 2 == 0 ? 2 : -2, i / (2 * side));
            case CLOUD -> scattered(Math.cbrt(moving), spacing);
          };
      starts.add(start.scale(spacing));
      slots.add(start.copy().multiply(layout == Layout.WALLS ? new Vec3(1, -1, 1) : opposite()));
    }
    if (layout == Layout.LATTICE) {
      slots.replaceAll(Vec3::negate);
      Collections.shuffle(slots, random);
    }
    if (freeFlyer) {
      addFreeFlyer(spacing);
    }
  }

  private static Vec3 opposite() {
    return new Vec3(-1, -1, -1);
  }

  private static Vec3 onCircle(double angle, double reach) {
    return new Vec3(0, Math.cos(angle), Math.sin(angle)).scale(reach);
  }

  private Vec3 scattered(double reach, double spacing) {
    while (true) {
      Vec3 point = new Vec3(coordinate(reach), coordinate(reach), coordinate(reach));
      if (point.norm() <= reach && isClear(point.copy().scale(spacing), spacing)) {
        return point;
      }
    }
  }

  private double coordinate(double reach) {
    return random.nextDouble(-reach, reach);
  }

  /** It takes the first free place along track from the crowd's centre, so is often in the way. */
  private void addFreeFlyer(double spacing) {
    Vec3 origin = new Vec3();
    while (!isClear(origin, 0.99 * spacing)) {
      origin.y -= spacing / 2;
    }
    for (List<Vec3> places : List.of(starts, slots)) {
      places.forEach(place -> place.subtract(origin));
      places.add(0, new Vec3());
    }
  }

  private boolean isClear(Vec3 point, double room) {
    return starts.stream().allMatch(start -> start.distance(point) >= room)
        && slots.stream().allMatch(slot -> slot.distance(point) >= room);
  }

  /** Gains at which the longest move asks for half to twice the weakest craft's thrust. */
  private String gains() {
    double weakest = IntStream.range(0, size).mapToDouble(i -> authorities[i]).min().orElseThrow();
    double longest =
        IntStream.range(0, size)
            .mapToDouble(i -> starts.get(i).distance(slots.get(i)))
            .max()
            .orElse(0);
    double wanted = Math.sqrt(random.nextDouble(0.5, 2) * weakest / Math.max(longest, radius));
    double omega = Math.max(0.006, Math.min(0.03, wanted));
    double stiffness = omega * omega;
    double damping = 1.8 * omega;
    // The largest eigenvalue of the links' Laplacian is the number of craft.
    double linkDamping = 0.25 / size;
    return switch (law) {
      case "consensus" ->
          "position_gain: %s, velocity_gain: %s"
              .formatted(linkDamping * Math.min(0.6, 4 * Math.sqrt(weakest)), linkDamping);
      case "ring" ->
          "kg: %s, kf: %s, dg: %s, df: %s, steer_attitude: false"
              .formatted(stiffness, stiffness / 2, damping, damping / 4);
      case "structure" -> "kri: %s, kvi: %s, kqi: 0.01, kwi: 0.1".formatted(stiffness, damping);
      case "relay" -> "kp: %s, kd: %s".formatted(stiffness, damping);
      default -> {
        int period = random.nextInt(4, 13);
        yield "period_s: %d, process_noise_mps2: 1.0e-4, control_weights: %s"
            .formatted(period, 1 / (stiffness * stiffness * period * period));
      }
    };
  }

  private String write() {
    StringJoiner text = new StringJoiner("\n", "", "\n");
    text.add("format: 1\nseed: " + seed + "\nduration_s: 10000\noutput_period_s: 10");
    text.add("cycle_hz: " + rate);
    if (inOrbit) {
      text.add("orbit: {radius_m: 6928137, inclination_deg: 97.6}");
      text.add("environment: {gravity: " + pick("two-body", "j2") + "}");
    }
    text.add("navigation: " + (aff ? "aff" : tracker()));
    text.add("vehicle: {hardware: " + (ideal ? "ideal" : "flight") + "}");
    text.add("crosslink: {loss: 0.05}");
    text.add("links: " + (links.equals("wheel") ? wheel() : links));
    text.add(
        "control: {law: %s, start_s: %d, keep_out_m: %s, %s}"
            .formatted(law, aff ? 60 : 0, radius, gains()));
    text.add("spacecraft:");
    for (int i = 0; i < size; i++) {
      text.add(
          "- {name: s%d, free_flying: %s, position_m: %s, slot_m: %s, vehicle: %s}"
              .formatted(i, freeFlyer && i == 0, starts.get(i), slots.get(i), vehicle(i)));
    }
    return text.toString();
  }

  private String tracker() {
    return "{source: tracker, period_s: 1, position_sigma_m: " + pick("0", "0.01") + "}";
  }

  /** The first craft is linked to all, and the others form a chain. */
  private String wheel() {
    StringJoiner pairs = new StringJoiner(", ", "[[s0, s1], ", "]");
    for (int i = 2; i < size; i++) {
      pairs.add("[s0, s%d], [s%d, s%d]".formatted(i, i - 1, i));
    }
    return pairs.toString();
  }

  private String vehicle(int i) {
    double mass = masses[i];
    double force = mass * authorities[i];
    double torque = Math.max(mass / 2000, force / 50);
    String wheels =
        ", wheels: {max_momentum_nms: %s, friction_nm: %s}".formatted(15 * torque, torque / 200);
    return "{mass_kg: %s, inertia_kgm2: %s, max_force_n: %s, max_torque_nm: %s%s}"
        .formatted(mass, mass * Math.sqrt(mass) / 100, force, torque, ideal ? "" : wheels);
  }
}
