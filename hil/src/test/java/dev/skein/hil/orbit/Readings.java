package dev.skein.hil.orbit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.hil.bench.Rig;
import dev.skein.hil.bench.Scenarios;
import dev.skein.hil.setup.BenchConfiguration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Reads an orbit file as a scenario would. */
final class Readings {
  private static final Path ANYWHERE = Path.of("");

  record Reading(Instant epoch, Vector3D position, Vector3D velocity, List<String> warnings) {
    void assertWarned(String message) {
      assertTrue(warnings.stream().anyMatch(said -> said.contains(message)), warnings::toString);
    }
  }

  private Readings() {}

  /** {@code object} and {@code epoch} may be empty. */
  static Reading read(Path file, String object, String epoch) {
    String scenario =
        "orbit: {file: '"
            + file
            + (object.isEmpty() ? "'}" : "', object: '" + object + "'}")
            + (epoch.isEmpty() ? "" : ", epoch: '" + epoch + "'");
    List<String> warnings = new ArrayList<>();
    BenchConfiguration read = Scenarios.read(scenario, ANYWHERE, warnings);
    assertEquals(List.of(file), read.files());
    OrbitState state = read.origin().orElseThrow();
    return new Reading(
        read.epoch(), Rig.vector(state.positionEci()), Rig.vector(state.velocityEci()), warnings);
  }

  static Path sample(String name) {
    return Scenarios.samples().resolve("orbits").resolve(name);
  }

  /** A copy of a sample, in a folder, with each match of a pattern replaced. */
  static Path edited(Path folder, String sample, String pattern, String replacement)
      throws IOException {
    String clean = Files.readString(sample(sample));
    String changed = clean.replaceAll(pattern, replacement);
    assertNotEquals(clean, changed);
    return Files.writeString(folder.resolve(sample), changed);
  }

  static Reading read(Path file) {
    return read(file, "", "");
  }
}
