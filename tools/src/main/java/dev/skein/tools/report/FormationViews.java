package dev.skein.tools.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.application.Table;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.hil.bench.NavRow;
import dev.skein.hil.bench.OrbitTables;
import dev.skein.hil.bench.ScoreRow;
import dev.skein.hil.bench.TruthRow;
import dev.skein.sensors.formation.LinkGraph;
import dev.skein.tools.results.RunLog;
import java.io.IOException;
import java.util.Optional;

/** The parts of a report that only a formation has: its tracks, scores and links. */
final class FormationViews implements BenchObserver {
  private static final int CRAFT_PLOT_NUMBERS = 280_000;
  private static final int LINK_PLOT_NUMBERS = 180_000;
  private static final int TRACK_NUMBERS = 160_000;

  private final FormationOutline outline;
  private final Tracks tracks;
  private final CraftPlots craftPlots;
  private final LinkPlots linkPlots;

  private final Optional<OrbitPlots> orbits;

  FormationViews(FormationOutline outline, boolean withOrbits) {
    orbits = withOrbits ? Optional.of(new OrbitPlots(outline)) : Optional.empty();
    this.outline = outline;
    tracks = new Tracks(outline, TRACK_NUMBERS);
    craftPlots =
        new CraftPlots(outline, CRAFT_PLOT_NUMBERS - (withOrbits ? OrbitPlots.NUMBERS : 0));
    linkPlots = new LinkPlots(outline.formation(), LINK_PLOT_NUMBERS);
  }

  FormationOutline outline() {
    return outline;
  }

  @Override
  public void truth(TruthRow row) {
    int craft = outline.craft(row.spacecraft());
    tracks.add(craft, row);
    craftPlots.add(craft, row);
  }

  @Override
  public void score(ScoreRow row) {
    craftPlots.add(outline.craft(row.spacecraft()), row);
  }

  @Override
  public void link(NavRow row) {
    LinkGraph links = outline.formation().links();
    int link = links.edgeIndex(outline.craft(row.from()), outline.craft(row.to()));
    linkError(link, row.time(), RunLog.errorsAndSigmas(row));
  }

  /** Takes a row of the {@link OrbitTables}, and passes over any other. */
  void orbitRow(Table table, double time, String spacecraft, double[] values) {
    if (orbits.isPresent()) {
      orbits.get().add(table, time, outline.craft(spacecraft), values);
    }
  }

  void linkError(int link, double time, double[] errorsAndSigmas) {
    linkPlots.add(link, time, errorsAndSigmas);
  }

  /** The time of the last true state. */
  double end() {
    return tracks.end();
  }

  void write(JsonGenerator json) throws IOException {
    tracks.write(json);
    craftPlots.write(json);
    linkPlots.write(json);
    if (orbits.isPresent()) {
      orbits.get().write(json);
    }
  }
}
