package dev.skein.tools.flight;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.computer.FlightComputer;
import dev.skein.fsw.computer.OutputDigest;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.time.CycleRate;
import dev.skein.hil.bench.Bench;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.tools.scenario.Scenario;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts the bytes that the flight computers allocate, and not the bench that feeds them. */
class SteadyAllocationTest {
  private static final com.sun.management.ThreadMXBean THREADS =
      (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();

  private static final class Hungry extends Component {
    final List<double[]> kept = new ArrayList<>();

    @Override
    protected void step(Cycle cycle) {
      kept.add(new double[1]);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"vehicle.hardware=ideal", "vehicle.hardware=flight", "navigation=tracker"})
  void aSteadyCycleAllocatesNothing(String change) {
    Scenario scenario =
        Flights.shipped(
            "quickstart",
            change,
            "crosslink.loss=0.05",
            "control.keep_out_m=10",
            "control.passive_s=100");
    assertEquals(0, leastBytesInAMinute(scenario, scenario::computer));
  }

  /** With the first tolerance the craft keeps its slot, and with the second it is on a move. */
  @ParameterizedTest
  @ValueSource(ints = {500, 5})
  void aCoastingCycleAllocatesNothing(int tolerance) {
    Scenario scenario = Flights.shipped("reconfigure", "control.tolerance_m=" + tolerance);
    assertEquals(0, leastBytesInAMinute(scenario, scenario::computer));
  }

  @Test
  void theMeasureSeesAComponentThatAllocates() {
    Supplier<Topology> hungry =
        () -> {
          Topology.Builder topology = Topology.at(new CycleRate(10));
          topology.group("main", 1, 0, 1).add(new Hungry());
          return topology.build();
        };
    assertTrue(
        leastBytesInAMinute(Flights.shipped("quickstart"), craft -> new FlightComputer(hungry))
            > 0);
  }

  /**
   * Every minute holds 60 updates of each filter. The least of four is taken, as the JVM itself
   * allocates on this thread, once, when it compiles a method.
   */
  static long leastBytesInAMinute(Scenario scenario, IntFunction<FlightComputer> build) {
    int size = scenario.spacecraft().size();
    Bench bench = new Bench(scenario.bench(), new BenchObserver() {});
    List<FlightComputer> computers = IntStream.range(0, size).mapToObj(build).toList();
    OutputDigest digest = new OutputDigest();
    FrameWriter in = new FrameWriter();
    FrameWriter out = new FrameWriter();
    long[] bytesByMinute = new long[6];
    for (int cycle = 0; cycle < 600 * bytesByMinute.length; cycle++) {
      for (int craft = 0; craft < size; craft++) {
        bench.sense(craft, in.begin(Frame.INPUT, craft, 0, cycle));
        Frame input = in.finish();
        long before = THREADS.getCurrentThreadAllocatedBytes();
        computers.get(craft).run(input, out.begin(Frame.OUTPUT, craft, 0, cycle));
        Frame output = out.finish();
        digest.add(output);
        bytesByMinute[cycle / 600] += THREADS.getCurrentThreadAllocatedBytes() - before;
        bench.accept(craft, output);
      }
      bench.advance();
    }
    return Arrays.stream(bytesByMinute).skip(2).min().orElseThrow();
  }
}
