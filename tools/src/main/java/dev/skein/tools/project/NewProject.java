package dev.skein.tools.project;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Spelling;
import dev.skein.tools.results.RunFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes the template. Nothing in it depends on its folder's name or place. */
@Internal
public final class NewProject {
  public static final String SCENARIO = "scenario.yaml";
  public static final String PLUGIN = "target/detumbler.jar";

  private static final String LIBRARY = "lib/skein.jar";
  private static final String MAIN = "src/main/java/com/example/detumbler/";
  private static final String TEST = "src/test/java/com/example/detumbler/";
  private static final List<String> FILES =
      List.of(
          ".gitignore",
          "README.md",
          "pom.xml",
          SCENARIO,
          MAIN + "BDot.java",
          MAIN + "CubeSat.java",
          MAIN + "Detumbler.java",
          MAIN + "EarthField.java",
          MAIN + "Magnetometer.java",
          MAIN + "Main.java",
          MAIN + "Packets.java",
          MAIN + "RigidBody.java",
          MAIN + "package-info.java",
          "src/main/resources/META-INF/services/dev.skein.fsw.application.Application",
          TEST + "ComponentsTest.java",
          TEST + "PhysicsTest.java");

  private NewProject() {}

  /** With a copy of {@code skeinJar} to build against. It replaces no file. */
  public static void write(Path folder, Path skeinJar) throws IOException {
    requireVacant(folder);
    RunFolder.make(folder);
    for (String file : FILES) {
      // Maven would leave a resource called .gitignore out of the jar.
      String resource = "template/" + file.replaceFirst("^\\.", "");
      try (InputStream in = NewProject.class.getResourceAsStream(resource)) {
        copy(in, folder.resolve(file));
      }
    }
    // As a stream, so that a read-only installation does not give a read-only copy.
    try (InputStream in = Files.newInputStream(skeinJar)) {
      copy(in, folder.resolve(LIBRARY));
    }
  }

  /** Hidden files, such as a new git repository's, may be there already. */
  private static void requireVacant(Path folder) throws IOException {
    if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    if (!Files.isDirectory(folder)) {
      throw refusal(folder, "is not a folder");
    }
    try (Stream<Path> entries = Files.list(folder)) {
      Optional<String> taken =
          entries
              .map(entry -> String.valueOf(entry.getFileName()))
              .filter(name -> !name.startsWith(".") || FILES.contains(name))
              .sorted()
              .findFirst();
      if (taken.isPresent()) {
        throw refusal(folder, "already holds " + Spelling.quote(taken.get()));
      }
    }
  }

  private static SettingsException refusal(Path folder, String problem) {
    return new Place(folder.toString(), 0, "").error(problem + "; name a new or empty folder");
  }

  private static void copy(InputStream in, Path file) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    Files.copy(in, file);
  }
}
