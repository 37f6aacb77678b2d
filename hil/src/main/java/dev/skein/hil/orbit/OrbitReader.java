package dev.skein.hil.orbit;

import dev.skein.fsw.settings.Section;
import dev.skein.hil.almanac.Sources;
import dev.skein.hil.environment.Gravity;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a scenario's orbits, in any of their forms. */
public final class OrbitReader {
  private final Sources sources;

  /** Made at the first file, so that a scenario with none loads none of Orekit's frames. */
  private @Nullable OrbitFiles files;

  public OrbitReader(Sources sources) {
    this.sources = sources;
  }

  /** The first epoch of the orbit's object, if the orbit is a file. */
  public Optional<Instant> firstEpoch(Section orbit) {
    return OrbitKeys.formOf(orbit) == OrbitKeys.Form.FILE
        ? Optional.of(files().firstEpoch(orbit))
        : Optional.empty();
  }

  public OrbitState state(Section orbit, Instant epoch, Gravity gravity) {
    return switch (OrbitKeys.formOf(orbit)) {
      case CIRCULAR -> TypedOrbit.fromElements(orbit, OrbitKeys.RADIUS, gravity.mu());
      case KEPLERIAN -> TypedOrbit.fromElements(orbit, OrbitKeys.AXIS, gravity.mu());
      case CARTESIAN -> TypedOrbit.fromVectors(orbit, gravity.mu());
      case FILE -> files().state(orbit, epoch, gravity);
    };
  }

  private OrbitFiles files() {
    if (files == null) {
      files = new OrbitFiles(sources);
    }
    return files;
  }
}
