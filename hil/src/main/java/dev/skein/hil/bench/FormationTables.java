package dev.skein.hil.bench;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.RunObserver;
import dev.skein.fsw.application.Table;
import dev.skein.fsw.telemetry.EventPacket;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tables of a formation's run, and the way between their rows and a {@link BenchObserver}. */
@Internal
public final class FormationTables {
  public static final Table TRUTH = new Table("truth", List.of("spacecraft"), TruthRow.COLUMNS);
  public static final Table SCORE = new Table("score", List.of("spacecraft"), ScoreRow.COLUMNS);
  public static final Table NAVIGATION =
      new Table("nav", List.of("from", "to", "host"), NavRow.COLUMNS);
  public static final Table NAVIGATION_ERROR =
      new Table(
          "nav-error",
          List.of("from", "to"),
          List.of("error_x_m", "error_y_m", "error_z_m", "sigma_x_m", "sigma_y_m", "sigma_z_m"));
  public static final List<Table> ALL = List.of(TRUTH, SCORE, NAVIGATION, NAVIGATION_ERROR);

  private static final int SIGMA = NavRow.COLUMNS.indexOf("sigma_x_m");

  private FormationTables() {}

  /** A link's three errors and then their three sigmas. */
  public static double[] errorsAndSigmas(NavRow row) {
    double[] values = Arrays.copyOf(row.error(), 6);
    System.arraycopy(row.values(), SIGMA, values, 3, 3);
    return values;
  }

  /** Passes on what the bench sees as rows of these tables. */
  public static BenchObserver writingTo(RunObserver rows) {
    return new BenchObserver() {
      @Override
      public void truth(TruthRow row) {
        rows.row(TRUTH, row.time(), List.of(row.spacecraft()), row.values());
      }

      @Override
      public void score(ScoreRow row) {
        rows.row(SCORE, row.time(), List.of(row.spacecraft()), row.values());
      }

      @Override
      public void link(NavRow row) {
        rows.row(NAVIGATION, row.time(), List.of(row.from(), row.to(), row.host()), row.values());
        rows.row(NAVIGATION_ERROR, row.time(), List.of(row.from(), row.to()), errorsAndSigmas(row));
      }

      @Override
      public void event(double time, String spacecraft, EventPacket event) {
        rows.event(time, spacecraft, event);
      }
    };
  }

  /** The way back. A link's error follows its estimate, unless a slow disk has dropped one. */
  public static RunObserver feeding(BenchObserver observer) {
    return new RunObserver() {
      private @Nullable NavRow estimate;

      @Override
      public void row(Table table, double time, List<String> labels, double[] values) {
        String first = labels.get(0);
        if (table.equals(TRUTH)) {
          observer.truth(new TruthRow(time, first, values));
        } else if (table.equals(SCORE)) {
          observer.score(new ScoreRow(time, first, values));
        } else if (table.equals(NAVIGATION)) {
          estimate = new NavRow(time, first, labels.get(1), labels.get(2), values, new double[3]);
        } else if (table.equals(NAVIGATION_ERROR)
            && estimate != null
            && estimate.time() == time
            && labels.equals(List.of(estimate.from(), estimate.to()))) {
          System.arraycopy(values, 0, estimate.error(), 0, 3);
          observer.link(estimate);
        }
      }

      @Override
      public void event(double time, String node, EventPacket event) {
        observer.event(time, node, event);
      }
    };
  }
}
