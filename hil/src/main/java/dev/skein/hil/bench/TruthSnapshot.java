package dev.skein.hil.bench;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.api.Internal;
import dev.skein.fsw.json.JsonMessage;
import dev.skein.fsw.json.JsonText;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Type;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The true state of every spacecraft at one time, for displays. */
@Internal
public record TruthSnapshot(String run, double timeS, List<Craft> spacecraft) {
  private static final Key<String> RUN = JsonMessage.field("run", Type.TEXT);
  private static final Key<Double> TIME = JsonMessage.field("time_s", Type.NUMBER);
  private static final Key<String> NAME = JsonMessage.field("name", Type.TEXT);
  private static final Key<double[]> POSITION = numbers("position_m", 3);
  private static final Key<double[]> VELOCITY = numbers("velocity_mps", 3);
  private static final Key<double[]> ATTITUDE = numbers("attitude_q", 4);
  private static final Key<Double> SPENT = JsonMessage.field("spent_mps", Type.NUMBER);
  private static final Key<List<Craft>> SPACECRAFT =
      JsonMessage.list(
          "spacecraft",
          JsonMessage.OBJECT.map(
              one ->
                  new Craft(
                      one.get(NAME),
                      one.get(POSITION),
                      one.get(VELOCITY),
                      one.get(ATTITUDE),
                      one.get(SPENT))));

  /** Position and velocity are in the formation frame; the attitude turns body into EME2000. */
  public record Craft(
      String name, double[] positionM, double[] velocityMps, double[] attitudeQ, double spentMps) {}

  /** {@code rows} holds one row for each craft. */
  public static TruthSnapshot of(String run, List<TruthRow> rows) {
    return new TruthSnapshot(
        run, rows.get(0).time(), rows.stream().map(TruthSnapshot::craft).toList());
  }

  public static Optional<TruthSnapshot> read(MqttConnection.Message message) {
    return JsonMessage.read(
        message, all -> new TruthSnapshot(all.get(RUN), all.get(TIME), all.get(SPACECRAFT)));
  }

  public byte[] toJson() {
    return JsonText.compact(
        json -> {
          json.writeStringField(RUN.name(), run);
          json.writeNumberField(TIME.name(), timeS);
          json.writeArrayFieldStart(SPACECRAFT.name());
          for (Craft craft : spacecraft) {
            json.writeStartObject();
            json.writeStringField(NAME.name(), craft.name());
            write(json, POSITION, craft.positionM());
            write(json, VELOCITY, craft.velocityMps());
            write(json, ATTITUDE, craft.attitudeQ());
            json.writeNumberField(SPENT.name(), craft.spentMps());
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  private static void write(JsonGenerator json, Key<double[]> key, double[] values)
      throws IOException {
    json.writeFieldName(key.name());
    json.writeArray(values, 0, values.length);
  }

  private static Key<double[]> numbers(String name, int count) {
    return JsonMessage.field(
        name,
        Type.NUMBER
            .list(count, count)
            .map(all -> all.stream().mapToDouble(Double::doubleValue).toArray()));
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
