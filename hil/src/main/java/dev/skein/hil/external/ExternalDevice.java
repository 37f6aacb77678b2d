package dev.skein.hil.external;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import dev.skein.hil.equipment.Equipment;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.vehicle.Device;
import java.util.EnumSet;
import java.util.OptionalInt;

/**
 * A device that is real, from a scenario's {@code external}.
 *
 * @param unit the one wheel or thruster that is real, if not all are
 * @param patience how long it may stay silent, in seconds
 */
public record ExternalDevice(
    int craft, Device device, OptionalInt unit, double patience, Place place) {
  private static final Key<Node> SPACECRAFT =
      Key.of("spacecraft", Formation.CRAFT, "The craft that carries it.").required();
  private static final Key<Device> DEVICE =
      Key.of(
              "device",
              Type.choice(
                  EnumSet.complementOf(EnumSet.of(Device.CROSSLINK)).toArray(Device[]::new)),
              "Which device is real.")
          .required();
  private static final Key<Integer> UNIT =
      Key.of("unit", Type.integer(0, Integer.MAX_VALUE), "One wheel or thruster; all by default.");
  private static final Key<Double> PATIENCE =
      Key.of("timeout_s", Type.positive(3600), "How long it may stay silent.").byDefault(10);

  static final Keys KEYS = Keys.of(SPACECRAFT, DEVICE, UNIT, PATIENCE);

  /** For one device alone, over MQTT. */
  public static final Key<Section> KEY =
      Key.of(
          "external",
          Type.section(KEYS),
          "A real device that answers over MQTT, in place of its model.");

  public static ExternalDevice read(Section section, Equipment equipment) {
    int craft = equipment.formation().find(section.get(SPACECRAFT));
    Device device = section.get(DEVICE);
    if (!equipment.has(craft, device)) {
      throw section.error(
          DEVICE, "this craft uses no " + Spelling.of(device) + "; name one that it does");
    }
    OptionalInt unit = section.has(UNIT) ? OptionalInt.of(section.get(UNIT)) : OptionalInt.empty();
    int units = equipment.formation().member(craft).vehicle().units(device);
    if (unit.orElse(0) >= units) {
      throw section.error(UNIT, "there is no such unit; give 0 to " + (units - 1));
    }
    return new ExternalDevice(craft, device, unit, section.get(PATIENCE), section.place());
  }

  public boolean includes(int someUnit) {
    return unit.orElse(someUnit) == someUnit;
  }
}
