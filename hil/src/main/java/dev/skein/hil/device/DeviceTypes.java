package dev.skein.hil.device;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The devices that plugins offer, in the order of their names. */
@Internal
public final class DeviceTypes {
  public static final DeviceTypes NONE = new DeviceTypes(List.of());

  private final SortedMap<String, DeviceType> byName = new TreeMap<>();

  public DeviceTypes(Iterable<DeviceType> found) {
    for (DeviceType type : found) {
      if (byName.putIfAbsent(type.name(), type) != null) {
        throw new SettingsException(
            "%s: the name %s is taken; give it another"
                .formatted(type.getClass().getName(), Spelling.quote(type.name())));
      }
    }
  }

  /** The keys of a scenario's {@code devices}: one for each type. */
  public Keys keys() {
    return new Keys(byName.values().stream().<Key<?>>map(DeviceTypes::keyOf).toList());
  }

  /** Of a scenario's {@code devices}. */
  public Type<List<PluginDevice>> type() {
    return new Type<>(Type.section(keys()).shape(), node -> read(Keys.asMapping(node)));
  }

  private List<PluginDevice> read(Node.Mapping devices) {
    devices
        .entries()
        .forEach(
            (name, node) -> {
              if (byName.isEmpty()) {
                throw node.place()
                    .error(
                        "unknown device " + Spelling.quote(name) + "; give its jar with --plugin");
              }
            });
    Section named = keys().read(devices);
    return byName.values().stream()
        .flatMap(type -> named.find(keyOf(type)).map(own -> new PluginDevice(type, own)).stream())
        .toList();
  }

  private static Key<Section> keyOf(DeviceType type) {
    return Key.of(type.name(), Type.section(type.keys()), "A plugin's device.");
  }
}
