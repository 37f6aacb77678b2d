package dev.skein.hil.noise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.hil.bench.Rig;
import dev.skein.sensors.aff.AffSample;
import dev.skein.sensors.attitude.GyroSample;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

class NoiseTest {
  private static final int DRAWS = 20_000;

  @Test
  void streamsWithNeighbouringKeysAreUncorrelatedAtEveryShortLag() {
    List<double[]> streams =
        List.of(
            draws(1, "a", "gyro"),
            draws(2, "a", "gyro"),
            draws(1, "b", "gyro"),
            draws(1, "a", "gnss"),
            draws(1, "a", "aff/b"),
            draws(1, "b", "aff/a"));
    for (double[] one : streams) {
      assertEquals(1, StatUtils.variance(one), 0.05);
      for (double[] other : streams) {
        for (int lag = one == other ? 1 : 0; lag < 4; lag++) {
          double correlation =
              new PearsonsCorrelation()
                  .correlation(
                      Arrays.copyOf(one, DRAWS - lag), Arrays.copyOfRange(other, lag, DRAWS));
          assertEquals(0, correlation, 4.5 / Math.sqrt(DRAWS));
        }
      }
    }
  }

  @Test
  void addingACraftWithItsDevicesShiftsNoOtherStream() {
    String start =
        "duration_s: 5, vehicle: {hardware: flight}, environment: {disturbance_mps2: 1e-3},"
            + " links: full, spacecraft: [{name: a, free_flying: true}, ";
    String b = "{name: b, position_m: [0, 50, 0]}]";
    Rig two = new Rig(start + b).fly();
    Rig three = new Rig(start + "{name: new, position_m: [9, 0, 0]}, " + b).fly();

    assertArrayEquals(two.last(1).row(), three.last(2).row());
    assertArrayEquals(
        two.series(1, GyroSample.KIND, gyro -> gyro.angleBody.x),
        three.series(2, GyroSample.KIND, gyro -> gyro.angleBody.x));
    assertArrayEquals(
        two.series(1, AffSample.KIND, aff -> aff.ranges[0] + aff.phases[1]),
        three.heard(2, AffSample.KIND).stream()
            .map(Rig.Heard::packet)
            .filter(aff -> aff.peer == 0)
            .mapToDouble(aff -> aff.ranges[0] + aff.phases[1])
            .toArray());
  }

  private static double[] draws(long seed, String craft, String source) {
    Noise noise = new Noise(seed, craft, source);
    return IntStream.range(0, DRAWS).mapToDouble(i -> noise.normal(1)).toArray();
  }
}
