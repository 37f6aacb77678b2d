package dev.skein.fsw.host;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.dictionary.Dictionary;
import dev.skein.fsw.parameter.ParameterSpec;
import dev.skein.fsw.parameter.SavedParameters;
import dev.skein.fsw.settings.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds what in a parameter file will not be flown. */
@Internal
public final class ParameterCheck {
  /** Of a computer's file in a folder of them. */
  public static final String ENDING = ".parameters";

  private ParameterCheck() {}

  /** A sentence for each file that looks meant for a computer, and is named for none. */
  public static List<String> strayFiles(Path folder, List<String> computers) throws IOException {
    List<String> expected = computers.stream().map(name -> name + ENDING).toList();
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> name.toLowerCase(Locale.ROOT).contains(".param"))
          .filter(name -> !expected.contains(name.replaceFirst("(\\.(good|damaged|new))+$", "")))
          .filter(name -> !name.matches(".*\\.memory(\\.new)?"))
          .sorted()
          .map(
              name ->
                  folder.resolve(name)
                      + ": is not used: "
                      + Spelling.unknown("file", name, expected))
          .toList();
    }
  }

  /** A sentence for the file if it is damaged, and one for each value that is not used. */
  public static List<String> warnings(Path file, SavedParameters saved, Dictionary dictionary) {
    Map<String, ParameterSpec> known = new TreeMap<>();
    for (Dictionary.Entry component : dictionary.components()) {
      component.parameters().forEach(spec -> known.put(component.name() + "." + spec.name(), spec));
    }
    List<String> warnings = new ArrayList<>();
    if (!saved.damage().isEmpty()) {
      // The text begins with the file's bare name, since it is also an event on board.
      warnings.add(
          file.getParent() == null ? saved.damage() : file.getParent() + "/" + saved.damage());
    }
    saved
        .values()
        .forEach(
            (name, value) -> {
              ParameterSpec spec = known.get(name);
              if (spec == null) {
                String why = Spelling.unknown("parameter", name, List.copyOf(known.keySet()));
                warnings.add(file + ": a line is not used: " + why);
              } else if (!spec.allows(value)) {
                warnings.add(
                    "%s: a line is not used: %s must be from %s to %s"
                        .formatted(file, name, spec.min(), spec.max()));
              }
            });
    return warnings;
  }
}
