package dev.skein.gnc.navigation.link.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.settings.Node;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.navigation.link.ambiguity.Carriers;
import dev.skein.gnc.navigation.link.ambiguity.TurnSolver;
import dev.skein.gnc.navigation.link.model.End;
import dev.skein.gnc.navigation.link.model.Epoch;
import dev.skein.gnc.navigation.link.model.MultipathProcess;
import dev.skein.gnc.navigation.link.model.Observation;
import dev.skein.gnc.signal.LinkEstimate;
import dev.skein.sensors.aff.AffSample;
import dev.skein.sensors.vehicle.Hardware;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A link whose sensor has steady errors. The property {@code skein.seeds} sets how many pairs. */
class BiasedSensorTest {
  private static final int SEEDS = Integer.getInteger("skein.seeds", 10);
  private static final double CODE_MULTIPATH = 0.02;
  private static final double PHASE_MULTIPATH = 2e-4;

  /** In rad an epoch. */
  private static final double ROLL = 0.03;

  private static final VehicleSpec ADMITTING = admitting(CODE_MULTIPATH, PHASE_MULTIPATH);

  /** A pair whose host rolls about its own estimate of the line of sight while the filter asks. */
  private static final class Trial {
    final Set<FilterEvent> events = EnumSet.noneOf(FilterEvent.class);
    final LinkEstimate estimate = new LinkEstimate();
    final CoastingPair pair;
    final LinkFilter filter;
    final Consumer<Epoch> errors;
    int cycle;
    boolean mayBeWrong;

    Trial(CoastingPair pair, Consumer<Epoch> errors) {
      this.pair = pair;
      this.errors = errors;
      filter = new LinkFilter(pair.spec, (event, about, size) -> events.add(event));
    }

    Trial fly(int epochs, double roll) {
      LinkSolution solution = new LinkSolution();
      for (int last = cycle + epochs; cycle < last; cycle++) {
        if (filter.needsTurn()) {
          pair.turnHost(estimate.positionLvlh, roll);
        }
        Epoch epoch = pair.epoch(cycle);
        errors.accept(epoch);
        filter.step(epoch);
        if (filter.isTracking()) {
          filter.solve(solution);
          solution.describeTo(End.HOST, estimate);
        }
        assertTrue(
            mayBeWrong || !filter.usesPhases() || !isWrong(),
            () -> "A wrong fix at " + cycle + " after " + events);
      }
      return this;
    }

    /** One wrong cycle is an error of at least 0.7% of the distance. */
    boolean isWrong() {
      return error() > 0.003 * pair.position(0).norm();
    }

    double error() {
      return estimate.positionLvlh.distance(pair.position(0));
    }

    double squaredErrorInSigmas() {
      return Math.pow(error() / estimate.positionSigma, 2);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {20, 1500})
  void multipathWaitsForATurnAndTheCovarianceIsHonestBeforeAndAfter(double distance) {
    int seeds = 3 * SEEDS;
    double before = 0;
    double after = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Trial trial = new Trial(new CoastingPair(ADMITTING, seed, distance, 0), multipath(seed, 1));
      assertTrue(trial.fly(40, 0).filter.needsTurn());
      before += trial.squaredErrorInSigmas() / seeds;
      assertTrue(trial.fly(60, ROLL).filter.usesPhases(), "seed " + seed);
      after += trial.squaredErrorInSigmas() / seeds;
      assertEquals(
          Set.of(FilterEvent.ACQUIRED, FilterEvent.UNFIXED, FilterEvent.AMBIGUITIES_FIXED),
          trial.events);
    }
    // This multipath holds still, so it uses none of the margin for a changing pattern.
    assertEquals(1, before * MultipathProcess.SMOOTHNESS_MARGIN, 0.6);
    assertEquals(1, after, 0.6);
  }

  @Test
  void aSlipDuringTheTurnLeadsToNoWrongFix() {
    for (int seed = 0; seed < SEEDS; seed++) {
      int from = 3 + seed % 10;
      int phase = seed % AffSample.PHASES;
      Consumer<Epoch> slip =
          epoch -> epoch.host.sample.phases[phase] += epoch.cycle() >= from ? 0.01 : 0;
      Trial trial =
          new Trial(new CoastingPair(ADMITTING, seed, 200, 0), multipath(seed, 1).andThen(slip));
      assertTrue(trial.fly(70, ROLL).filter.usesPhases(), "seed " + seed);
    }
  }

