package dev.skein.hil.device;

import static dev.skein.hil.device.SensorsTest.assertSigma;
import static dev.skein.hil.device.SensorsTest.steps;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.hil.bench.Rig;
import dev.skein.hil.geometry.Vector;
import dev.skein.sensors.aff.AffSample;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class AffTest {
  private static final String PAIR =
      "spacecraft: [{name: a, free_flying: true}, {name: b, position_m: [3, 100, -7]}], ";
  private static final String NOISELESS =
      "navigation: {range_sigma_m: 0, phase_sigma_m: 0},"
          + " vehicle: {hardware: flight, aff: {clock_sigma_m: 0, clock_walk_m_per_sqrt_s: 0}}, ";

  @Test
  void tumblingCraftMeasureTrueDistancesOnFacesThatSeeEachOther() {
    Rig rig =
        new Rig(
                NOISELESS
                    + """
                    duration_s: 300, spacecraft: [{name: a, free_flying: true, rate_radps: [0.03, 0.01, 0.02]},
                      {name: b, position_m: [3, 10, -7], rate_radps: [-0.01, 0.04, 0.02]}]
                    """)
            .fly();
    Map<Integer, Long> ambiguityOfLock = new HashMap<>();
    for (Rig.Heard<AffSample> heard : rig.heard(0, AffSample.KIND)) {
      AffSample aff = heard.packet();
      Rig.Truth own = rig.truth(0, heard.cycle() / 10.0);
      Rig.Truth peer = rig.truth(1, heard.cycle() / 10.0);
      assertTrue(aff.namesRealAntennas());
      Vector3D transmitter = antenna(peer, aff.transmitter);
      Vector3D faceCentre =
          antenna(own, (aff.receivers[0] & aff.receivers[1] & aff.receivers[2]) != 0 ? 7 : 0);
      for (int i = 0; i < 3; i++) {
        assertEquals(antenna(own, aff.receivers[i]).distance(transmitter), aff.ranges[i], 1e-12);
        faceCentre = faceCentre.add(antenna(own, aff.receivers[i]));
      }
      assertEquals(2, faceCentre.getNorm(), 1e-12);
      assertTrue(Math.toDegrees(Vector3D.angle(faceCentre, peer.positionEci())) < 57);
      double cycles = (aff.phases[1] - (aff.ranges[2] - aff.ranges[0])) / 0.01;
      assertEquals(Math.rint(cycles), cycles, 1e-9);
      ambiguityOfLock.putIfAbsent(aff.lock, Math.round(cycles));
      assertEquals(ambiguityOfLock.get(aff.lock), Math.round(cycles));
    }
    assertTrue(Set.copyOf(ambiguityOfLock.values()).size() > 8, ambiguityOfLock::toString);
  }

  @Test
  void aFaceIsKeptJustPastItsEdge() {
    assertEquals(Face.PLUS_Y, Face.toward(sight(46)));
    assertEquals(Face.PLUS_X, Face.PLUS_X.following(sight(46)));
    assertEquals(Face.PLUS_Y, Face.PLUS_X.following(sight(48)));
    assertEquals(Face.PLUS_Y, Face.PLUS_Y.following(sight(44)));
  }

  @Test
  void noiseAndClocksHaveTheirSizesAndIdealPhasesHaveNoAmbiguity() {
    Rig noisy = new Rig(PAIR + "cycle_hz: 1, duration_s: 2000").fly();
    assertSigma(3.33e-6, noisy.series(0, AffSample.KIND, aff -> aff.phases[0]));
    assertSigma(
        3.33e-3 * Math.sqrt(2),
        noisy.series(0, AffSample.KIND, aff -> aff.ranges[0] - aff.ranges[1]));
    Rig clocks =
        new Rig(PAIR + "duration_s: 2000, navigation: {range_sigma_m: 0, period_s: 4}").fly();
    double[] here = clocks.series(0, AffSample.KIND, aff -> aff.ranges[0]);
    double[] there = clocks.series(1, AffSample.KIND, aff -> aff.ranges[0]);
    assertSigma(1e-4 * Math.sqrt(2 * 4), steps(here));
    assertEquals(here[0] + there[0], here[500] + there[500], 1e-12);
    AffSample first = clocks.heard(0, AffSample.KIND).get(0).packet();
    assertEquals(first.ranges[1] - first.ranges[0], first.phases[0], 2e-5);
  }

  @Test
  void nothingIsHeardBeyondTheRange() {
    Rig rig =
        new Rig(
                """
                duration_s: 4, vehicle: {hardware: flight}, spacecraft: [{name: a, free_flying: true},
                  {name: b, position_m: [1998.5, 0, 0], velocity_mps: [1, 0, 0]}]
                """)
            .fly();
    assertEquals(List.of(0L, 10L), rig.cyclesOf(1, AffSample.KIND));
  }

  @Test
  void faultsMoveOnlyWhatTheyName() {
    Rig rig =
        new Rig(
                PAIR
                    + NOISELESS
                    + """
                    duration_s: 7, faults: [{kind: cycle-slip, spacecraft: b, from_s: 0.5},
                      {kind: range-outlier, spacecraft: b, from_s: 2, until_s: 3, size_m: 30},
                      {kind: clock-jump, spacecraft: a, from_s: 4},
                      {kind: aff-outage, spacecraft: a, from_s: 6, until_s: 7}]
                    """)
            .fly();
    assertSteps(rig, 1, aff -> aff.ranges[0], 0, 30, -30, -3, 0, 0);
    assertSteps(rig, 1, aff -> aff.ranges[1], 0, 0, 0, -3, 0, 0);
    assertSteps(rig, 0, aff -> aff.ranges[0], 0, 0, 0, 3, 0, 0);
    assertSteps(rig, 1, aff -> aff.lock, 0, 0, 0, 0, 0, 1);
    assertSteps(rig, 1, aff -> aff.phases[0], 0.01, 0, 0, 0, 0);
    assertSteps(rig, 1, aff -> aff.phases[1], 0, 0, 0, 0, 0);
    assertSteps(rig, 0, aff -> aff.phases[0], 0, 0, 0, 0, 0);
  }

  private static void assertSteps(
      Rig rig, int craft, ToDoubleFunction<AffSample> field, double... expected) {
    double[] seen = steps(rig.series(craft, AffSample.KIND, field));
    assertArrayEquals(expected, Arrays.copyOf(seen, expected.length), 1e-12);
  }

  private static Vector sight(double degrees) {
    return Vector.of(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)), 0);
  }

  private static Vector3D antenna(Rig.Truth craft, int corner) {
    Vector3D body = new Vector3D(corner / 4 - 0.5, corner / 2 % 2 - 0.5, corner % 2 - 0.5);
    return craft.positionEci().add(craft.bodyToEci().applyTo(body));
  }
}
