package dev.skein.hil.device;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.hil.bench.Ping;
import dev.skein.hil.bench.Rig;
import dev.skein.hil.scoring.Metric;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrosslinkTest {
  private static final String CHAIN =
      "navigation: tracker, spacecraft: [{name: a}, {name: b}, {name: c}], ";

  /** Everyone sends two pings to everyone, and to a craft that does not exist. */
  private static final Rig.Script CHATTER =
      (craft, cycle, sensed, out) -> {
        Ping ping = new Ping();
        ping.sentCycle = cycle;
        for (int i = 0; i < 8; i++) {
          ping.peer = i / 2;
          out.add(Ping.KIND, ping);
        }
      };

  @ParameterizedTest
  @CsvSource({"0, 1", "0.3, 4", "0.25, 4", "9, 91"})
  void onlyNeighboursHearAndAfterTheDelay(double delay, long cycles) {
    Rig rig = new Rig(CHAIN + "duration_s: 60, crosslink: {delay_s: " + delay + "}").fly(CHATTER);
    List<Rig.Heard<Ping>> heard = rig.heard(2, Ping.KIND);
    assertEquals(2 * (601 - cycles), heard.size());
    for (Rig.Heard<Ping> ping : heard) {
      assertEquals(1, ping.packet().peer);
      assertEquals(cycles, ping.cycle() - ping.packet().sentCycle);
    }
    assertEquals(3 * 601 * 8 * 16, rig.metric(Metric.CROSSLINK_BYTES));
  }

  @Test
  void aCyclesMessagesAreLostTogetherAndEachWayApart() {
    Rig rig = new Rig(CHAIN + "duration_s: 1000, crosslink: {loss: 0.3}").fly(CHATTER);
    List<Long> atA = rig.cyclesOf(0, Ping.KIND);
    Set<Long> cycles = new HashSet<>(atA);
    assertEquals(2 * cycles.size(), atA.size());
    assertEquals(7000, cycles.size(), 200);
    cycles.retainAll(new HashSet<>(rig.cyclesOf(2, Ping.KIND)));
    assertEquals(4900, cycles.size(), 200);
  }

  @Test
  void anOutageSilencesBothWaysOnTheLinksItNames() {
    String fault = "faults: [{kind: crosslink-outage, spacecraft: b, from_s: 0.2, until_s: 0.9";
    Rig all = new Rig(CHAIN + fault + "}]").fly(CHATTER);
    assertEquals(List.of(1L, 1L, 10L, 10L), all.cyclesOf(0, Ping.KIND));
    assertEquals(8, all.cyclesOf(1, Ping.KIND).size());
    Rig one = new Rig(CHAIN + fault + ", peer: c}]").fly(CHATTER);
    assertEquals(20, one.cyclesOf(0, Ping.KIND).size());
    assertEquals(4, one.cyclesOf(2, Ping.KIND).size());
  }
}
