package dev.skein.tools.session;

import dev.skein.fsw.computer.FlightComputer;
import dev.skein.fsw.computer.OutputDigest;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.hil.bench.Bench;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.tools.results.RunResult;
import dev.skein.tools.scenario.Scenario;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Flies a scenario in lockstep on the calling thread, as fast as it can. */
public final class Simulation {
  private Simulation() {}

  /** {@code progress} hears each cycle's number. */
  public static RunResult fly(Scenario scenario, BenchObserver observer, LongConsumer progress) {
    int size = scenario.spacecraft().size();
    Bench bench = new Bench(scenario.bench(), observer);
    List<FlightComputer> computers = IntStream.range(0, size).mapToObj(scenario::computer).toList();
    List<OutputDigest> digests = Stream.generate(OutputDigest::new).limit(size).toList();
    List<FrameWriter> sensors = Stream.generate(FrameWriter::new).limit(size).toList();
    List<FrameWriter> actuators = Stream.generate(FrameWriter::new).limit(size).toList();
    for (long cycle = 0; cycle <= scenario.bench().lastCycle(); cycle++) {
      scenario.commands().uplinkDue(bench);
      for (int craft = 0; craft < size; craft++) {
        bench.sense(craft, sensors.get(craft).begin(Frame.INPUT, craft, 0, cycle));
      }
      for (int craft = 0; craft < size; craft++) {
        FrameWriter output = actuators.get(craft).begin(Frame.OUTPUT, craft, 0, cycle);
        computers.get(craft).run(sensors.get(craft).finish(), output);
        Frame frame = output.finish();
        digests.get(craft).add(frame);
        bench.accept(craft, frame);
      }
      if (cycle < scenario.bench().lastCycle()) {
        bench.advance();
      }
      progress.accept(cycle);
    }
    Map<String, String> byName = new LinkedHashMap<>();
    for (int craft = 0; craft < size; craft++) {
      byName.put(scenario.spacecraft().get(craft), digests.get(craft).hex());
    }
    return new RunResult(scenario, bench.finish(), byName);
  }
}
