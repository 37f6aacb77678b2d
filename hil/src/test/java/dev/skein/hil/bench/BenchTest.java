package dev.skein.hil.bench;

import static dev.skein.hil.bench.Scenarios.LEO;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.sun.management.ThreadMXBean;
import dev.skein.fsw.computer.PowerLine;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.hil.scoring.Metric;
import dev.skein.sensors.report.SlotReport;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchTest {
  private static final String BUSY =
      LEO
          + """
          , duration_s: 20, vehicle: {hardware: flight}, crosslink: {loss: 0.2},
          environment: {gravity: j2, disturbance_mps2: 1e-4},
          spacecraft: [{name: a, free_flying: true}, {name: b, along_track_m: 80}],
          """;

  /** Its commands depend on every bit that it senses. */
  private static final Rig.Script TWITCHY =
      (craft, cycle, sensed, out) -> {
        Random random = new Random(Arrays.hashCode(sensed.toByteArray()));
        Rig.fire(out, 0.1 * random.nextDouble(), random.nextInt(24));
        Rig.drive(out, 0.01 * random.nextGaussian());
        Ping ping = new Ping();
        ping.peer = 1 - craft;
        out.add(Ping.KIND, ping);
        SlotReport slot = new SlotReport();
        slot.positionLvlh.x = 100 * random.nextDouble();
        out.add(SlotReport.KIND, slot);
      };

  @Test
  void advancingBeforeOrAfterTheFramesComeGivesTheSameBits() {
    Rig plain = new Rig(BUSY).fly(TWITCHY);
    Rig overlapped = new Rig(BUSY).overlapped().fly(TWITCHY);
    assertArrayEquals(plain.sensorFrames(), overlapped.sensorFrames());
    assertEquals(plain.bench.finish(), overlapped.bench.finish());
    assertNotEquals(plain.bench.finish(), new Rig(BUSY + "seed: 2").fly(TWITCHY).bench.finish());
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "3, 0", "4, 0.0025", "5, 0.0025", "6, 0"})
  void aFrameActsOnceAndOnlyIfItComesInTime(long stamped, double deltaV) {
    Bench bench = new Rig("").bench;
    FrameWriter out = new FrameWriter().begin(Frame.OUTPUT, 0, 0, stamped);
    Rig.fire(out, 0.1, 0);
    for (long cycle = 0; cycle < 10; cycle++) {
      if (cycle == 5) {
        bench.accept(0, out.finish());
        bench.accept(0, out.finish());
      }
      bench.advance();
    }
    assertEquals(deltaV, bench.finish().get(Metric.DELTA_V).orElseThrow(), 1e-15);
  }

  @Test
  void aRebootCutsThePowerAndHoldsTheUplink() {
    Rig rig = new Rig("faults: [{kind: reboot, spacecraft: a, from_s: 0.2, until_s: 0.5}]");
    rig.fly(
        (craft, cycle, sensed, out) -> {
          if (cycle < 2) {
            rig.bench.uplink(0, SlotReport.KIND.apid(), new byte[24]);
          }
        });
    assertArrayEquals(
        new double[] {1, 1, 0, 0, 0, 1, 1, 1, 1, 1, 1},
        rig.series(0, PowerLine.KIND, power -> power.on ? 1 : 0));
    assertEquals(List.of(1L, 5L), rig.cyclesOf(0, SlotReport.KIND));
    assertEquals(
        List.of("0.2 a bench: Injected reboot", "0.5 a bench: Cleared reboot"), rig.events);
  }

  @Test
  void aSteadyCycleMakesNoGarbage() {
    Bench bench =
        new Bench(
            Scenarios.read(
                BUSY + "duration_s: 1000, output_period_s: 1000, environment: {gravity: two-body}"),
            new BenchObserver() {});
    FrameWriter sensed = new FrameWriter();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = 0;
    for (long cycle = 0; cycle < 2000; cycle++) {
      before = cycle == 1000 ? threads.getCurrentThreadAllocatedBytes() : before;
      bench.sense(0, sensed.begin(Frame.INPUT, 0, 0, cycle));
      bench.sense(1, sensed.begin(Frame.INPUT, 1, 0, cycle));
      bench.advance();
    }
    assertEquals(0, (threads.getCurrentThreadAllocatedBytes() - before) / 1000);
  }
}
