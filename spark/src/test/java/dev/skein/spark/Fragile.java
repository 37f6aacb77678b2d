package dev.skein.spark;

import dev.skein.fsw.component.Topology;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.gnc.computer.Extension;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.Groups;
import dev.skein.gnc.signal.Signals;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

/** A plugin that crashes a run when it is told to, and can hold one for ever. */
public final class Fragile implements Extension {
  /** Names a file. A run that finds that file deletes it, and never ends. */
  static final String TRAP = "FRAGILE_TRAP";

  private static final Key<Boolean> BREAKS =
      Key.of("breaks", Type.FLAG, "Whether to crash.").byDefault(false);

  @Override
  public String name() {
    return "fragile";
  }

  @Override
  public Keys keys() {
    return Keys.of(BREAKS);
  }

  @Override
  public void install(
      Craft craft, Section settings, Groups groups, Topology.Builder topology, Signals signals) {
    String trap = System.getenv(TRAP);
    if (trap != null && Path.of(trap).toFile().delete()) {
      new CompletableFuture<Void>().join();
    }
    if (settings.get(BREAKS)) {
      throw new IllegalStateException("it broke");
    }
  }

  static void writeJar(Path file) throws IOException {
    String type = Fragile.class.getName();
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file));
        InputStream code = Fragile.class.getResourceAsStream("Fragile.class")) {
      jar.putNextEntry(new JarEntry("META-INF/services/" + Extension.class.getName()));
      jar.write(type.getBytes(StandardCharsets.UTF_8));
      jar.putNextEntry(new JarEntry(type.replace('.', '/') + ".class"));
      code.transferTo(jar);
    }
  }
}
