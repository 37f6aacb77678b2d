package dev.skein.tools.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.hil.bench.FormationTables;
import dev.skein.hil.bench.ScoreRow;
import dev.skein.hil.bench.TruthRow;
import dev.skein.hil.host.Simulation;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The keep-out guard in crowds. {@code -Dskein.crowds=1-200,305} chooses the random ones. */
@Tag("slow")
class CrowdFlightTest {
  private static final String QUICK_SAMPLE = "1018-1022";
  private static final double ARRIVED_METRES = 0.5;
  private static final double ARRIVED_SECONDS = 30;

  /** The row has closed up well before 500 s. */
  @ParameterizedTest
  @ValueSource(strings = {"seed=2", "cycle_hz=10", "seed=1 links=full"})
  void aRowOfLightCraftIsNotCrushed(String changes) throws IOException {
    Path file = Flights.ROOT.resolve("tools/src/test/resources/dev/skein/tools/laws/crowd.yaml");
    Flights.Flight flight =
        Flights.fly(
            Flights.parse(Files.readString(file), (changes + " duration_s=500").split(" ")));
    double nearest = flight.metric("min_separation_m");
    assertTrue(nearest >= 10, "nearest " + nearest);
  }

  static Stream<RandomCrowd> crowds() {
    return Arrays.stream(System.getProperty("skein.crowds", QUICK_SAMPLE).split(","))
        .map(range -> Arrays.stream(range.split("-")).mapToLong(Long::parseLong).toArray())
        .flatMapToLong(ends -> LongStream.rangeClosed(ends[0], ends[ends.length - 1]))
        .mapToObj(RandomCrowd::new);
  }

  @ParameterizedTest
  @MethodSource("crowds")
  void aRandomCrowdKeepsApartAndArrives(RandomCrowd crowd) {
    Scenario scenario = Flights.parse(crowd.yaml());
    assertEquals(List.of(), scenario.warnings(), crowd::yaml);
    Watch watch = new Watch(crowd.slots);
    try {
      Simulation.fly(
          scenario.plan(), FormationTables.feeding(watch), cycle -> watch.stopOnceArrived());
    } catch (CancellationException arrived) {
      // The rest of the flight would only hold the slots.
    }
    String result =
        String.format(
            Locale.ROOT,
            "%s: nearest %.3f m of %.0f, slot error %.3f m at %.0f s",
            crowd,
            watch.nearest,
            crowd.radius,
            watch.slotError,
            watch.time);
    System.out.println(result);
    assertTrue(
        watch.nearest >= crowd.radius && watch.hasArrived(), () -> result + "\n" + crowd.yaml());
  }

  /** Follows the truth. Slots count from the first craft, as consensus holds only the shape. */
  private static final class Watch implements BenchObserver {
    private static final int SEPARATION = ScoreRow.COLUMNS.indexOf("separation_m");

    private final List<Vec3> slots;
    private final Vec3 firstError = new Vec3();
    private int craft;
    private double nearest = Double.POSITIVE_INFINITY;
    private double slotError;
    private double time;
    private double lastAway;

    Watch(List<Vec3> slots) {
      this.slots = slots;
    }

    @Override
    public void truth(TruthRow row) {
      double[] values = row.values();
      Vec3 error = new Vec3(values[0], values[1], values[2]).subtract(slots.get(craft));
      if (craft == 0) {
        firstError.set(error);
        slotError = 0;
      }
      craft = (craft + 1) % slots.size();
      time = row.time();
      slotError = Math.max(slotError, error.distance(firstError));
      lastAway = slotError <= ARRIVED_METRES ? lastAway : time;
    }

    /** The rows include the run's closest approach, whenever it came. */
    @Override
    public void score(ScoreRow row) {
      nearest = Math.min(nearest, row.values()[SEPARATION]);
    }

    boolean hasArrived() {
      return time - lastAway > ARRIVED_SECONDS;
    }

    void stopOnceArrived() {
      if (hasArrived()) {
        throw new CancellationException();
      }
    }
  }
}
