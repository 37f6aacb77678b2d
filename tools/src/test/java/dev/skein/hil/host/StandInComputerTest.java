package dev.skein.hil.host;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.link.Link;
import dev.skein.fsw.link.MemoryLink;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.realtime.CycleTimer;
import dev.skein.fsw.timing.Distribution;
import dev.skein.fsw.timing.TimingReport;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.hil.bench.FormationTables;
import dev.skein.tools.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A program in a computer's place, which sends no timing, against the real-time bench. */
@Timeout(60)
class StandInComputerTest {
  private final VirtualTime time = new VirtualTime();

  @Test
  void onlyTheCyclesThatItLeavesUnansweredAreMissed() {
    Scenario scenario = Fixtures.pair();
    Rig rig = new Rig(scenario.plan(), FormationTables.feeding(new BenchObserver() {}), 1);
    List<Port> ports = new ArrayList<>();
    List<Runnable> jobs = new ArrayList<>();
    for (int node = 0; node < 2; node++) {
      MemoryLink near = new MemoryLink(time);
      Link far = near.otherEnd();
      ports.add(new Port(rig, node, time.end(near, near::send)));
      Link end = time.end(far, far::send);
      jobs.add(() -> answerAllButCycle7(end, scenario.bench().lastCycle()));
    }
    RealTimeBench bench =
        new RealTimeBench(rig, ports, new CycleTimer(scenario.flight().rate(), time, time));
    jobs.add(() -> bench.run(RealTimeBench.COUNTDOWN));
    time.run(jobs);
    Distribution none = Distribution.ofTimes();
    assertEquals(
        2,
        new TimingReport(scenario.flight().rate(), bench.statistics(), List.of(), none, none)
            .missedDeadlines());
  }

  private static void answerAllButCycle7(Link link, long lastCycle) {
    Frame input = new Frame();
    FrameWriter output = new FrameWriter();
    for (boolean more = true; more; ) {
      if (link.receive(input, 1) && input.cycle() != 7) {
        more = input.cycle() < lastCycle;
        link.send(output.begin(Frame.OUTPUT, input.node(), input.runId(), input.cycle()).finish());
      }
    }
  }
}
