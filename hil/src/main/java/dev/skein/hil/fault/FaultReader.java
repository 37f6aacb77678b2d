package dev.skein.hil.fault;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import dev.skein.hil.equipment.Equipment;
import dev.skein.sensors.aff.AffSample;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.vehicle.Device;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.util.List;
import java.util.function.Consumer;

/** Reads a scenario's {@code faults}. Each kind takes only the keys that mean something to it. */
public final class FaultReader {
  private static final int MOST_FAULTS = 1000;
  private static final double DEGREE_PER_HOUR = Math.PI / 180 / 3600;
  private static final Type<Double> TIME = Type.number(0, 1e9);

  static final Key<FaultKind> KIND =
      Key.of("kind", Type.choice(FaultKind.values()), "What goes wrong.").required();
  static final Key<Node> SPACECRAFT =
      Key.of("spacecraft", Formation.CRAFT, "The craft that it strikes.").required();
  static final Key<Double> FROM = Key.of("from_s", TIME, "When it begins.").byDefault(0);
  static final Key<Double> UNTIL = Key.of("until_s", TIME, "When it ends. Without this, it lasts.");
  static final Key<Integer> UNIT =
      Key.of(
          "unit",
          Type.integer(0, Integer.MAX_VALUE),
          "Which thruster, wheel, gyro axis, receiver or phase, from 0.");
  static final Key<Node> PEER =
      Key.of("peer", Formation.CRAFT, "Strikes only the link with this craft.");
  static final Key<Double> METRES =
      Key.of("size_m", Type.number(-1e6, 1e6), "Of a range-outlier (30) or a clock-jump (3).");
  static final Key<Double> DRIFT =
      Key.of("size_deg_per_h", Type.number(-1e6, 1e6), "Of a gyro-bias-jump.")
          .byDefault(usualSize(FaultKind.GYRO_BIAS_JUMP));
  static final Key<Integer> CYCLES =
      Key.of("cycles", Type.integer(-1_000_000, 1_000_000), "Of a cycle-slip.")
          .byDefault(usualSize(FaultKind.CYCLE_SLIP));
  private static final Keys COMMON = Keys.of(KIND, SPACECRAFT, FROM, UNTIL);
  private static final Keys SPECIAL = Keys.of(UNIT, PEER, METRES, DRIFT, CYCLES);

  public static final Key<List<Section>> KEY =
      Key.of(
          "faults",
          Type.section(COMMON.and(SPECIAL)).list(0, MOST_FAULTS),
          "What the bench breaks, and when.");

  private final Formation formation;
  private final long lastCycle;
  private final Consumer<String> warnings;

  public FaultReader(Formation formation, long lastCycle, Consumer<String> warnings) {
    this.formation = formation;
    this.lastCycle = lastCycle;
    this.warnings = warnings;
  }

  /** As {@link #read(Section)}, with a warning if the fault has no device to strike. */
  public Fault read(Section section, Equipment equipment) {
    Fault fault = read(section);
    if (!isCarried(fault.kind(), fault.craft(), equipment)) {
      warnings.accept(section.place(KIND).say("does nothing: this craft uses no such device"));
    }
    return fault;
  }

  public Fault read(Section section) {
    FaultKind kind = section.get(KIND);
    refuseOtherKeys(section, kind);
    int craft = formation.find(section.get(SPACECRAFT));
    long from = formation.rate().firstCycleFrom(section.get(FROM));
    if (from > lastCycle) {
      warnings.accept(section.place(FROM).say("is after the run's end, so this never happens"));
    }

    return new Fault(
        kind,
        craft,
        from,
        until(section, from),
        unit(section, kind, units(kind, formation.member(craft).vehicle())),
        peer(section, kind, craft),
        size(section, kind));
  }

  static Keys keysOf(FaultKind kind) {
    return switch (kind) {
      case CYCLE_SLIP -> Keys.of(UNIT, PEER, CYCLES);
      case RANGE_OUTLIER -> Keys.of(UNIT, PEER, METRES);
      case CLOCK_JUMP -> Keys.of(METRES);
      case GYRO_BIAS_JUMP -> Keys.of(UNIT, DRIFT);
      case AFF_OUTAGE, CROSSLINK_OUTAGE -> Keys.of(PEER);
      case WHEEL_DEAD, THRUSTER_DEAD, THRUSTER_STUCK_OPEN -> Keys.of(UNIT);
      case STAR_TRACKER_OUTAGE, GNSS_OUTAGE, TRACKER_OUTAGE, ACTUATORS_OFF, REBOOT -> Keys.of();
    };
  }

