package dev.skein.tools.dispersion;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Shape;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import dev.skein.tools.yaml.SettingPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the value that a setting has when it is not dispersed. */
final class Nominal {
  private final Node.Mapping scenario;
  private final Shape shape;

  Nominal(Node.Mapping scenario, Keys keys) {
    this.scenario = scenario;
    shape = new Shape.Group(keys);
  }

  Numbers of(SettingPath path) {
    List<List<String>> candidates = candidates(path.steps());
    Optional<Node> value =
        candidates.stream()
            .flatMap(steps -> new SettingPath(steps, path.place()).find(scenario).stream())
            .findFirst()
            .or(() -> declaredDefault(shape, path.steps(), path.place()));
    try {
      return Numbers.of(Type.NUMBER).read(value.orElse(Node.Mapping.EMPTY));
    } catch (SettingsException notNumbers) {
      throw path.place()
          .error(
              "has no number in the scenario to spread about; check the path, or give mean (for"
                  + " normal), min and max (for uniform), or a list");
    }
  }

  /**
   * Where the value may be written, in order of precedence. A craft's vehicle falls back on the
   * shared one, and the truth on what the flight side believes.
   */
  private static List<List<String>> candidates(List<String> steps) {
    int vehicle = steps.get(0).equals("spacecraft") ? 2 : 0;
    if (steps.size() < vehicle + 2 || !steps.get(vehicle).equals("vehicle")) {
      return List.of(steps);
    }
    List<String> believed = new ArrayList<>(steps);
    if (steps.get(vehicle + 1).equals("truth")) {
      believed.remove(vehicle + 1);
    }
    return Stream.of(steps, believed)
        .flatMap(own -> Stream.of(own, own.subList(vehicle, own.size())))
        .toList();
  }

  private static Optional<Node> declaredDefault(Shape shape, List<String> steps, Place place) {
    if (steps.isEmpty()) {
      return Optional.empty();
    }
    List<String> rest = steps.subList(1, steps.size());
    if (shape instanceof Shape.ListOf list) {
      return declaredDefault(list.item(), rest, place);
    }
    if (!(shape instanceof Shape.Group group)) {
      return Optional.empty();
    }
    List<String> names = group.keys().names();
    if (!names.contains(steps.get(0))) {
      throw place.error(Spelling.unknown("key", steps.get(0), names));
    }
    Key<?> key = group.keys().all().get(names.indexOf(steps.get(0)));
    return rest.isEmpty() ? key.fallback() : declaredDefault(key.type().shape(), rest, place);
  }
}