  @Test
  void threeTimesTheMultipathAdmittedLeadsToNoWrongFix() {
    int fixed = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Trial trial = new Trial(new CoastingPair(ADMITTING, seed, 200, 0), multipath(seed, 3));
      fixed += trial.fly(60, ROLL).filter.usesPhases() ? 1 : 0;
    }
    assertTrue(fixed > 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.004, 0.007, 0.01, 0.015, 0.02, 0.03, 0.04, 0.05})
  void aCodeBiasThatNoDataSheetAdmitsIsFixedRightlyOrReported(double bias) {
    for (int seed = 0; seed < SEEDS; seed++) {
      End end = End.both()[seed % 2];
      int receiver = seed % AffSample.RECEIVERS;
      Trial trial =
          new Trial(
                  new CoastingPair(Hardware.FLIGHT, seed, 200, 0),
                  epoch -> epoch.half(end).sample.ranges[receiver] += bias)
              .fly(220, ROLL);
      boolean warned =
          trial.events.contains(FilterEvent.CODE_BIASED)
              || trial.events.contains(FilterEvent.RANGE_OUTLIER);
      assertTrue(
          trial.filter.usesPhases() || (bias > 0.03 && warned), "seed " + seed + trial.events);
    }
  }

  @Test
  void aFixThatIsWrongAlikeAtBothEndsIsDoubtedAndMendedOnceACraftTurns() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Trial trial =
          new Trial(new CoastingPair(Hardware.FLIGHT, seed, 200, 0).aligned(), alike(0.01));
      trial.mayBeWrong = true;
      assertTrue(trial.fly(120, 0).filter.usesPhases() && trial.isWrong(), "seed " + seed);
      for (int step = 0; step < 60 && !trial.filter.needsTurn(); step++) {
        trial.pair.turnHost(trial.pair.position(0), 0.005);
        trial.fly(1, 0);
      }
      assertTrue(trial.events.contains(FilterEvent.FIX_DOUBTED), "seed " + seed + trial.events);
      assertTrue(trial.fly(40, ROLL).filter.usesPhases() && !trial.isWrong(), "seed " + seed);
      assertFalse(trial.filter.needsTurn());
    }
  }

  @Test
  void aFixByCodeThatWasReportedBiasedIsStillCheckedByATurn() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Trial trial =
          new Trial(
              new CoastingPair(Hardware.FLIGHT, seed, 200, 0).aligned(),
              epoch -> alike(epoch.cycle() < 150 ? 0.005 : 0.01).accept(epoch));
      trial.mayBeWrong = true;
      assertTrue(trial.fly(330, 0).filter.usesPhases() && trial.isWrong(), "seed " + seed);
      assertTrue(trial.fly(40, ROLL).filter.usesPhases() && !trial.isWrong(), "seed " + seed);
    }
  }

  @Test
  void aSmallMultipathDeclaredGivesTheRightFixWhateverTheBias() {
    for (int seed = 0; seed < SEEDS; seed++) {
      CoastingPair pair = new CoastingPair(admitting(0.001, 0), seed, 200, 0).aligned();
      Trial trial = new Trial(pair, alike(0.01)).fly(300, ROLL);
      assertFalse(trial.events.contains(FilterEvent.RESET), "seed " + seed);
      assertTrue(trial.filter.usesPhases(), "seed " + seed);
    }
  }

  @Test
  void aTurnsFixThatIsRefusedLeavesThePseudorangesTheirWeight() {
    CoastingPair pair = new CoastingPair(Hardware.FLIGHT, 1, 200, 0);
    Carriers carriers = new Carriers(pair.spec);
    Epoch epoch = pair.epoch(0);
    Observation observation = new Observation();
    // A solver that has seen no view gives zeros, which are far from the true numbers.
    carriers.fix(epoch, new TurnSolver(pair.spec));
    carriers.observe(epoch, false, observation);
    assertTrue(observation.sigmas[0] > 10 * pair.spec.rangeSigma());
    carriers.retract();
    carriers.observe(epoch, false, observation);
    assertEquals(pair.spec.rangeSigma(), observation.sigmas[0]);
    assertFalse(carriers.isEitherFixed());
  }

  @Test
  void threeTimesTheNoiseBelievedLeadsToNoWrongFix() {
    for (int seed = 0; seed < SEEDS; seed++) {
      CoastingPair pair = new CoastingPair(Hardware.FLIGHT, seed, 200, 0);
      Random random = new Random(~seed);
      double more = Math.sqrt(3 * 3 - 1);
      Trial trial =
          new Trial(
              pair,
              epoch -> {
                for (End end : End.both()) {
                  AffSample sample = epoch.half(end).sample;
                  blur(sample.ranges, more * pair.spec.rangeSigma(), random);
                  blur(sample.phases, more * pair.spec.phaseSigma(), random);
                }
              });
      assertFalse(trial.fly(300, ROLL).events.equals(Set.of(FilterEvent.ACQUIRED)));
    }
  }

  /** On aligned cubes these two receivers lie opposite, so both ends get one error of bearing. */
  private static Consumer<Epoch> alike(double bias) {
    return epoch -> {
      epoch.host.sample.ranges[1] += bias;
      epoch.guest.sample.ranges[1] += bias;
    };
  }

  /** A roll about the line of sight keeps each antenna's multipath nearly as it is. */
  private static Consumer<Epoch> multipath(long seed, double scale) {
    return epoch -> {
      Random random = new Random(new Random(~seed).nextLong());
      for (End end : End.both()) {
        AffSample sample = epoch.half(end).sample;
        blur(sample.ranges, scale * CODE_MULTIPATH, random);
        blur(sample.phases, scale * PHASE_MULTIPATH, random);
        double first = scale * PHASE_MULTIPATH * random.nextGaussian();
        sample.phases[0] -= first;
        sample.phases[1] -= first;
      }
    };
  }

  private static void blur(double[] values, double sigma, Random random) {
    for (int i = 0; i < values.length; i++) {
      values[i] += sigma * random.nextGaussian();
    }
  }

  private static VehicleSpec admitting(double code, double phase) {
    Node aff =
        Node.Mapping.EMPTY
            .with("code_multipath_m", Node.of("" + code))
            .with("phase_multipath_m", Node.of("" + phase));
    Node.Mapping vehicle = Node.Mapping.EMPTY.with("hardware", Node.of("flight")).with("aff", aff);
    return VehicleSpec.read(VehicleSpec.KEYS.read(vehicle), new CycleRate(1));
  }
}
