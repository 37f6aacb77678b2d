package dev.skein.tools.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.computer.FlightComputer;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.hil.bench.Bench;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.hil.scoring.Metric;
import dev.skein.hil.scoring.Metrics;
import dev.skein.sensors.thruster.ThrusterCommand;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** In real time a computer can miss frames, and its cycle number then jumps. */
class MissedFramesTest implements BenchObserver {
  private static final int VICTIM = 1;

  private final Set<String> events = new TreeSet<>();
  private final List<Long> firings = new ArrayList<>();

  static List<String> laws() {
    String consensus = "law: consensus, position_gain: 0.005, velocity_gain: 0.06";
    return Stream.concat(Triangle.LAWS.stream(), Stream.of(consensus)).toList();
  }

  @ParameterizedTest
  @MethodSource("laws")
  void everyLawReachesItsShapeThroughBurstsOfMissedFrames(String law) {
    Metrics metrics =
        fly(Triangle.IN_ORBIT, law + ", keep_out_m: 20", cycle -> cycle < 600 && cycle % 37 > 30);
    assertTrue(metrics.get(Metric.SHAPE_ERROR).orElseThrow() < 0.02, metrics::toString);
    events.retainAll(Set.of("component-failed", "not-finite", "queue-overflow", "law-failing"));
    assertEquals(Set.of(), events);
  }

  /** Rounds begin at each twelfth cycle, and fire four cycles later. */
  @Test
  void theLqgDoesNotFireForARoundThatIsOver() {
    fly(Triangle.DEEP_SPACE, Triangle.LAWS.get(3), cycle -> cycle >= 122 && cycle < 137);
    assertEquals(148, firings.stream().filter(cycle -> cycle >= 122).findFirst().orElseThrow());
  }

  private Metrics fly(String task, String control, LongPredicate missed) {
    Scenario scenario = Flights.parse(task + "control: {" + control + "}\n");
    Bench bench = new Bench(scenario.bench(), this);
    List<FlightComputer> computers =
        IntStream.range(0, scenario.spacecraft().size()).mapToObj(scenario::computer).toList();
    FrameWriter input = new FrameWriter();
    FrameWriter output = new FrameWriter();
    for (long cycle = 0; cycle <= scenario.bench().lastCycle(); cycle++) {
      for (int craft = 0; craft < computers.size(); craft++) {
        bench.sense(craft, input.begin(Frame.INPUT, craft, 0, cycle));
        if (craft != VICTIM || !missed.test(cycle)) {
          computers.get(craft).run(input.finish(), output.begin(Frame.OUTPUT, craft, 0, cycle));
          Frame answer = output.finish();
          noteFiring(answer);
          bench.accept(craft, answer);
        }
      }
      bench.advance();
    }
    return bench.finish();
  }

  private void noteFiring(Frame frame) {
    FrameReader reader = new FrameReader();
    for (reader.start(frame); reader.next(); ) {
      if (frame.node() == VICTIM && reader.apid() == ThrusterCommand.KIND.apid()) {
        firings.add(frame.cycle());
      }
    }
  }

  @Override
  public void event(double time, String spacecraft, EventPacket event) {
    events.add(event.name);
  }
}
