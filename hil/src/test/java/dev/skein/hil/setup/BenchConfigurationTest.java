package dev.skein.hil.setup;

import static dev.skein.hil.bench.Rig.assertNear;
import static dev.skein.hil.bench.Rig.vector;
import static dev.skein.hil.bench.Scenarios.LEO;
import static dev.skein.hil.bench.Scenarios.MU;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.hil.bench.Scenarios;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

class BenchConfigurationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          orbit: {radius_m: 7000} | kilometres may have been typed for metres
          orbit: {semi_major_axis_m: 7e6, eccentricity: 0.3} | the perigee inside the Earth
          orbit: {eci_position_m: [7e6, 0, 0], eci_velocity_mps: [0, 7.5, 0]} | kilometres
          orbit: {eci_position_m: [7000, 0, 0], eci_velocity_mps: [0, 7500, 0]} | kilometres
          orbit: {eci_position_m: [7e6, 0, 0], eci_velocity_mps: [0, 12000, 0]} | escape
          orbit: {eci_position_m: [7e6, 0, 0]} | orbit.eci_velocity_mps: is missing
          orbit: {radius_m: 7e6, eccentricity: 0.1} | does not go with radius_m
          orbit: {inclination_deg: 10} | does not say where
          orbit: {radius_m: 7e6}, environment: {mu_m3ps2: 398600} | km3/s2
          duration_s: 1.05 | duration_s: 1.05 s is not a whole number of cycles
          output_period_s: 0.25 | not a whole number of cycles
          duration_s: 1e8, cycle_hz: 100 | shorten the run
          crosslink: {delay_s: 5000} | at most 10000 cycles
          epoch: 01/02/2026 | is not a time
          spacecraft: [{name: a, free_flying: true, along_track_m: 5}] | deep space
          spacecraft: [{name: a, free_flying: true, attitude_q: [0, 0, 0, 0.98]}] | unit length
          orbit: {radius_m: 7e6}, spacecraft: [{name: a, free_flying: true, position_m: [1, 0, 0]}] | origin
          faults: [{kind: wheel-dead, spacecraft: a}] | unit: is missing
          faults: [{kind: wheel-dead, spacecraft: a, unit: 4}] | give 0 to 3
          faults: [{kind: reboot, spacecraft: a, size_m: 4}] | means nothing to reboot
          faults: [{kind: reboot, spacecraft: z}] | unknown spacecraft
          faults: [{kind: reboot, spacecraft: a, from_s: 9, until_s: 3}] | must be after from_s
          faults: [{kind: aff-outage, spacecraft: a, peer: a}] | name a neighbour
          """)
  void refusesWithTheCause(String scenario, String message) {
    Scenarios.assertRefused(message, () -> Scenarios.read(scenario));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          faults: [{kind: reboot, spacecraft: a, from_s: 2}] | never happens
          faults: [{kind: tracker-outage, spacecraft: a}] | no such device
          """)
  void warnsOfWhatHasNoEffect(String scenario, String message) {
    List<String> warnings = new ArrayList<>();
    Scenarios.read(scenario, Path.of(""), warnings);
    assertTrue(warnings.size() == 1 && warnings.get(0).contains(message), warnings::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-03-01T00:00:00Z",
        "2026-03-01",
        "2026-03-01 00:00:00",
        "2026-03-01t02:00:00.0+02:00",
        "2026-03-01 00:00 UTC",
        "2026-02-28T23:30:00-0030"
      })
  void readsAnEpochHoweverItIsWritten(String epoch) {
    assertEquals(
        Instant.parse("2026-03-01T00:00:00Z"), Scenarios.read("epoch: '" + epoch + "'").epoch());
  }

  @Test
  void theUsualEpochIsTheStartOf2026() {
    assertEquals(Instant.parse("2026-01-01T00:00:00Z"), Scenarios.read(LEO).epoch());
  }

  @Property(tries = 40, seed = "4")
  void elementsAndArcsAgreeWithOrekit(
      @ForAll @DoubleRange(max = 0.7) double e,
      @ForAll @IntRange(max = 180) int inclination,
      @ForAll @IntRange(min = -170, max = 170) int anomaly,
      @ForAll @DoubleRange(min = -500, max = 500) double lead) {
    KeplerianOrbit orbit =
        new KeplerianOrbit(
            3e7,
            e,
            Math.toRadians(inclination),
            Math.toRadians(40),
            Math.toRadians(200),
            Math.toRadians(anomaly),
            PositionAngleType.MEAN,
            Frame.getRoot(),
            AbsoluteDate.ARBITRARY_EPOCH,
            MU);
    double arc =
        Math.abs(lead) < 1
            ? 0
            : lead
                * new IterativeLegendreGaussIntegrator(8, 1e-14, 0)
                    .integrate(
                        9999,
                        s -> orbit.shiftedBy(s * lead).getPVCoordinates().getVelocity().getNorm(),
                        0,
                        1);
    BenchConfiguration read =
        Scenarios.read(
            """
            orbit: {semi_major_axis_m: 3e7, eccentricity: %s, inclination_deg: %s, raan_deg: 200,
              arg_perigee_deg: 40, mean_anomaly_deg: %s},
            spacecraft: [{name: a, free_flying: true, along_track_m: %s}]
            """
                .formatted(e, inclination, anomaly, arc));
    PVCoordinates expected = orbit.shiftedBy(arc == 0 ? 0 : lead).getPVCoordinates();
    assertNear(expected.getPosition(), vector(read.origin().orElseThrow().positionEci()), 1e-5);
    assertNear(expected.getVelocity(), vector(read.origin().orElseThrow().velocityEci()), 1e-8);
  }
}