  private static void refuseOtherKeys(Section section, FaultKind kind) {
    List<String> allowed = COMMON.and(keysOf(kind)).names();
    for (Key<?> key : SPECIAL.all()) {
      if (section.has(key) && !allowed.contains(key.name())) {
        throw section.error(
            key,
            "means nothing to "
                + Spelling.of(kind)
                + ", which takes "
                + String.join(", ", allowed));
      }
    }
  }

  static boolean isCarried(FaultKind kind, int craft, Equipment equipment) {
    boolean linked = equipment.formation().links().degree(craft) > 0;
    return switch (kind) {
      case CYCLE_SLIP, RANGE_OUTLIER, CLOCK_JUMP, AFF_OUTAGE ->
          linked && equipment.has(craft, Device.AFF);
      case CROSSLINK_OUTAGE -> linked;
      case TRACKER_OUTAGE -> equipment.has(craft, Device.TRACKER);
      case GNSS_OUTAGE -> equipment.has(craft, Device.GNSS);
      default -> true;
    };
  }

  /** However short a fault is, it is in force for a cycle. */
  private long until(Section section, long from) {
    if (!section.has(UNTIL)) {
      return Long.MAX_VALUE;
    }
    if (section.get(UNTIL) <= section.get(FROM)) {
      throw section.error(UNTIL, "must be after from_s; it is a time, not a duration");
    }
    return Math.max(from + 1, formation.rate().firstCycleFrom(section.get(UNTIL)));
  }

  /** How many units a kind can strike; 0 if it strikes a whole device. */
  static int units(FaultKind kind, VehicleSpec vehicle) {
    return switch (kind) {
      case WHEEL_DEAD -> vehicle.wheels().count();
      case THRUSTER_DEAD, THRUSTER_STUCK_OPEN -> vehicle.thrusters().count();
      case CYCLE_SLIP -> AffSample.PHASES;
      case RANGE_OUTLIER -> AffSample.RECEIVERS;
      case GYRO_BIAS_JUMP -> 3;
      default -> 0;
    };
  }

  private static int unit(Section section, FaultKind kind, int units) {
    if (units == 0) {
      return Fault.ANY;
    }
    int unit =
        switch (kind) {
          case WHEEL_DEAD, THRUSTER_DEAD, THRUSTER_STUCK_OPEN -> section.get(UNIT);
          default -> section.find(UNIT).orElse(0);
        };
    if (unit >= units) {
      throw section.error(UNIT, "there is no unit " + unit + "; give 0 to " + (units - 1));
    }
    return unit;
  }

  private int peer(Section section, FaultKind kind, int craft) {
    if (!section.has(PEER)) {
      boolean onOneLink = kind == FaultKind.CYCLE_SLIP && formation.links().degree(craft) > 0;
      return onOneLink ? formation.links().neighbours(craft)[0] : Fault.ANY;
    }
    int peer = formation.find(section.get(PEER));
    if (!formation.links().linked(craft, peer)) {
      throw section.error(
          PEER, "has no link with " + formation.member(craft).name() + "; name a neighbour");
    }
    return peer;
  }

  /** In the unit of the kind's own key. */
  static double usualSize(FaultKind kind) {
    return switch (kind) {
      case CYCLE_SLIP -> 1;
      case RANGE_OUTLIER -> 30;
      case CLOCK_JUMP -> 3;
      case GYRO_BIAS_JUMP -> 10;
      default -> 0;
    };
  }

  private static double size(Section section, FaultKind kind) {
    return switch (kind) {
      case CYCLE_SLIP -> section.get(CYCLES).doubleValue();
      case RANGE_OUTLIER, CLOCK_JUMP -> section.find(METRES).orElse(usualSize(kind));
      case GYRO_BIAS_JUMP -> section.get(DRIFT) * DEGREE_PER_HOUR;
      default -> 0;
    };
  }
}
