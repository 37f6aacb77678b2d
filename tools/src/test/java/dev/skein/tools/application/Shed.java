package dev.skein.tools.application;

import dev.skein.fsw.application.Application;
import dev.skein.fsw.application.Deployment;
import dev.skein.fsw.application.Plant;
import dev.skein.fsw.application.PlantContext;
import dev.skein.fsw.application.PlantSpec;
import dev.skein.fsw.application.Table;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.time.CycleRate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** An application with no metric, channel or command, and with tables of every awkward shape. */
public final class Shed implements Application {
  static final String MARKUP = "=</script><img src=x onerror=window.hacked=1>, \"é\"";
  static final Table BARE = new Table("bare", List.of(), List.of(MARKUP)).withUnits("<b>");
  static final Table SHELVES =
      new Table("shelves", List.of("wall", "shelf"), List.of("Q", "q", "never"));

  static final class Idler extends Component {
    @Override
    protected void step(Cycle cycle) {}
  }

  record Store(PlantContext run) implements Plant {
    @Override
    public void sense(int node, FrameWriter frame) {
      double time = run.time();
      if (run.cycle() % 10 == 0) {
        run.row(BARE, time, List.of(), new double[] {time > 8 && time < 14 ? Double.NaN : time});
      }
      run.row(SHELVES, time, List.of("north", MARKUP), new double[] {-time, 1, Double.NaN});
      if (run.cycle() == 55) {
        run.row(SHELVES, time, List.of("east", "1"), new double[] {7, 2, Double.NaN});
      }
    }

    @Override
    public void advance() {}

    @Override
    public boolean accept(int node, FrameReader packet) {
      return false;
    }

    @Override
    public Map<String, Double> finish() {
      return Map.of();
    }
  }

  @Override
  public String name() {
    return "shed";
  }

  @Override
  public Keys keys() {
    return Keys.of();
  }

  @Override
  public Deployment deploy(Section settings, CycleRate rate) {
    return Deployment.of(
        "door",
        () -> {
          Topology.Builder topology = Topology.at(rate);
          topology.group("all", 1, 0, 0.5).add(new Idler());
          return topology.build();
        });
  }

  @Override
  public PlantSpec plant() {
    return PlantSpec.of(Keys.of(), (scenario, run) -> new Store(run)).withTables(BARE, SHELVES);
  }

  /** Writes a jar that offers it, and returns the jar's path. */
  public static Path plugin(Path folder) throws IOException {
    return Greenhouse.plugin(folder.resolve("shed.jar"), Shed.class);
  }

  /** Writes a scenario of it, and returns the file's path. */
  public static Path scenario(Path folder) throws IOException {
    return Files.writeString(
        folder.resolve("shed.yaml"), "{format: 1, application: shed, duration_s: 20}");
  }
}
