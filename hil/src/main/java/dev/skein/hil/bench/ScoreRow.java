package dev.skein.hil.bench;

import java.util.List;

/**
 * How one spacecraft is doing at one time. The values are those of {@link #COLUMNS}, and NaN where
 * there is none: its worst link's shape error; its pointing error; the distance to the nearest
 * craft, or the run's closest approach if that came since the last row; the largest mean force in a
 * cycle since the last row; and the momentum of its fullest wheel.
 */
public record ScoreRow(double time, String spacecraft, double[] values) {
  public static final List<String> COLUMNS =
      List.of(
          "shape_error_m", "pointing_error_deg", "separation_m", "thrust_n", "wheel_momentum_nms");
}
