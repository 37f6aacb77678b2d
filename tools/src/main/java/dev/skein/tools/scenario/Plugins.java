package dev.skein.tools.scenario;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.Application;
import dev.skein.fsw.settings.Place;
import dev.skein.gnc.computer.Extension;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.gnc.control.Law;
import dev.skein.hil.device.DeviceType;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.function.Function;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Loads applications, laws, components and devices from users' jars. Their code runs with all of
 * Skein's rights.
 */
public final class Plugins {
  private static final List<String> SERVICES =
      Stream.of(Application.class, Law.class, Extension.class, DeviceType.class)
          .map(type -> "META-INF/services/" + type.getName())
          .toList();

  /** The name of their class loader, which each frame of a stack trace carries. */
  private static final String LOADER = "plugin";

  private static final int DEEPEST_CAUSE = 16;

  private Plugins() {}

  /** The innermost line of a plugin's that a failure came through, if there is one. */
  @Internal
  public static Optional<String> culprit(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(DEEPEST_CAUSE)
        .flatMap(
            cause ->
                Stream.of(cause.getStackTrace())
                    .filter(frame -> LOADER.equals(frame.getClassLoaderName()))
                    .limit(1))
        .reduce((outer, inner) -> inner)
        .map(frame -> frame.toString().replace(LOADER + "//", ""));
  }

  /** The built-in flight software, with what these jars add. */
  public static FlightSoftware load(List<Path> jars) {
    return load(jars, FlightSoftware::load);
  }

  /** The formation with what these jars add to it, and their own applications. */
  @Internal
  public static Applications applications(List<Path> jars) {
    return load(jars, Applications::load);
  }

  private static <T> T load(List<Path> jars, Function<ClassLoader, T> find) {
    if (jars.isEmpty()) {
      return find.apply(Plugins.class.getClassLoader());
    }
    Place place =
        new Place(jars.stream().map(Path::toString).collect(Collectors.joining(", ")), 0, "");
    URL[] urls = jars.stream().map(Plugins::locate).toArray(URL[]::new);
    // The loader stays open: classes are loaded from it for as long as the process flies.
    URLClassLoader loader = new URLClassLoader(LOADER, urls, Plugins.class.getClassLoader());
    if (SERVICES.stream().allMatch(service -> loader.findResource(service) == null)) {
      throw place.error(
          "offers no application, law, component or device; list its class in "
              + String.join(" or ", SERVICES));
    }
    try {
      return find.apply(loader);
    } catch (ServiceConfigurationError | LinkageError e) {
      Throwable cause = e instanceof ServiceConfigurationError ? e.getCause() : e;
      boolean thrown = cause instanceof Exception || cause instanceof ExceptionInInitializerError;
      if (thrown && culprit(e).isPresent()) {
        throw e;
      }
      throw place.error(
          "cannot be loaded: " + e.getMessage() + "; build it against this Skein, for Java 17");
    }
  }

  private static URL locate(Path jar) {
    Place place = new Place(jar.toString(), 0, "");
    if (!Files.isRegularFile(jar)) {
      throw place.error("no such file; check the path after --plugin");
    }
    try {
      new JarFile(jar.toFile()).close();
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw place.error("is not a jar: " + e.getMessage());
    }
  }
}
