package dev.skein.gnc.navigation.link.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.gnc.navigation.link.ambiguity.Carriers;
import dev.skein.gnc.navigation.link.model.End;
import dev.skein.gnc.navigation.link.model.Epoch;
import dev.skein.gnc.navigation.link.model.Observation;
import dev.skein.gnc.signal.LinkEstimate;
import dev.skein.sensors.aff.AffSample;
import dev.skein.sensors.vehicle.Hardware;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkFilterTest {
  private final List<FilterEvent> events = new ArrayList<>();

  @Property(seed = "1", tries = 400)
  void theStartFindsThePositionAndNotItsMirrorImage(
      @ForAll long seed,
      @ForAll @DoubleRange(min = 0.69, max = 3.31) double logDistance,
      @ForAll Hardware hardware) {
    double distance = Math.pow(10, logDistance);
    CoastingPair pair = new CoastingPair(hardware, seed, distance, 0);
    LinkFilter filter = fly(pair, 1);
    assertEquals(hardware == Hardware.IDEAL, filter.usesPhases());
    double bound = hardware == Hardware.IDEAL ? 0.006 + 3e-5 * distance : 0.03 * distance;
    assertEquals(0, estimate(filter).positionLvlh.distance(pair.position(0)), bound);
  }

  @ParameterizedTest
  @CsvSource({"IDEAL, 5", "IDEAL, 2000", "FLIGHT, 5", "FLIGHT, 2000"})
  void theStartsCovarianceIsHonest(Hardware hardware, double distance) {
    double ratio = 0;
    for (int seed = 0; seed < 200; seed++) {
      CoastingPair pair = new CoastingPair(hardware, seed, distance, 0);
      LinkEstimate start = estimate(fly(pair, 1));
      ratio +=
          Math.pow(start.positionLvlh.distance(pair.position(0)) / start.positionSigma, 2) / 200;
    }
    assertEquals(1, ratio, 0.3);
  }

  @Property(seed = "1", tries = 300)
  void theFixedIntegersAreTheTrueOnes(@ForAll long seed) {
    CoastingPair pair = new CoastingPair(Hardware.FLIGHT, seed, 500, 0);
    Carriers carriers = new Carriers(pair.spec);
    Observation observation = new Observation();
    Epoch epoch = new Epoch();
    for (int cycle = 0; !carriers.areFixed(); cycle++) {
      assertTrue(cycle < 70);
      epoch = pair.epoch(cycle);
      carriers.follow(epoch);
      carriers.observe(epoch, false, observation);
      carriers.average(epoch, observation);
    }
    carriers.observe(epoch, true, observation);
    for (End end : End.both()) {
      for (int i = 0; i < AffSample.PHASES; i++) {
        double removed =
            epoch.half(end).sample.phases[i] - observation.values[Observation.phase(end, i)];
        assertEquals(end.pick(pair.ambiguities[0], pair.ambiguities[1])[i], removed / 0.01, 1e-6);
      }
    }
  }

  @Test
  void aFastPassIsFollowedThroughEveryHandoverWithNoAlarm() {
    int handovers = 0;
    for (int seed = 0; seed < 20; seed++) {
      CoastingPair pair = new CoastingPair(Hardware.FLIGHT, seed, 300, 2);
      LinkFilter filter = fly(pair, 400);
      assertEquals(0, estimate(filter).positionLvlh.distance(pair.position(399)), 0.005);
      handovers += pair.locks() - 1;
    }
    assertTrue(handovers > 20);
    assertEquals(Set.of(FilterEvent.ACQUIRED, FilterEvent.AMBIGUITIES_FIXED), Set.copyOf(events));
  }

  @ParameterizedTest
  @ValueSource(longs = {2, 1000, 1_000_000})
  void itPicksUpAgainAfterAnyGap(long gap) {
    CoastingPair pair = new CoastingPair(Hardware.IDEAL, 1, 20, 1e-4);
    LinkFilter filter = fly(pair, 3);
    filter.step(pair.epoch(2 + gap));
    assertEquals(0, estimate(filter).positionLvlh.distance(pair.position(2 + gap)), 0.01);
    assertFalse(events.contains(FilterEvent.RESET));
  }

  @Test
  void measurementsThatNothingExplainsResetItWithAnEvent() {
    LinkFilter filter = fly(new CoastingPair(Hardware.IDEAL, 1, 100, 0), 10);
    CoastingPair elsewhere = new CoastingPair(Hardware.IDEAL, 2, 300, 0);
    for (int cycle = 10; cycle < 15; cycle++) {
      filter.step(elsewhere.epoch(cycle));
    }
    assertEquals(1, Collections.frequency(events, FilterEvent.RESET));
    assertEquals(0, estimate(filter).positionLvlh.distance(elsewhere.position(0)), 0.01);
  }

  @Test
  void aStartOnOneEndsFalseRangesIsGivenUpOnceTheyAreSound() {
    CoastingPair pair = new CoastingPair(Hardware.IDEAL, 1, 1500, 0);
    LinkFilter filter = new LinkFilter(pair.spec, FilterEvent.Listener.NONE);
    for (int cycle = 0; cycle < 60; cycle++) {
      Epoch epoch = pair.epoch(cycle);
      for (int i = 0; cycle < 10 && i < AffSample.RECEIVERS; i++) {
        epoch.guest.sample.ranges[i] += 3;
      }
      filter.step(epoch);
    }
    assertEquals(0, estimate(filter).positionLvlh.distance(pair.position(0)), 0.02);
  }

  private LinkFilter fly(CoastingPair pair, int epochs) {
    LinkFilter filter = new LinkFilter(pair.spec, (event, about, size) -> events.add(event));
    for (int cycle = 0; cycle < epochs; cycle++) {
      filter.step(pair.epoch(cycle));
    }
    return filter;
  }

  private static LinkEstimate estimate(LinkFilter filter) {
    assertTrue(filter.isTracking());
    LinkSolution solution = new LinkSolution();
    filter.solve(solution);
    LinkEstimate estimate = new LinkEstimate();
    solution.describeTo(End.HOST, estimate);
    return estimate;
  }
}
