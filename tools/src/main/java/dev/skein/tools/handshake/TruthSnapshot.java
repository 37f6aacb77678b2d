package dev.skein.tools.handshake;

import dev.skein.fsw.link.MqttConnection;
import dev.skein.hil.bench.TruthRow;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The true state of every spacecraft at one time, for displays. */
public record TruthSnapshot(String run, double timeS, List<Craft> spacecraft) {
  /** Position and velocity are in the formation frame; the attitude turns body into EME2000. */
  public record Craft(
      String name, double[] positionM, double[] velocityMps, double[] attitudeQ, double spentMps) {}

  /** {@code rows} holds one row for each craft. */
  public static TruthSnapshot of(String run, List<TruthRow> rows) {
    return new TruthSnapshot(
        run, rows.get(0).time(), rows.stream().map(TruthSnapshot::craft).toList());
  }

  public static Optional<TruthSnapshot> read(MqttConnection.Message message) {
    return Json.read(message, TruthSnapshot.class);
  }

  public byte[] toJson() {
    return Json.write(this);
  }

  private static Craft craft(TruthRow row) {
    return new Craft(
        row.spacecraft(),
        columns(row, "x_m", 3),
        columns(row, "vx_mps", 3),
        columns(row, "qx", 4),
        columns(row, "delta_v_mps", 1)[0]);
  }

  private static double[] columns(TruthRow row, String first, int count) {
    int from = TruthRow.COLUMNS.indexOf(first);
    return Arrays.copyOfRange(row.values(), from, from + count);
  }
}
