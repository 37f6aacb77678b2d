package dev.skein.gnc.navigation.link;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.gnc.navigation.link.filter.CoastingPair;
import dev.skein.gnc.navigation.link.filter.FilterEvent;
import dev.skein.gnc.navigation.link.filter.LinkSolution;
import dev.skein.gnc.navigation.link.message.LinkHalf;
import dev.skein.gnc.navigation.link.model.End;
import dev.skein.gnc.navigation.link.model.Epoch;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.LinkEstimate;
import dev.skein.gnc.signal.OwnState;
import dev.skein.sensors.vehicle.Hardware;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EpochSequencerTest {
  private final CoastingPair pair = new CoastingPair(Hardware.IDEAL, 1, 200, 0.1);
  private final List<FilterEvent> events = new ArrayList<>();
  private final List<Long> solved = new ArrayList<>();
  private final Map<Long, LinkHalf> guestHalves = new HashMap<>();
  private final EpochSequencer sequencer =
      new EpochSequencer(pair.spec, (event, about, size) -> events.add(event), this::check);

  @Test
  void lostLateRepeatedAndSkippedEpochsEachGiveAtMostOneSolutionInOrder() {
    for (long now = 0; now <= 15; now++) {
      // The host skips cycle 6. Halves take two cycles, but 3 is lost and 8 comes two cycles late.
      if (now == 6) {
        guestHalves.put(now, pair.epoch(now).guest);
        continue;
      }
      keep(now);
      if (now != 5 && now != 10 && now != 11) {
        receive(now == 12 ? 8 : now - 2, now);
        receive(now - 2, now);
        receive(0, now);
      }
      sequencer.catchUp(now);
    }
    assertEquals(List.of(0L, 1L, 2L, 3L, 4L, 5L, 7L, 8L, 9L, 10L, 11L, 12L, 13L), solved);
  }

  @Test
  void aHalfOlderThanAnyThatIsKeptIsReported() {
    for (long now = 0; now <= 200; now++) {
      keep(now);
    }
    receive(0, 200);
    assertEquals(List.of(FilterEvent.TOO_LATE), events);
    receive(80, 200);
    assertEquals(List.of(80L), solved);
  }

  private void keep(long now) {
    Epoch epoch = pair.epoch(now);
    guestHalves.put(now, epoch.guest);
    sequencer.keep(epoch.host, new FormationFrame(), new OwnState());
  }

  private void receive(long epoch, long now) {
    if (epoch >= 0 && now >= 2) {
      sequencer.receive(guestHalves.get(epoch), now);
    }
  }

  private void check(LinkSolution solution) {
    LinkEstimate estimate = new LinkEstimate();
    solution.describeTo(End.GUEST, estimate);
    assertEquals(0, estimate.positionLvlh.add(pair.position(estimate.epochCycle)).norm(), 0.01);
    solved.add(estimate.epochCycle);
  }
}
