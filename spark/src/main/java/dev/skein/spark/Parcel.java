package dev.skein.spark;

import dev.skein.tools.campaign.Campaign;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A campaign with every file that it needs, for a machine that shares no disk with this one. */
final class Parcel implements Serializable {
  private static final long serialVersionUID = 1;

  private final String scenario;
  private final List<String> plugins;

  /** The contents of each file, by its absolute path on the driver. */
  private final Map<String, byte[]> files;

  private transient @Nullable Campaign unpacked;

  private Parcel(String scenario, List<String> plugins, Map<String, byte[]> files) {
    this.scenario = scenario;
    this.plugins = plugins;
    this.files = files;
  }

  static Parcel of(Campaign campaign) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (Path file :
        Stream.concat(campaign.files().stream(), campaign.plugins().stream()).toList()) {
      files.put(file.toString(), Files.readAllBytes(file));
    }
    List<String> plugins = new ArrayList<>();
    campaign.plugins().forEach(jar -> plugins.add(jar.toString()));
    return new Parcel(campaign.scenario(), plugins, files);
  }

  /** Lays the files out in a new folder below {@code scratch}, the first time that it is called. */
  synchronized Campaign unpack(Path scratch) throws IOException {
    if (unpacked == null) {
      Path root = Files.createTempDirectory(scratch.toAbsolutePath(), "skein");
      UnaryOperator<Path> move = path -> root.resolve(path.subpath(0, path.getNameCount()));
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Path copy = move.apply(Path.of(file.getKey()));
        Files.createDirectories(copy.resolveSibling(".").normalize());
        Files.write(copy, file.getValue());
      }
      unpacked =
          new Campaign(
              Campaign.relocated(scenario, move),
              plugins.stream().map(Path::of).map(move).toList());
    }
    return unpacked;
  }
}
