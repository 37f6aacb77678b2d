package dev.skein.gnc.mode;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.command.Argument;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.Outcome;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.Retained;
import dev.skein.fsw.settings.Spelling;
import dev.skein.sensors.driver.Isolation;
import dev.skein.sensors.vehicle.Device;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;

/** Takes device units out of use, and puts them back, by command. */
public final class DeviceIsolation extends Component {
  /** The crosslink has no switch: the formation cannot fly without it. */
  private static final Device[] DEVICES =
      Arrays.stream(Device.values()).filter(d -> d != Device.CROSSLINK).toArray(Device[]::new);

  private static final Argument DEVICE = Argument.choice("device", DEVICES);

  private final Argument unit;
  private final ToIntFunction<Device> units;

  private final Isolation isolated = new Isolation();
  public final Output<Isolation> isolation = output("isolation", () -> isolated);

  private final Map<Device, Retained> masks = new EnumMap<>(Device.class);

  /** For the default vehicle. */
  public DeviceIsolation() {
    this(Device::units);
  }

  /** Takes how many units each device has. */
  @Internal
  public DeviceIsolation(ToIntFunction<Device> units) {
    this.units = units;
    unit = Argument.integer("unit", 0, Arrays.stream(DEVICES).mapToInt(units).max().orElse(1) - 1);
    for (Device device : DEVICES) {
      masks.put(device, retainedNumber(Spelling.of(device), 0));
    }
    onRestart(() -> masks.forEach((device, mask) -> isolated.setUnits(device, (int) mask.get())));
    command("isolate", "Stops using a unit. A sensor is unit 0.", c -> set(c, true), DEVICE, unit);
    command("restore", "Uses an isolated unit again.", c -> set(c, false), DEVICE, unit);
  }

  @Override
  protected void step(Cycle cycle) {
    isolation.write();
  }

  private Outcome set(CommandPacket command, boolean outOfUse) {
    Device device = command.choice(DEVICE, DEVICES);
    if (command.integer(unit) >= units.applyAsInt(device)) {
      return Outcome.rejected(
          Spelling.of(device) + " has units 0 to " + (units.applyAsInt(device) - 1));
    }
    isolated.set(device, command.integer(unit), outOfUse);
    Objects.requireNonNull(masks.get(device)).set(isolated.units(device));
    return Outcome.ACCEPTED;
  }
}
