package dev.skein.tools.handshake;

import dev.skein.fsw.link.MqttConnection;
import dev.skein.hil.bench.TruthRow;
import java.util.List;
import java.util.Optional;

/**
 * The true state of every spacecraft at one time.
 *
 * @deprecated Read the JSON message on the run's {@code truth} topic.
 */
@Deprecated
public record TruthSnapshot(String run, double timeS, List<Craft> spacecraft) {
  /** Position and velocity are in the formation frame; the attitude turns body into EME2000. */
  public record Craft(
      String name, double[] positionM, double[] velocityMps, double[] attitudeQ, double spentMps) {
    private static Craft from(dev.skein.hil.bench.TruthSnapshot.Craft now) {
      return new Craft(
          now.name(), now.positionM(), now.velocityMps(), now.attitudeQ(), now.spentMps());
    }

    private dev.skein.hil.bench.TruthSnapshot.Craft current() {
      return new dev.skein.hil.bench.TruthSnapshot.Craft(
          name, positionM, velocityMps, attitudeQ, spentMps);
    }
  }

  public static TruthSnapshot of(String run, List<TruthRow> rows) {
    return from(dev.skein.hil.bench.TruthSnapshot.of(run, rows));
  }

  public static Optional<TruthSnapshot> read(MqttConnection.Message message) {
    return dev.skein.hil.bench.TruthSnapshot.read(message).map(TruthSnapshot::from);
  }

  public byte[] toJson() {
    return new dev.skein.hil.bench.TruthSnapshot(
            run, timeS, spacecraft.stream().map(Craft::current).toList())
        .toJson();
  }

  private static TruthSnapshot from(dev.skein.hil.bench.TruthSnapshot now) {
    return new TruthSnapshot(
        now.run(), now.timeS(), now.spacecraft().stream().map(Craft::from).toList());
  }
}
