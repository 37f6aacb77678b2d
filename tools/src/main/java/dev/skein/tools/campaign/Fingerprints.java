package dev.skein.tools.campaign;

import dev.skein.tools.dispersion.KeyedRandom;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** Hashes that tell whether runs flown earlier belong with those about to be. */
final class Fingerprints {
  private Fingerprints() {}

  /** Of the scenario, its seed, and the contents of its files and plugins. */
  static String of(Campaign campaign) throws IOException {
    return of(campaign.scenario(), campaign.files(), campaign.plugins());
  }

  static String of(String scenario, List<Path> files, List<Path> plugins) throws IOException {
    StringBuilder all = new StringBuilder(scenario);
    for (Path file : Stream.concat(files.stream(), plugins.stream()).toList()) {
      all.append(sha256(Files.readAllBytes(file)));
    }
    return sha256(all.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** Of the jar that is running; empty if Skein is not running from one. */
  static String ofBuild() throws IOException {
    CodeSource source = Fingerprints.class.getProtectionDomain().getCodeSource();
    try {
      Path jar = Path.of(source.getLocation().toURI());
      return Files.isRegularFile(jar) ? sha256(Files.readAllBytes(jar)) : "";
    } catch (URISyntaxException notAPath) {
      return "";
    }
  }

  private static String sha256(byte[] bytes) {
    return HexFormat.of().formatHex(KeyedRandom.sha256(bytes));
  }
}
