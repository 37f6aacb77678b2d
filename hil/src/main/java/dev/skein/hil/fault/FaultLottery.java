package dev.skein.hil.fault;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Spelling;
import dev.skein.hil.equipment.Equipment;
import dev.skein.sensors.formation.Formation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Draws faults that a formation can have, written as a scenario's {@code faults} would be. */
@Internal
public record FaultLottery(Equipment equipment) {
  /**
   * One fault.
   *
   * @param written as an item of {@code faults}
   * @param size in the unit of the key that gives it, if the kind has one
   */
  public record Drawn(Node.Mapping written, Optional<Node> size) {}

  /** Those for which some craft has a device to strike. */
  public List<FaultKind> kinds() {
    return Arrays.stream(FaultKind.values()).filter(kind -> victims(kind).length > 0).toList();
  }

  /**
   * Draws a craft, and a unit, a link and a size if the kind takes them. {@code quantile} gives a
   * number between 0 and 1 for each key's name. Only a fault that clears gets {@code until}.
   */
  public Drawn draw(FaultKind kind, double from, double until, ToDoubleFunction<String> quantile) {
    Formation formation = equipment.formation();
    int craft = pick(victims(kind), quantile.applyAsDouble("spacecraft"));
    Node.Mapping fault =
        Node.Mapping.EMPTY
            .with(FaultReader.KIND.name(), Node.of(Spelling.of(kind)))
            .with(FaultReader.SPACECRAFT.name(), Node.of(formation.member(craft).name()));
    List<Key<?>> keys = FaultReader.keysOf(kind).all();
    if (keys.contains(FaultReader.UNIT)) {
      int unit =
          (int)
              (quantile.applyAsDouble("unit")
                  * FaultReader.units(kind, formation.member(craft).vehicle()));
      fault = fault.with(FaultReader.UNIT.name(), Node.of(Integer.toString(unit)));
    }
    // A slip is of one link's lock. The others strike one link or all of a craft's, equally often.
    if (keys.contains(FaultReader.PEER)
        && (kind == FaultKind.CYCLE_SLIP || quantile.applyAsDouble("one link") < 0.5)) {
      int peer = pick(formation.links().neighbours(craft), quantile.applyAsDouble("peer"));
      fault = fault.with(FaultReader.PEER.name(), Node.of(formation.member(peer).name()));
    }
    fault = fault.with(FaultReader.FROM.name(), Node.of(from));
    if (clears(kind)) {
      fault = fault.with(FaultReader.UNTIL.name(), Node.of(until));
    }
    Optional<Node> size = Optional.empty();
    for (Key<?> key : List.of(FaultReader.METRES, FaultReader.DRIFT, FaultReader.CYCLES)) {
      if (keys.contains(key)) {
        size = Optional.of(size(kind, quantile));
        fault = fault.with(key.name(), size.get());
      }
    }
    return new Drawn(fault, size);
  }

  /** A failed unit stays failed, and a jump that was taken back would be a second fault. */
  private static boolean clears(FaultKind kind) {
    return switch (kind) {
      case WHEEL_DEAD, THRUSTER_DEAD, THRUSTER_STUCK_OPEN, CYCLE_SLIP, CLOCK_JUMP, GYRO_BIAS_JUMP ->
          false;
      case RANGE_OUTLIER,
          AFF_OUTAGE,
          STAR_TRACKER_OUTAGE,
          GNSS_OUTAGE,
          TRACKER_OUTAGE,
          CROSSLINK_OUTAGE,
          ACTUATORS_OFF,
          REBOOT ->
          true;
    };
  }

  /** Of either sign, and log-uniform within a factor of ten of the usual size. */
  private static Node size(FaultKind kind, ToDoubleFunction<String> quantile) {
    int sign = quantile.applyAsDouble("sign") < 0.5 ? -1 : 1;
    double factor = StrictMath.pow(10, quantile.applyAsDouble("size"));
    if (kind == FaultKind.CYCLE_SLIP) {
      return Node.of(Long.toString(sign * Math.round(factor)));
    }
    double size = FaultReader.usualSize(kind) * factor * factor / 10;
    return Node.of(sign * Math.rint(size * 100) / 100);
  }

  private int[] victims(FaultKind kind) {
    return IntStream.range(0, equipment.formation().size())
        .filter(craft -> FaultReader.isCarried(kind, craft, equipment))
        .toArray();
  }

  private static int pick(int[] among, double quantile) {
    return among[(int) (quantile * among.length)];
  }
}
