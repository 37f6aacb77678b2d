package dev.skein.tools.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.hil.bench.TruthRow;
import dev.skein.tools.flight.Flights;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each paper's scenario, against figures from a separate NumPy model of that paper. */
@Tag("slow")
class PapersTest {
  @Test
  void theRingPassesItsWaypointTogether() {
    Flights.Flight flight = Flights.fly("waypoints").assertPassed();
    // The model has no latency. One cycle's worth at 30 m/s is 0.3 m.
    assertEquals(25.443, flight.truth("a", 2, "x_m"), 0.3);
    assertEquals(42.912, flight.truth("a", 2, "y_m"), 0.3);
    assertEquals(50.064, flight.truth("a", 2, "z_m"), 0.3);
    List<Flights.Raised> passed = flight.events("waypoint-passed");
    assertEquals(3, passed.size());
    assertEquals(passed.get(0).time(), passed.get(2).time(), 0.02);
  }

  @ParameterizedTest
  @CsvSource({"true, false, 1.9", "false, false, 44.8", "true, true, 13.8", "false, true, 76.9"})
  void formationFeedbackKeepsTheStructureWithinReach(
      boolean feedback, boolean outage, double trackingError) {
    Flights.Flight flight =
        Flights.fly(
            "interferometer",
            "control.feedback=" + feedback,
            outage ? "faults[0].from_s=5" : "faults=[]");
    assertEquals(trackingError, flight.metric("tracking_error_m"), 0.03 * trackingError);
    assertEquals(feedback, flight.result().meetsRequirements());
  }

  @Test
  void relayingKeepsTheLastGapStill() {
    assertEquals(
        0.005,
        peakOfLastGap(Flights.fly("string", "output_period_s=0.1", "duration_s=60").assertPassed()),
        0.001);
  }

  @Test
  void thePlainLawAmplifiesAHundredfold() {
    assertEquals(
        307,
        peakOfLastGap(
            Flights.fly("string", "output_period_s=0.1", "control.relay=false", "duration_s=90")),
        5);
  }

  @Test
  void withATrackerASecondOfDelayCancels() {
    Flights.Flight flight =
        Flights.fly(
            "string",
            "output_period_s=0.1",
            "control.kd=1",
            "crosslink.delay_s=0.99",
            "duration_s=40");
    assertEquals(0.32, peakOfLastGap(flight), 0.01);
  }

  @Test
  void theCartwheelSettlesOnFreeEllipses() {
    Flights.Flight flight = Flights.fly("cartwheel").assertPassed();
    // Holding d still at its 400 m would cost 1.3 m/s in this time.
    assertEquals(
        0, flight.truth("d", 4000, "delta_v_mps") - flight.truth("d", 3000, "delta_v_mps"), 1e-3);
  }

  @Test
  void theSparseRadarThrustsOnlyInItsWindows() {
    Flights.Flight flight = Flights.fly("sparse-radar").assertPassed();
    assertEquals(1.0, flight.metric("delta_v_mps"), 0.3);
    for (String craft : List.of("a", "b", "c")) {
      assertEquals(
          flight.truth(craft, 6000, "delta_v_mps"), flight.truth(craft, 18000, "delta_v_mps"));
    }
  }

  private static double peakOfLastGap(Flights.Flight flight) {
    int y = TruthRow.COLUMNS.indexOf("y_m");
    List<TruthRow> rows = flight.truth();
    return IntStream.range(1, rows.size())
        .filter(i -> rows.get(i).spacecraft().equals("v20"))
        .mapToDouble(i -> Math.abs(rows.get(i - 1).values()[y] - rows.get(i).values()[y] - 2000))
        .max()
        .orElseThrow();
  }
}
