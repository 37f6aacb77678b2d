package dev.skein.tools.scenario;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.Application;
import dev.skein.fsw.application.FlightProgram;
import dev.skein.fsw.application.RunKeys;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Spelling;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.hil.device.DeviceType;
import dev.skein.hil.device.DeviceTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;

/** The applications at hand: the formation, and those that plugins offer. */
@Internal
public final class Applications {
  private final SortedMap<String, Application> byName = new TreeMap<>();

  private Applications(Iterable<Application> found) {
    for (Application application : found) {
      if (byName.putIfAbsent(application.name(), application) != null) {
        throw new SettingsException(
            "%s: the name %s is taken; give it another"
                .formatted(application.getClass().getName(), Spelling.quote(application.name())));
      }
    }
  }

  public static Applications of(Application... applications) {
    return new Applications(List.of(applications));
  }

  /** With every application, law, extension and device that a class loader offers as a service. */
  static Applications load(ClassLoader loader) {
    List<Application> all = new ArrayList<>();
    all.add(
        new FormationApplication(
            FlightSoftware.load(loader),
            new DeviceTypes(ServiceLoader.load(DeviceType.class, loader))));
    ServiceLoader.load(Application.class, loader).forEach(all::add);
    return new Applications(all);
  }

  public List<Application> all() {
    return List.copyOf(byName.values());
  }

  /** The one that a scenario or a flight configuration names. */
  public Application find(Node settings) {
    Section section = new Section(Keys.asMapping(settings));
    return named(section.get(RunKeys.APPLICATION), section.place(RunKeys.APPLICATION));
  }

  /** The one of this name, or an error at the place that gave it. */
  public Application named(String name, Place place) {
    Application found = byName.get(name);
    if (found == null) {
      throw place.error(
          "unknown application %s; give its jar with --plugin. Known: %s"
              .formatted(Spelling.quote(name), String.join(", ", byName.keySet())));
    }
    return found;
  }

  /** Loads a flight configuration, as a recording or a bench gives it. */
  public FlightProgram program(Node configuration) {
    return new FlightProgram(find(configuration), configuration);
  }
}
